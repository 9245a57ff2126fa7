import { describe, expect, it } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { readText } from "@/lib/engine/records/record-image";
import { appendTo } from "@/lib/engine/rules/related-records";
import { reportFileName } from "@/lib/reports/file-name";
import { checkSample, findingsIn } from "@/test/support/check-sample";
import type { Values } from "../raw-values";
import { sampleStaffSurvey } from "../staff-survey";
import { sampleReferenceTables } from "./reference-tables";
import {
  sampleStudentSurvey,
  type SampleStudentSurvey,
  type StudentSampleOptions,
} from "./student-survey";

const catalog = builtInCatalog();
const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday"];

function sample(changes: Partial<StudentSampleOptions>): SampleStudentSurvey {
  const usual = { seed: 1, district: "03", schools: 7, students: 700, mistakeRate: 0 };
  return sampleStudentSurvey({ ...usual, ...changes }, catalog);
}

function check(invented: SampleStudentSurvey): CheckedWithRecords[] {
  const tables = [...sampleReferenceTables(invented, catalog)];
  // The other tables are October's.
  const forAnySurvey = tables.filter(([id]) => ["schools", "survey-dates"].includes(id));
  return checkSample(invented, new Map(invented.survey.survey === "2" ? tables : forAnySurvey));
}

function recordsOf({ files }: SampleStudentSurvey, format: string): Values[] {
  const fields = catalog.edition(format, "2627")?.fields ?? [];
  const images = files.find((file) => file.format === format)?.images ?? [];
  return images.map((image) =>
    Object.fromEntries(fields.map((field) => [field.id, readText(image, field)])),
  );
}

function grouped(records: Values[], keyOf: (record: Values) => unknown): Values[][] {
  const groups = new Map<unknown, Values[]>();
  for (const record of records) appendTo(groups, keyOf(record), record);
  return [...groups.values()];
}

const distinct = <Item>(items: Item[]) => [...new Set(items)].sort();
const classOf = ({ school, course, section }: Values) => `${school} ${course} ${section}`;
const timesOf = (record: Values) =>
  WEEKDAYS.filter((day) => record[day] === "Y").map((day) => `${day} ${record.period}`);

describe.each(["2", "5"] as const)("survey %s", (survey) => {
  it.each([
    { seed: 1 },
    { seed: 2, district: "67" },
    { seed: 3, district: "01", schools: 30 },
    { seed: 4, schools: 2, students: 1 },
    { seed: 5, schools: 699, students: 698 },
  ])("has no finding without mistakes: %o", (options) => {
    const clean = sample({ ...options, survey });
    expect(distinct(findingsIn(check(clean)))).toEqual([]);
    expect(clean.files[0]?.images).toHaveLength(options.students ?? 700);
  });

  it("supplies all that the rules need of the school file and the calendar", () => {
    const reasons = check(sample({ survey, students: 6 })).flatMap(({ notChecked }) => notChecked);
    expect(reasons.filter(({ reason }) => /Master School|survey week/i.test(reason))).toEqual([]);
  });

  it("has records in every student format that it collects, in order, named as on the reports", () => {
    const { survey: id, files } = sample({ survey });
    const collected = catalog.formats().filter(({ id: format, component }) => {
      const { surveys, optional } = catalog.edition(format, id.year);
      return component === "GQ" && surveys.includes(survey) && !optional;
    });
    expect(files.filter(({ images }) => images.length > 0).map(({ name }) => name)).toEqual(
      collected.map((format) => reportFileName(id, format, "submitted")),
    );
    expect(files[0]?.name).toBe(`DPS03.GQ.F60775.Y2627${survey}`);
  });

  it("can have a finding in every format", () => {
    const files = check(sample({ survey, mistakeRate: 0.5 }));
    expect(files.filter((file) => findingsIn([file]).length === 0).map(({ name }) => name)).toEqual(
      [],
    );
  });
});

it("reports at the year's end on the students and career classes of October", () => {
  const [october, yearEnd] = [sample({}), sample({ survey: "5" })];
  const seats = (records: Values[]) =>
    distinct(records.map((each) => `${each.fleid} ${classOf(each)}`));
  const careerCourses = recordsOf(october, "student-course").filter(
    ({ careerProgram }) => careerProgram !== "0000000",
  );
  expect(seats(recordsOf(yearEnd, "cte-student-course"))).toEqual(seats(careerCourses));
  expect(recordsOf(yearEnd, "student-end-of-year").map(({ fleid }) => fleid)).toEqual(
    recordsOf(october, "student-demographic").map(({ fleid }) => fleid),
  );
});

it("has the schools of the staff sample", () => {
  const options = { seed: 7, district: "03", schools: 30, mistakeRate: 0 };
  const staff = sampleStaffSurvey({ ...options, survey: "2", staff: 50 }, catalog);
  expect(sample({ ...options, students: 50 }).schools).toEqual(staff.schools);
});

it("gives a seed the same students at every rate of mistakes, and another seed others", () => {
  const people = (options: Partial<StudentSampleOptions>) =>
    recordsOf(sample({ students: 200, ...options }), "student-demographic").map(
      ({ fleid, lastName, firstName }) => `${fleid} ${lastName} ${firstName}`,
    );
  expect(people({})).toEqual(expect.arrayContaining(people({ mistakeRate: 0.3 })));
  expect(people({ seed: 2 })).not.toEqual(people({}));
});

it.each([
  [{ district: "71" }, "for a county district"],
  [{ schools: 1 }, "from 2 to 699 schools"],
  [{ schools: 700 }, "from 2 to 699 schools"],
  [{ students: 5 }, "a student for each school"],
])("refuses %o", (options, reason) => {
  expect(() => sample(options)).toThrow(reason);
});

describe("schedules", () => {
  const clean = sample({ seed: 2, schools: 4, students: 2000 });
  const courses = recordsOf(clean, "student-course");
  const schedules = grouped(courses, ({ fleid }) => fleid);
  const rosters = grouped(courses, classOf);

  it("total 0.5000 FTE in one period after another", () => {
    const totals = schedules.map((each) => each.reduce((sum, { fte }) => sum + Number(fte), 0));
    const periods = schedules.map((each) => each.map(({ period }) => period).join(" "));
    expect(distinct(totals)).toEqual([5000]);
    expect(distinct(periods)).toEqual([
      "0101",
      "0101 0202 0303 0404 0505 0606",
      "0101 0202 0303 0404 0505 0606 0707",
    ]);
  });

  it("suit the school's level", () => {
    const gradesAt = (level: string) => {
      const number = clean.schools.find(({ name }) => name.includes(level))?.number;
      return distinct(courses.filter(({ school }) => school === number).map(({ grade }) => grade));
    };
    expect(gradesAt("Elementary")).toEqual(["01", "02", "03", "04", "05", "KG", "PK"]);
    expect(gradesAt("Middle")).toEqual(["06", "07", "08"]);
    expect(gradesAt("High")).toEqual(["09", "10", "11", "12"]);
  });

  it("use every funded program", () => {
    expect(distinct(courses.map(({ program }) => program)).join(" ")).toBe(
      "101 102 103 111 112 113 130 254 255 300",
    );
  });

  it("fill classes of a believable size", () => {
    const sizes = rosters.map(({ length }) => length);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(32);
    expect(courses.length / rosters.length).toBeGreaterThan(18);
  });

  it("put no teacher in two classes at once, and give each an SSN that no one has", () => {
    const meetings = new Map(courses.map((record) => [classOf(record), timesOf(record)]));
    const teachers = recordsOf(clean, "teacher-course");
    const bookings = teachers.flatMap((record) =>
      (meetings.get(classOf(record)) ?? []).map((time) => `${record.ssn} ${time}`),
    );
    expect(teachers).toHaveLength(rosters.length);
    expect(distinct(bookings)).toHaveLength(bookings.length);
    expect(teachers.filter(({ ssn = "" }) => !/^9\d\d[0-4]\d{5}$/.test(ssn))).toEqual([]);
  });
});

it("has about 2 percent in error, unevenly, of every kind, and no file held", () => {
  const spoiled = sample({ seed: 7, schools: 12, students: 4000, mistakeRate: 0.02 });
  const files = check(spoiled);
  const records = files.flatMap((file) => file.records);
  const rateOf = (some: typeof records) =>
    some.filter(({ findings }) => findings.length > 0).length / some.length;
  const rates = spoiled.schools
    .slice(0, -1)
    .map(({ number }) => rateOf(records.filter(({ school }) => school === number)));
  const kinds = records.flatMap(({ findings }) => findings.map(({ kind }) => kind));
  const nullFte = ["60", "66", "67", "69", "72", "73"].map((rule) => `student-course ${rule}`);

  expect(rateOf(records)).toBeGreaterThan(0.014);
  expect(rateOf(records)).toBeLessThan(0.026);
  expect(Math.min(...rates)).toBeLessThan(0.002);
  expect(Math.max(...rates)).toBeGreaterThan(0.05);
  expect(distinct(kinds)).toEqual(["duplicate", "exception", "reject", "validation"]);
  expect(distinct(findingsIn(files))).toEqual(expect.arrayContaining(nullFte));
  expect(files.filter(({ held }) => held).map(({ name }) => name)).toEqual([]);
});
