import { describe, expect, it } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import { checkWithRecords } from "@/test/support/checked-records";
import { open } from "@/test/support/example-files";
import { spreadsheetOf } from "./spreadsheet";
import { sampleStaffSurvey } from "./staff-survey";
import { sampleStudentSurvey } from "./student/student-survey";

const catalog = builtInCatalog();
const USUAL = { seed: 1, district: "03", year: "2627", schools: 8, staff: 400, mistakeRate: 0 };
const TODAY = { 2: 2026_10_20, 3: 2027_02_15, 5: 2027_07_15 };

const sample = (changes) => sampleStaffSurvey({ ...USUAL, ...changes }, catalog);

const asFixedWidth = ({ name, images }) => open(`${images.join("\n")}\n`, name);
const asSpreadsheet = ({ format, images }) =>
  open(spreadsheetOf(catalog.edition(format, "2627"), images), `${format}.csv`);

/** With every table that the rules read. The built-in rows stand in for the state's own. */
async function check({ survey, schools, files }, openAs) {
  const rows = schools.map(({ number, name }) => ({
    ...{ district: survey.district, school: number, name },
    ...{ activity: "A", charterStatus: "Z", functionSetting: "Z", titleIStatus: "S" },
  }));
  const tables = {
    schools: { columns: Object.keys(rows[0]), rows },
    "job-codes": catalog.table("job-codes", "0304").content,
    "exact-eeo5-lines": catalog.table("eeo5-lines", "2627").content,
  };
  const rules = new SurveyRules(catalog, {
    ...{ ...survey, today: TODAY[survey.survey], calendar: {} },
    submitted: new Set(),
    supplied: (id) => tables[id],
  });
  const opened = await Promise.all(
    files.map(async (file) => ({ format: file.format, file: await openAs(file) })),
  );
  return checkWithRecords(opened, rules);
}

const findingsIn = (files) =>
  files.flatMap(({ edition, records, aggregates }) =>
    [...records.flatMap(({ findings }) => findings), ...[...aggregates.values()].flat()].map(
      ({ rule, kind }) => ({ rule: `${edition.format.id} ${rule}`, kind }),
    ),
  );

const notCheckedIn = (files) =>
  files.flatMap(({ edition, notChecked }) =>
    notChecked.map(({ rule }) => `${edition.format.id} ${rule}`),
  );

describe.each([
  { survey: "2", formats: 7 },
  { survey: "3", formats: 6 },
  { survey: "5", formats: 4 },
])("survey $survey of 2026-27", ({ survey, formats }) => {
  it("has no finding as spreadsheets, in which every rule runs", async () => {
    const files = await check(sample({ survey }), asSpreadsheet);
    expect(files.filter(({ records }) => records.length > 0)).toHaveLength(formats);
    expect(notCheckedIn(files)).toEqual([]);
    expect(findingsIn(files)).toEqual([]);
  });

  it("has none as fixed-width files, in which rules on provisional positions wait", async () => {
    const files = await check(sample({ survey, seed: 2, district: "67" }), asFixedWidth);
    expect(files[0].records).toHaveLength(USUAL.staff);
    expect(notCheckedIn(files)).toContain("staff-demographic 1N");
    expect(findingsIn(files)).toEqual([]);
  });

  it("has mistakes of every kind on request, and no file held", async () => {
    const files = await check(sample({ survey, staff: 800, mistakeRate: 0.03 }), asSpreadsheet);
    const records = files.flatMap((file) => file.records);
    const rate = records.filter(({ findings }) => findings.length > 0).length / records.length;
    const kinds = new Set(findingsIn(files).map(({ kind }) => kind));

    expect(rate).toBeGreaterThan(0.015);
    expect(rate).toBeLessThan(0.045);
    expect([...kinds].sort()).toEqual(["duplicate", "exception", "reject", "validation"]);
    expect(files.filter(({ held }) => held)).toEqual([]);
  });
});

it("employs the teachers of the student sample, even beyond the staff asked for", async () => {
  const students = sampleStudentSurvey({ ...USUAL, schools: 3, students: 300 }, catalog);
  const classes = students.files.filter(({ format }) => /^(student|teacher)-course$/.test(format));
  const withoutStaff = async (teachers) => {
    const staff = sample({ survey: "2", schools: 3, staff: 10, teachers });
    const files = await check({ ...staff, files: [...staff.files, ...classes] }, asSpreadsheet);
    return findingsIn(files).map(({ rule }) => rule);
  };
  expect(new Set(await withoutStaff([]))).toEqual(new Set(["teacher-course 5F"]));
  expect(await withoutStaff(students.teachers)).toEqual([]);
});
