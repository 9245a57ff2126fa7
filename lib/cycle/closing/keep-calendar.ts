import {
  cycleState,
  formatIsoDay,
  isOver,
  scheduleFaults,
  shiftIsoDay,
  type CalendarEntry,
  type Schedule,
} from "@/lib/domain/calendar";
import { surveyTitle } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, EDITCYCLE, type Author } from "@/lib/store/installation/audit-log";
import {
  findCalendarEntry,
  putCalendarEntry,
  type Period,
} from "@/lib/store/installation/calendar";
import { easternClock } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";

/** The length of a cycle that is opened without dates of its own. */
const DEFAULT_CYCLE_DAYS = 28;

const NO_DATES = {
  surveyWeekStart: null,
  surveyWeekEnd: null,
  dueDate: null,
  finalAmendment: null,
  onlineFrom: null,
  onlineUntil: null,
};

function put(installation: Installation, by: Author, entry: CalendarEntry, did: string): void {
  const { cycleStart, cycleEnd } = entry;
  const summary = `${did} the cycle of ${surveyTitle(entry)} (${formatIsoDay(cycleStart)} to ${formatIsoDay(cycleEnd)})`;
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

/** A cycle that was closed by hand stays closed, unless its end is moved later. */
export function scheduleSurvey(
  installation: Installation,
  schedule: Schedule,
  by = EDITCYCLE,
): CalendarEntry {
  const [fault] = Object.values(scheduleFaults(schedule));
  if (fault) throw new Refusal("invalid", fault);
  const before = findCalendarEntry(installation, schedule);
  const entry = {
    ...schedule,
    closedAt: before && schedule.cycleEnd <= before.cycleEnd ? before.closedAt : null,
  };
  put(installation, by, entry, "Scheduled");
  return entry;
}

export function openCycle(
  installation: Installation,
  { year, survey }: Period,
  by = EDITCYCLE,
): CalendarEntry {
  const { date } = easternClock(installation.now());
  const before = findCalendarEntry(installation, { year, survey });
  const cycleStart = before && before.cycleStart < date ? before.cycleStart : date;
  const cycleEnd =
    before && before.cycleEnd >= date ? before.cycleEnd : shiftIsoDay(date, DEFAULT_CYCLE_DAYS - 1);
  const finalAmendment =
    before?.finalAmendment && before.finalAmendment >= cycleEnd ? before.finalAmendment : null;
  const entry = {
    ...NO_DATES,
    ...before,
    year,
    survey,
    cycleStart,
    cycleEnd,
    finalAmendment,
    closedAt: null,
  };
  put(installation, by, entry, "Opened");
  return entry;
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
  put(installation, by, entry, "Closed");
  return entry;
}
