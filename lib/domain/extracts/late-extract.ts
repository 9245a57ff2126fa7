import { z } from "zod";
import { easternClock } from "@/lib/support/eastern-time";

export const lateExtractSchema = z.object({
  day: z.string().describe("The first day on which it was missed."),
  time: z.string().describe("Eastern."),
  isLearned: z.boolean().describe("No usual hour is set, so this is from recent nights."),
  lastAt: z.string().describe("When the last extract came."),
});
export type LateExtract = z.infer<typeof lateExtractSchema>;

// Times here are minutes on an Eastern wall clock, so every day has 24 hours.
const MS_A_MINUTE = 60_000;
const HOUR = 60;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;

/** An extract that comes up to this long before the usual hour is that day's. */
const EARLIEST = 18 * HOUR;
/** After this long without one, the survey is taken to be finished. */
const GIVE_UP = WEEK;
const LEARN_FROM = 2 * WEEK;
const FEWEST_NIGHTS = 3;
const SAME_TIME = 2 * HOUR;
const WEEKEND = [0, 6];

function wallClock(instant: Date): number {
  const { date, time } = easternClock(instant);
  return Date.parse(`${date}T${time}Z`) / MS_A_MINUTE;
}

/** How much later in the day `a` is than `b`, by the shorter way round midnight. */
function laterBy(a: number, b: number): number {
  return a - b - Math.round((a - b) / DAY) * DAY;
}

/** The usual hour: the first whole hour that is at least an hour after the latest usual arrival. */
function learnedHour(arrivals: readonly number[], last: number): number | undefined {
  const recent = arrivals.filter((each) => last - each < LEARN_FROM);
  const [best] = recent
    .map((time) => {
      const near = recent.filter((each) => Math.abs(laterBy(each, time)) <= SAME_TIME);
      const nights = new Set(near.map((each) => Math.round((each - time) / DAY))).size;
      return { nights, latest: time + Math.max(...near.map((each) => laterBy(each, time))) };
    })
    .sort((a, b) => b.nights - a.nights);
  if (!best || best.nights < FEWEST_NIGHTS) return undefined;
  return ((Math.ceil(best.latest / HOUR) + 1) * HOUR) % DAY;
}

/** Whether extracts skip this day of the week. One missed weekday may be a failure, and does not count. */
function isDayOff(due: number, arrivals: readonly number[]): boolean {
  const earlier = [1, 2, 3]
    .map((weeks) => due - weeks * WEEK - EARLIEST)
    .filter((from) => arrivals.some((each) => each < from + DAY));
  const isWeekend = WEEKEND.includes(new Date(due * MS_A_MINUTE).getUTCDay());
  return (
    earlier.length >= (isWeekend ? 1 : 2) &&
    !earlier.some((from) => arrivals.some((each) => each >= from && each < from + DAY))
  );
}

/** The extract that should have come by now, given when the others did, newest first. */
export function lateExtract(
  arrivedAt: readonly string[],
  usualHour: string | null,
  now: Date,
): LateExtract | null {
  const [lastAt] = arrivedAt;
  if (lastAt === undefined) return null;
  const [last, present] = [wallClock(new Date(lastAt)), wallClock(now)];
  if (present - last > GIVE_UP) return null;
  const arrivals = arrivedAt.map((each) => wallClock(new Date(each)));
  const hour = usualHour
    ? Date.parse(`1970-01-01T${usualHour}Z`) / MS_A_MINUTE
    : learnedHour(arrivals, last);
  if (hour === undefined) return null;

  const next = hour + (Math.floor((last + EARLIEST - hour) / DAY) + 1) * DAY;
  for (let due = next; due <= present; due += DAY) {
    if (isDayOff(due, arrivals)) continue;
    const [day = "", time = ""] = new Date(due * MS_A_MINUTE).toISOString().slice(0, 16).split("T");
    return { day, time, isLearned: !usualHour, lastAt };
  }
  return null;
}
