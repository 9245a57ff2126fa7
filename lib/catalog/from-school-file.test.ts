import { expect, test } from "vitest";
import { fromSchoolFile } from "./from-school-file";

const rows = [
  { district: "03", activity: "A", titleIStatus: "T" },
  { district: "03", activity: "A", titleIStatus: "S" },
  { district: "04", activity: "A", titleIStatus: "S" },
  { district: "04", activity: "C", titleIStatus: "T" },
  { district: "76", activity: "C", titleIStatus: "T" },
];
const derived = (id, columns = Object.keys(rows[0])) =>
  fromSchoolFile(id, () => ({ columns, rows }))?.rows;

test("only active schools make a district active, or count as targeted assistance schools", () => {
  expect(derived("active-districts")).toEqual([{ code: "03" }, { code: "04" }]);
  expect(derived("targeted-assistance")).toEqual([
    { district: "03", schools: "1" },
    { district: "04", schools: "0" },
  ]);
});

test("nothing is derived without the file or the column, or for another table", () => {
  expect(fromSchoolFile("active-districts", () => undefined)).toBeUndefined();
  expect(derived("targeted-assistance", ["district", "activity"])).toBeUndefined();
  expect(derived("job-codes")).toBeUndefined();
});
