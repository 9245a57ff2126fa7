import { STATE_TIME_ZONE } from "@/lib/engine/state-profile";

const A_MINUTE = 60_000;

let clock: Intl.DateTimeFormat | undefined;
/** One request asks the time a dozen times, and formatting is slow. */
let latest: { minute: number; text: string } | undefined;

/** The day as YYYY-MM-DD and the time as HH:MM. */
export function easternClock(instant: Date): { date: string; time: string } {
  clock ??= new Intl.DateTimeFormat("sv-SE", {
    timeZone: STATE_TIME_ZONE,
    dateStyle: "short",
    timeStyle: "short",
  });
  const minute = Math.floor(instant.getTime() / A_MINUTE);
  if (latest?.minute !== minute) latest = { minute, text: clock.format(instant) };
  const [date = "", time = ""] = latest.text.split(" ");
  return { date, time };
}

let reading: Intl.DateTimeFormat | undefined;

/** "Dec 21, 2026, 6:30 AM". */
export function formatInstant(instant: string | Date): string {
  reading ??= new Intl.DateTimeFormat("en-US", {
    timeZone: STATE_TIME_ZONE,
    dateStyle: "medium",
    timeStyle: "short",
  });
  return reading.format(new Date(instant)).replace(/\s/g, " ");
}

/** "18:30" as "6:30 PM", to read like an instant beside it. */
export function formatTimeOfDay(time: string): string {
  const hour = Number(time.slice(0, 2));
  return `${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? "AM" : "PM"}`;
}
