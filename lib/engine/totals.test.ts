import { expect, test } from "vitest";
import { formatRate } from "./rules/wording";
import { isHeld, SchoolTotals } from "./totals";

test.each([
  [0, 0, false, "0.0%"],
  [1, 1, true, "100.0%"],
  [1, 5, true, "20.0%"],
  [1, 6, false, "16.7%"],
  [2, 3, true, "66.7%"],
  [99_999, 100_000, true, "99.9%"],
  [20_004, 100_000, true, "20.0%"],
  [20_000, 100_000, true, "20.0%"],
  [19_999, 100_000, false, "19.9%"],
  [1, 100_000, false, "<0.1%"],
])("%i in error of %i: held is %s, at %s", (failed, submitted, held, rate) => {
  expect(isHeld({ submitted, accepted: submitted - failed })).toBe(held);
  expect(formatRate(failed, submitted)).toBe(rate);
});

test("the schools' totals add up to the district's", () => {
  const totals = new SchoolTotals();
  for (const outcome of ["added", "changed", "rejected"]) totals.count("0021", outcome);
  for (const outcome of ["deleted", "duplicates"]) totals.count("0031", outcome);

  expect(totals.of("0021")).toMatchObject({ submitted: 3, accepted: 2, rejected: 1 });
  expect(totals.sum()).toEqual({
    ...{ submitted: 5, accepted: 3, rejected: 1, duplicates: 1 },
    ...{ added: 1, changed: 1, deleted: 1, nonFatal: 0 },
  });
});
