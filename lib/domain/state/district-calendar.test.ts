import { expect, test } from "vitest";
import { districtCalendar } from "./district-calendar";

const ENTRY = {
  year: "2627",
  survey: "2",
  surveyWeekStart: "2026-10-12",
  surveyWeekEnd: "2026-10-16",
  dueDate: "2026-10-23",
  cycleStart: "2026-10-19",
  cycleEnd: "2026-11-13",
  finalAmendment: "2026-12-15",
  onlineFrom: null,
  onlineUntil: null,
  closedAt: null,
};
const AMENDING = "Work goes on, and what you send now is an amendment.";

test.each([
  ["2026-10-11T16:00Z", {}, "Survey week starts tomorrow, on 10/12/2026."],
  ["2026-10-17T16:00Z", {}, "The state's processing starts in 2 days, on 10/19/2026."],
  // It is still the 23rd in Florida.
  ["2026-10-24T03:00Z", {}, "Files are due today."],
  [
    "2026-10-20T16:00Z",
    { dueDate: null },
    "The state's processing ends in 24 days, on 11/13/2026.",
  ],
  [
    "2026-11-14T16:00Z",
    {},
    `The state closed on 11/13/2026. ${AMENDING} The last amendments are due in 31 days, on 12/15/2026.`,
  ],
  [
    "2026-10-21T16:00Z",
    { closedAt: "2026-10-21T15:00:00Z", finalAmendment: null },
    `The state closed on 10/21/2026. ${AMENDING}`,
  ],
  [
    "2026-12-16T16:00Z",
    {},
    "The final amendment date, 12/15/2026, has passed. You can still correct and send, but the state may no longer take it.",
  ],
])("at %s, with %j", (now, changes, line) => {
  expect(districtCalendar({ ...ENTRY, ...changes }, new Date(now)).line).toBe(line);
});

test("no date is given that nobody entered", () => {
  const { stages, daysToNext } = districtCalendar(undefined, new Date());
  expect(stages.map(({ dates }) => dates)).toEqual([null, null, null, null]);
  expect(daysToNext).toBeNull();
});
