import { formatSchoolYear, startingYear } from "@/lib/engine/school-year";
import { CALENDAR_DATES } from "@/lib/engine/survey-context";
import { easternClock, formatTimeOfDay } from "@/lib/support/eastern-time";
import {
  cycleState,
  DATE_NAMES,
  formatIsoDay,
  isOver,
  SCHEDULE_DATES,
  shiftIsoDay,
  type CalendarEntry,
  type Schedule,
} from "./calendar";
import type { Mode } from "./mode";

// What a change to the calendar does. A form says it beforehand, and the audit log afterwards.

export interface CalendarChange {
  before: CalendarEntry | undefined;
  after: CalendarEntry;
  now: Date;
  mode: Mode;
}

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

/** A cycle that was closed by hand stays closed, unless its end is moved later. */
export function rescheduled(before: CalendarEntry | undefined, schedule: Schedule): CalendarEntry {
  const closedAt = before && schedule.cycleEnd <= before.cycleEnd ? before.closedAt : null;
  return { ...schedule, closedAt };
}

/** A cycle that has run out gets a new end, within the final amendment date unless that too is past. */
export function opened(
  before: CalendarEntry | undefined,
  { year, survey }: Pick<Schedule, "year" | "survey">,
  now: Date,
): CalendarEntry {
  const { date } = easternClock(now);
  const kept = { ...NO_DATES, cycleStart: date, cycleEnd: "", ...before, year, survey };
  const last = kept.finalAmendment && kept.finalAmendment >= date ? kept.finalAmendment : undefined;
  const usualEnd = shiftIsoDay(date, DEFAULT_CYCLE_DAYS - 1);
  const newEnd = last && last < usualEnd ? last : usualEnd;
  const cycleEnd = kept.cycleEnd >= date ? kept.cycleEnd : newEnd;
  return {
    ...kept,
    cycleStart: kept.cycleStart < date ? kept.cycleStart : date,
    cycleEnd,
    finalAmendment: kept.finalAmendment && (last ?? cycleEnd),
    closedAt: null,
  };
}

export function describeHours({ onlineFrom, onlineUntil }: Schedule): string | null {
  return (
    onlineFrom && onlineUntil && `${formatTimeOfDay(onlineFrom)} to ${formatTimeOfDay(onlineUntil)}`
  );
}

function shownValues(schedule: Schedule | undefined): [name: string, value: string | null][] {
  const shown = (day: string | null | undefined): string | null => (day ? formatIsoDay(day) : null);
  return [
    ...SCHEDULE_DATES.map((name): [string, string | null] => [
      DATE_NAMES[name],
      shown(schedule?.[name]),
    ]),
    ["On-line hours", schedule ? describeHours(schedule) : null],
  ];
}

/** "Cycle ends 11/23/2003 (was 11/16/2003)", for each that differs. */
export function describeDates(before: Schedule | undefined, after: Schedule): string[] {
  const earlier = new Map(shownValues(before));
  return shownValues(after).flatMap(([name, value]) => {
    const was = earlier.get(name) ?? null;
    if (value === was) return [];
    return `${name} ${value ?? "not set"}${before ? ` (was ${was ?? "not set"})` : ""}`;
  });
}

function isOverAt(now: Date, entry: CalendarEntry | undefined): boolean {
  return isOver(cycleState(entry, now).phase);
}

export function turnOf({ before, after, now }: CalendarChange): "reopens" | "closes" | undefined {
  if (isOverAt(now, before) === isOverAt(now, after)) return undefined;
  return isOverAt(now, after) ? "closes" : "reopens";
}

function movesRuleDates({ before, after }: CalendarChange): boolean {
  return CALENDAR_DATES.some((name) => (before?.[name] ?? null) !== after[name]);
}

/** Whether the records that have been sent may be judged otherwise. */
export function bearsOnRecords(change: CalendarChange): boolean {
  if (change.mode === "district") return movesRuleDates(change);
  if (turnOf(change)) return true;
  return movesRuleDates(change) && !isOverAt(change.now, change.after);
}

const TURNS = {
  collection: {
    reopens:
      "This reopens the cycle. Every district can change its records again, and they are judged by today's rules and reference files.",
    closes:
      "This closes the cycle at once. On-line changes stop, and the final reports are produced.",
  },
  district: {
    reopens: "This reopens the state's cycle. New final reports will be kept when it ends.",
    closes: "This ends the state's cycle at once, so the final reports are produced now.",
  },
};

/** A year or more from both the school year and today, as a slip of one digit is. */
function farDates({ before, after, now }: CalendarChange): string[] {
  const [start, present] = [startingYear(after.year), now.getUTCFullYear()];
  return SCHEDULE_DATES.flatMap((name) => {
    const day = after[name];
    if (!day || day === before?.[name]) return [];
    const year = Number.parseInt(day);
    if ((year >= start && year <= start + 2) || year === present || year === present + 1) return [];
    return `“${DATE_NAMES[name]}” is in ${year}, and the school year is ${formatSchoolYear(after.year)}. Check the year.`;
  });
}

/** What someone who saves the dates may not expect. */
export function cautionsAbout(change: CalendarChange): string[] {
  const { before, after, now, mode } = change;
  const turn = turnOf(change);
  const isCollection = mode === "collection";
  const [was, is] = [before, after].map((entry) => cycleState(entry, now).phase);
  return [
    turn && TURNS[mode][turn],
    isCollection &&
      was === "open" &&
      is === "upcoming" &&
      `On-line changes stop until ${formatIsoDay(after.cycleStart)}.`,
    isCollection &&
      was !== "final" &&
      is === "final" &&
      "The final amendment date has passed, so not even an approved batch update will be taken.",
    isCollection &&
      was === "final" &&
      is === "closed" &&
      "Approved batch updates will be taken again.",
    isCollection &&
      !turn &&
      isOverAt(now, after) &&
      movesRuleDates(change) &&
      "The cycle has closed, so its records are not judged by these dates unless it is reopened.",
    ...farDates(change),
  ].filter((each) => typeof each === "string");
}
