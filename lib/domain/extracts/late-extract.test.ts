import { expect, test } from "vitest";
import { lateExtract } from "./late-extract";

/** A day of October 2026 and an Eastern time. The 5th is a Monday. */
function at(when: string): Date {
  const [day = "", time] = when.split(" ");
  return new Date(`2026-10-${day.padStart(2, "0")}T${time}-04:00`);
}

function missed(arrivals: string[], usualHour: string | null, now: string) {
  const newestFirst = arrivals.map((each) => at(each).toISOString()).reverse();
  const late = lateExtract(newestFirst, usualHour, at(now));
  return late && `${Number(late.day.slice(-2))} ${late.time}`;
}

const nightly = (days: number[], time = "02:10"): string[] => days.map((day) => `${day} ${time}`);

test.each([
  ["before the hour", ["6 02:10"], "7 05:59", null],
  ["at the hour", ["6 02:10"], "7 06:00", "7 06:00"],
  ["with the first day that was missed", ["6 02:10"], "9 03:00", "7 06:00"],
  ["after one that came the evening before", ["6 19:00"], "7 09:00", null],
  ["after yesterday's came late", ["6 09:30"], "7 09:00", "7 06:00"],
  ["once it has come, however late", ["6 02:10", "7 09:30"], "7 10:00", null],
  ["after a week without any", ["6 02:10"], "13 09:00", null],
  ["before there has been any", [], "7 09:00", null],
])("a usual hour of 06:00, %s", (_, arrivals, now, expected) => {
  expect(missed(arrivals, "06:00", now)).toBe(expected);
});

test.each([
  ["three nights", nightly([5, 6, 7]), "8 04:00"],
  ["nights either side of midnight", ["4 23:40", "6 00:20", "6 23:55"], "8 02:00"],
  ["nights among files sent by hand", ["5 02:10", "5 14:00", "6 02:30", "7 01:50"], "8 04:00"],
  ["too few nights", nightly([6, 7]), null],
  ["no regular time", ["5 02:00", "6 09:00", "7 05:00"], null],
  ["one busy morning", ["7 09:00", "7 09:20", "7 09:40"], null],
])("the hour is learned from %s", (_, arrivals, expected) => {
  expect(missed(arrivals, null, "8 12:00")).toBe(expected);
});

test("a system that rests at weekends is not late then", () => {
  const weekdays = nightly([5, 6, 7, 8, 9, 12, 13, 14, 15, 16]);
  expect(missed(weekdays, null, "18 12:00")).toBeNull();
  expect(missed(weekdays, null, "19 12:00")).toBe("19 04:00");
});

test("one failed Tuesday does not excuse the next", () => {
  expect(missed(nightly([4, 5, 7, 8, 9, 10, 11, 12]), null, "13 12:00")).toBe("13 04:00");
});

test("the hour stays on the Eastern clock when daylight saving time ends", () => {
  const last = ["2026-10-31T06:10:00Z"];
  expect(lateExtract(last, "06:00", new Date("2026-11-01T10:59Z"))).toBeNull();
  expect(lateExtract(last, "06:00", new Date("2026-11-01T11:00Z"))).not.toBeNull();
});
