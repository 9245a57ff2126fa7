import { z } from "zod";
import { counted } from "@/lib/engine/rules/wording";
import { easternClock } from "@/lib/support/eastern-time";
import {
  cycleState,
  daysFrom,
  formatIsoDay,
  isOver,
  PHASES,
  type CalendarEntry,
  type SCHEDULE_DATES,
} from "../calendar";

/** The state's dates as a district meets them. They lock nothing. */
export const districtCalendarSchema = z.object({
  phase: z.enum(PHASES),
  stages: z.array(
    z.object({
      name: z.string(),
      dates: z.string().nullable().describe("Null if nobody has entered them."),
      isNext: z.boolean(),
    }),
  ),
  daysToNext: z.number().nullable().describe("Zero on the day itself."),
  line: z.string().describe("The countdown, and what the state's close means for the work."),
  isInvented: z.boolean().describe("The demo made the dates up."),
});
export type DistrictCalendar = z.infer<typeof districtCalendarSchema>;

type DateName = (typeof SCHEDULE_DATES)[number];

const STAGES: Record<string, Partial<Record<DateName, string>>> = {
  "Survey week": { surveyWeekStart: "Survey week starts", surveyWeekEnd: "Survey week ends" },
  "Due date": { dueDate: "Files are due" },
  "The state's processing window": {
    cycleStart: "The state's processing starts",
    cycleEnd: "The state's processing ends",
  },
  "Final amendment date": { finalAmendment: "The last amendments are due" },
};

/** The last day of the state's processing, which an administrator may have ended early. */
export function closingDay({ cycleEnd, closedAt }: CalendarEntry): string {
  const early = closedAt && easternClock(new Date(closedAt)).date;
  return early && early < cycleEnd ? early : cycleEnd;
}

function eventsOf(
  entry: CalendarEntry | undefined,
): { stage: string; says: string; day: string }[] {
  const dates = entry && { ...entry, cycleEnd: closingDay(entry) };
  return Object.entries(STAGES).flatMap(([stage, events]) =>
    Object.entries(events).flatMap(([name, says]) => {
      const day = dates?.[name as DateName];
      return day ? { stage, says, day } : [];
    }),
  );
}

function countdown(says: string, day: string, days: number): string {
  if (days === 0) return `${says} today.`;
  return `${says} ${days === 1 ? "tomorrow" : `in ${counted(days, "day")}`}, on ${formatIsoDay(day)}.`;
}

function standing(entry: CalendarEntry | undefined, phase: DistrictCalendar["phase"]): string {
  if (!entry) return "Nobody has entered the state's dates for this survey.";
  if (phase === "final" && entry.finalAmendment)
    return `The final amendment date, ${formatIsoDay(entry.finalAmendment)}, has passed. You can still correct and send, but the state may no longer take it.`;
  if (phase === "closed")
    return `The state closed on ${formatIsoDay(closingDay(entry))}. Work goes on, and what you send now is an amendment.`;
  return "";
}

export function districtCalendar(
  entry: CalendarEntry | undefined,
  now: Date,
): Omit<DistrictCalendar, "isInvented"> {
  const today = easternClock(now).date;
  const { phase } = cycleState(entry, now);
  const events = eventsOf(entry);
  const [next] = events
    .filter(({ day }) => day >= today && (!isOver(phase) || day === entry?.finalAmendment))
    .toSorted((a, b) => a.day.localeCompare(b.day));
  const stages = Object.keys(STAGES).map((name) => {
    const days = events.filter(({ stage }) => stage === name).map(({ day }) => formatIsoDay(day));
    return { name, dates: days.join(" to ") || null, isNext: name === next?.stage };
  });
  const ahead = next ? countdown(next.says, next.day, daysFrom(today, next.day)) : "";
  const line = `${standing(entry, phase)} ${ahead}`.trim();
  return { phase, stages, daysToNext: next ? daysFrom(today, next.day) : null, line };
}
