import { expect, test } from "vitest";
import { aRecordOf } from "./wording";

test.each([
  ["Staff Payroll", "a Staff Payroll record"],
  ["Exceptional Student", "an Exceptional Student record"],
  ["AFR Sub-Object Expenditures", "an AFR Sub-Object Expenditures record"],
])("a record of %s takes the right article", (name, expected) => {
  expect(aRecordOf(name)).toBe(expected);
});
