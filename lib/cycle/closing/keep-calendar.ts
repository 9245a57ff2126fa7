import {
  cycleState,
  formatIsoDay,
  isOver,
  scheduleFaults,
  type CalendarEntry,
  type Schedule,
} from "@/lib/domain/calendar";
import {
  bearsOnRecords,
  describeDates,
  opened,
  rescheduled,
  turnOf,
  type CalendarChange,
} from "@/lib/domain/calendar-changes";
import { surveyTitle } from "@/lib/domain/survey-key";
import { listOf } from "@/lib/engine/rules/wording";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, EDITCYCLE, type Author } from "@/lib/store/installation/audit-log";
import {
  deleteCalendarEntry,
  findCalendarEntry,
  putCalendarEntry,
  type Period,
} from "@/lib/store/installation/calendar";
import { modeOf } from "@/lib/store/installation/mode";
import { found, Refusal } from "@/lib/support/refusal";

function changeTo(installation: Installation, after: CalendarEntry): CalendarChange {
  const before = findCalendarEntry(installation, after);
  return { before, after, now: installation.now(), mode: modeOf(installation) };
}

function sentence(did: string, dates: readonly string[]): string {
  return dates.length > 0 ? `${did}: ${dates.join("; ")}` : did;
}

function put(installation: Installation, by: Author, entry: CalendarEntry, did: string): void {
  const summary = sentence(did, describeDates(findCalendarEntry(installation, entry), entry));
  audited(
    installation,
    by,
    () => putCalendarEntry(installation, entry),
    () => ({ topic: "calendar", summary }),
  );
}

/** The districts' surveys of a period, which must be refreshed after its calendar changes. */
export function surveysOf(installation: Installation, { year, survey }: Period): SurveyId[] {
  return installation.surveyIds().filter((id) => id.year === year && id.survey === survey);
}

function startedSurveysOf(installation: Installation, period: Period): SurveyId[] {
  return surveysOf(installation, period).filter((id) => installation.survey(id).isStarted());
}

/** What saving a schedule would change. One that is at fault is refused. */
export function proposeSchedule(installation: Installation, schedule: Schedule): CalendarChange {
  const [fault] = Object.values(scheduleFaults(schedule));
  if (fault) throw new Refusal("invalid", fault);
  return changeTo(installation, rescheduled(findCalendarEntry(installation, schedule), schedule));
}

/** Those whose records the change may judge otherwise. */
export function surveysAffected(installation: Installation, change: CalendarChange): SurveyId[] {
  return bearsOnRecords(change) ? startedSurveysOf(installation, change.after) : [];
}

export function scheduleSurvey(
  installation: Installation,
  schedule: Schedule,
  by = EDITCYCLE,
): CalendarEntry {
  const change = proposeSchedule(installation, schedule);
  const { before, after } = change;
  if (before && describeDates(before, after).length === 0) return before;
  const turn = before && turnOf(change);
  const so = turn ? `, which ${turn === "reopens" ? "reopened" : "closed"} its cycle` : "";
  put(
    installation,
    by,
    after,
    `${before ? "Changed the dates of" : "Scheduled"} ${surveyTitle(after)}${so}`,
  );
  return after;
}

/** For one that was entered by mistake. Records that have been sent need their dates. */
export function unscheduleSurvey(installation: Installation, period: Period, by: Author): void {
  const title = surveyTitle(period);
  const entry = found(findCalendarEntry(installation, period), `${title} on the calendar`);
  const districts = startedSurveysOf(installation, period).map(({ district }) => district);
  if (districts.length > 0) {
    throw new Refusal(
      "conflict",
      `${title} has files from district ${listOf(districts, "and")}, so it stays on the calendar. Change its dates instead.`,
    );
  }
  const summary = sentence(`Took ${title} off the calendar`, describeDates(undefined, entry));
  audited(
    installation,
    by,
    () => deleteCalendarEntry(installation, period),
    () => ({ topic: "calendar", summary }),
  );
}

export function openCycle(
  installation: Installation,
  period: Period,
  by = EDITCYCLE,
): CalendarEntry {
  const after = opened(findCalendarEntry(installation, period), period, installation.now());
  const did = turnOf(changeTo(installation, after)) ? "Reopened" : "Opened";
  put(installation, by, after, `${did} the cycle of ${surveyTitle(after)}`);
  return after;
}

export function closeCycle(
  installation: Installation,
  period: Period,
  by = EDITCYCLE,
): CalendarEntry {
  const before = findCalendarEntry(installation, period);
  if (!before)
    throw new Refusal(
      "conflict",
      `${surveyTitle(period)} is not on the calendar, so it has no cycle to close.`,
    );
  if (isOver(cycleState(before, installation.now()).phase)) return before;
  const entry = { ...before, closedAt: installation.timestamp() };
  put(
    installation,
    by,
    entry,
    `Closed the cycle of ${surveyTitle(entry)}, which was to end on ${formatIsoDay(entry.cycleEnd)}`,
  );
  return entry;
}
