import { z } from "zod";
import { addDays, daysBetween, formatDay, parseIsoDay, toIsoDay } from "@/lib/engine/dates";
import { FULL_YEAR_ADVICE, isSurveyDay } from "@/lib/engine/school-year";
import { CALENDAR_DATES, type SurveyContext } from "@/lib/engine/survey-context";
import { easternClock, formatTimeOfDay } from "@/lib/support/eastern-time";
import { MODES, type Mode } from "./mode";
import { periodSchema, yearSchema } from "./survey-key";

const day = z.iso.date("Write a real date.");
export const timeSchema = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, "Write a time such as 08:00.");

/** One survey's dates, for every district. Days and hours are Eastern, and both ends count. */
export const scheduleSchema = z.object({
  year: yearSchema,
  survey: periodSchema,
  surveyWeekStart: day.nullable(),
  surveyWeekEnd: day.nullable(),
  dueDate: day.nullable(),
  cycleStart: day,
  cycleEnd: day,
  finalAmendment: day.nullable(),
  onlineFrom: timeSchema.nullable(),
  onlineUntil: timeSchema.nullable(),
});
export type Schedule = z.infer<typeof scheduleSchema>;

export const calendarEntrySchema = scheduleSchema.extend({ closedAt: z.string().nullable() });
export type CalendarEntry = z.infer<typeof calendarEntrySchema>;

export const DATE_NAMES = {
  surveyWeekStart: "Survey week starts",
  surveyWeekEnd: "Survey week ends",
  dueDate: "Files are due",
  cycleStart: "Cycle starts",
  cycleEnd: "Cycle ends",
  finalAmendment: "Final amendment",
} as const;
export const SCHEDULE_DATES = Object.keys(DATE_NAMES) as (keyof typeof DATE_NAMES)[];

/** What is wrong with a schedule, by field. */
export function scheduleFaults(schedule: Schedule): Partial<Record<keyof Schedule, string>> {
  const {
    surveyWeekStart,
    surveyWeekEnd,
    cycleStart,
    cycleEnd,
    finalAmendment,
    onlineFrom,
    onlineUntil,
  } = schedule;
  const faults: Partial<Record<keyof Schedule, string>> = {};
  for (const name of SCHEDULE_DATES) {
    const date = schedule[name];
    if (date && !isSurveyDay(date))
      faults[name] =
        `“${DATE_NAMES[name]}” is in the year ${Number.parseInt(date)}. ${FULL_YEAR_ADVICE}`;
  }
  // Dates that are out of order only because of such a year need no message of their own.
  if (Object.keys(faults).length > 0) return faults;

  if (surveyWeekStart && surveyWeekEnd && surveyWeekEnd < surveyWeekStart) {
    faults.surveyWeekEnd = "Survey week cannot end before it starts.";
  }
  if (cycleEnd < cycleStart) faults.cycleEnd = "The cycle cannot end before it starts.";
  if (finalAmendment && finalAmendment < cycleEnd) {
    faults.finalAmendment = "The final amendment date cannot come before the cycle ends.";
  }
  if (
    (onlineFrom === null) !== (onlineUntil === null) ||
    (onlineFrom && onlineUntil && onlineUntil <= onlineFrom)
  ) {
    faults.onlineUntil = "Give both on-line hours, the earlier first, or neither.";
  }
  return faults;
}

export const PHASES = ["unscheduled", "upcoming", "open", "closed", "final"] as const;
export type Phase = (typeof PHASES)[number];

export const cycleStateSchema = z.object({
  mode: z.enum(MODES).describe("In district mode the phase is the state's, and refuses nothing."),
  phase: z.enum(PHASES).describe("Closed: batch updates with approval. Final: no more changes."),
  daysLeft: z.number().nullable().describe("Counting today, while the cycle is open."),
  onlineRefusal: z.string().nullable().describe("Why records cannot be changed on-line just now."),
  calendar: calendarEntrySchema.nullable(),
});
export type CycleState = z.infer<typeof cycleStateSchema>;

function dayOf(iso: string): number {
  const parsed = parseIsoDay(iso);
  if (parsed === undefined) throw new RangeError(`"${iso}" is not a date.`);
  return parsed;
}

export function formatIsoDay(iso: string): string {
  return formatDay(dayOf(iso));
}

export function shiftIsoDay(iso: string, days: number): string {
  const shifted = addDays(dayOf(iso), days);
  if (shifted === undefined) throw new RangeError(`No date is ${days} days from ${iso}.`);
  return toIsoDay(shifted);
}

export function daysFrom(from: string, to: string): number {
  return daysBetween(dayOf(from), dayOf(to));
}

export function todayAt(now: Date): number {
  return dayOf(easternClock(now).date);
}

/** The dates that rules can read, in the form that they take. */
export function datesForRules(entry: Schedule | null | undefined): SurveyContext["calendar"] {
  return Object.fromEntries(CALENDAR_DATES.map((name) => [name, parseIsoDay(entry?.[name] ?? "")]));
}

function phaseOn(date: string, entry: CalendarEntry): Phase {
  if (entry.finalAmendment && date > entry.finalAmendment) return "final";
  if (entry.closedAt || date > entry.cycleEnd) return "closed";
  return date < entry.cycleStart ? "upcoming" : "open";
}

function stateWindow(calendar: CalendarEntry | undefined, now: Date): Omit<CycleState, "mode"> {
  if (!calendar) {
    const onlineRefusal =
      "Corrections begin when an administrator puts this survey on the calendar.";
    return { phase: "unscheduled", daysLeft: null, onlineRefusal, calendar: null };
  }
  const { date, time } = easternClock(now);
  const { onlineFrom, onlineUntil } = calendar;
  const phase = phaseOn(date, calendar);
  const outOfHours = onlineFrom && onlineUntil && (time < onlineFrom || time >= onlineUntil);
  const refusals: Record<Phase, string | null> = {
    unscheduled: null,
    upcoming: `The correction cycle opens on ${formatIsoDay(calendar.cycleStart)}.`,
    open: outOfHours
      ? `On-line changes are taken from ${formatTimeOfDay(onlineFrom)} to ${formatTimeOfDay(onlineUntil)} Eastern time.`
      : null,
    closed:
      "The correction cycle has closed. Changes now need a batch update that an administrator has approved.",
    final: "The final amendment date has passed, so this survey can no longer be changed.",
  };
  const daysLeft = phase === "open" ? daysBetween(dayOf(date), dayOf(calendar.cycleEnd)) + 1 : null;
  return { phase, daysLeft, onlineRefusal: refusals[phase], calendar };
}

/** A district cleans for weeks before the state's window and amends for weeks after it. */
export function cycleState(
  calendar: CalendarEntry | undefined,
  now: Date,
  mode: Mode = "collection",
): CycleState {
  const window = stateWindow(calendar, now);
  return { ...window, mode, onlineRefusal: mode === "district" ? null : window.onlineRefusal };
}

/** The phase that decides what may be sent. A district's own survey is always open. */
export function phaseInForce({ mode, phase }: CycleState): Phase {
  return mode === "district" ? "open" : phase;
}

export function isOver(phase: Phase): boolean {
  return phase === "closed" || phase === "final";
}

const SUNDAY = 0;
const SATURDAY = 6;

/** The first day of the cycle's first weekend and of its last, when the standard reports run. */
export function reportWeekends({
  cycleStart,
  cycleEnd,
}: Pick<Schedule, "cycleStart" | "cycleEnd">): string[] {
  const length = daysBetween(dayOf(cycleStart), dayOf(cycleEnd));
  const weekday = new Date(cycleStart).getUTCDay();
  const toFirstSaturday = SATURDAY - weekday;
  const toFirst = weekday === SUNDAY ? 0 : toFirstSaturday;
  const toLast = toFirstSaturday + 7 * Math.floor((length - toFirstSaturday) / 7);
  return [...new Set([toFirst, toLast])]
    .filter((days) => days >= 0 && days <= length)
    .map((days) => shiftIsoDay(cycleStart, days));
}

/** "Correction cycle 10/20/2003 to 11/16/2003", for a survey that is on the calendar. */
export function describeCycle({ mode, calendar }: CycleState): string | null {
  const whose = mode === "district" ? "The state's correction cycle" : "Correction cycle";
  return (
    calendar &&
    `${whose} ${formatIsoDay(calendar.cycleStart)} to ${formatIsoDay(calendar.cycleEnd)}`
  );
}
