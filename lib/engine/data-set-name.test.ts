import { expect, test } from "vitest";
import { dataSetName, dataSetNameOrOwn, findDataSet, parseDataSetName } from "./data-set-name";

const survey = { district: "03", year: "0304", survey: "2" };
const staff = {
  id: "staff",
  component: "GU",
  dataSets: { submitted: "61025", "error-file": "61162" },
};
const student = { id: "student", component: "GQ", dataSets: { submitted: "61025" } };

test.each([
  "DPS03.GU.F61025.Y03042",
  "dps03.gu.f61025.y03042",
  "DPS03.GU.F61025.Y03042.txt",
  "DPS03.GU.F61025.Y03042 (1).dat",
])("%s is a data set name", (name) => {
  expect(parseDataSetName(name)).toEqual({ ...survey, component: "GU", number: "61025" });
});

test("a finance name has no survey", () => {
  expect(parseDataSetName("DPS03.EU.F62036.Y0304.txt")).toMatchObject({ year: "0304", survey: "" });
});

test.each([
  "DPS3.GU.F61025.Y03042",
  "DPS03.XX.F61025.Y03042",
  "DPS03.GU.F6102.Y03042",
  "DPS03.GU.F61025.Y20042",
  "DPS03.GU.F61025.Y030421",
  "DPS03.GU.F61025.Y03042B",
  "old DPS03.GU.F61025.Y03042",
])("%s is not", (name) => {
  expect(parseDataSetName(name)).toBeUndefined();
});

test("a name is made for each kind that has a number", () => {
  expect(dataSetName(survey, staff, "error-file")).toBe("DPS03.GU.F61162.Y03042");
  expect(dataSetName(survey, staff, "would-load")).toBeUndefined();
});

test("a data set that has no number is named by its format and kind, and known by that name", () => {
  const name = dataSetNameOrOwn(survey, staff, "would-load");
  expect(name).toBe("DPS03.GU.staff.would-load.Y03042");
  const parsed = parseDataSetName(`${name.toUpperCase()}.txt`)!;
  expect(parsed).toMatchObject(survey);
  expect(findDataSet([student, staff], parsed)).toEqual({ format: staff, kind: "would-load" });
  expect(findDataSet([student], parsed)).toBeUndefined();
});

test("a number is looked up within its component", () => {
  const find = (component, number) => findDataSet([student, staff], { component, number });
  expect(find("GU", "61025")).toEqual({ format: staff, kind: "submitted" });
  expect(find("GU", "61162")).toEqual({ format: staff, kind: "error-file" });
  expect(find("GQ", "61162")).toBeUndefined();
});
