import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import * as fte from "@/lib/api/operations/fte";
import * as figures from "@/lib/api/operations/funding-figures";
import { listFindings, searchRecords } from "@/lib/api/operations/records";
import { downloadReport, getDataSet, requestDataSet } from "@/lib/api/operations/reports";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { formatFte } from "@/lib/domain/fte";
import { sampleStudentSurvey } from "@/lib/sample/student/student-survey";
import { parseDecimal } from "@/lib/support/decimal";
import type { ApiClient } from "../support/api-client";
import { FIGURES } from "../support/funding-figures";
import {
  changed,
  cleanFiles,
  COURSE,
  DEMOGRAPHIC,
  EXCEPTIONAL,
  STUDENTS,
  StudentSite,
  survey,
  TEACHER,
  valueOf,
  type Files,
} from "../support/student-site";

const CLEAN = cleanFiles();
const HALF = 5000;
const REPORTED = STUDENTS * HALF;

const fleidOf = (image: string) => valueOf(DEMOGRAPHIC, image, "fleid");
const coursesOf = (fleid: string) => CLEAN[COURSE].filter((image) => image.includes(fleid));
const fteOf = (images: string[]) =>
  images.reduce((sum, image) => sum + Number(valueOf(COURSE, image, "fte")), 0);

/** Students in a basic program, so that one change breaks one rule. */
const [ANA, BEN, CAL] = CLEAN[DEMOGRAPHIC].filter((image) =>
  coursesOf(fleidOf(image)).every((course) => valueOf(COURSE, course, "program") < "111"),
);
function nextGrade(image: string) {
  const grade = valueOf(DEMOGRAPHIC, image, "grade");
  const neighbours = Number(grade) >= 9 ? ["10", "11"] : ["07", "08"];
  return { grade: neighbours.find((each) => each !== grade)! };
}

function withChanges(
  ...changes: [format: string, image: string, values: Record<string, string>][]
): Files {
  const files = cleanFiles();
  for (const [format, image, values] of changes)
    files[format][files[format].indexOf(image)] = changed(format, image, values);
  return files;
}

async function filled(files: Files, key?: string) {
  const site = new StudentSite();
  onTestFinished(() => site.remove());
  return site.fill(files, key);
}

const atRisk = (client: ApiClient) => client.call(fte.getFteAtRisk, { survey });
const dataSet = (client: ApiClient, number: string, form: "txt" | "csv" = "txt") =>
  client.text(getDataSet, { name: `DPS03.GQ.F${number}.Y26272`, form });
const rowsOf = (csv: string) => parse<Record<string, string>>(csv, { columns: true, bom: true });
const sumOf = (csv: string, column: string) =>
  rowsOf(csv).reduce((sum, row) => sum + (parseDecimal(row[column], 4) ?? 0), 0);

describe("a survey with three kinds of error", () => {
  // Ana's grade differs on every course. One of Ben's is in an ESE program with no record for it,
  // which nulls them all. One of Cal's is rejected.
  const [bens, cals] = [BEN, CAL].map((student) => coursesOf(fleidOf(student))[0]);
  const eseProgram = valueOf(COURSE, bens, "program").replace("10", "11");
  const site = new StudentSite();
  const { coordinator } = site;
  beforeAll(() =>
    site.fill(
      withChanges(
        [DEMOGRAPHIC, ANA, nextGrade(ANA)],
        [COURSE, bens, { program: eseProgram }],
        [COURSE, cals, { dualEnrollment: "?" }],
      ),
    ),
  );
  afterAll(() => site.remove());

  test("counts each record once, by school and by rule, and every figure has its rows", async () => {
    const risk = await atRisk(coordinator);
    expect(risk.nulled).toMatchObject({ fte: 2 * HALF, weighted: 4 * HALF, dollars: 9000 });
    expect(risk.rejected).toMatchObject({ records: 1, fte: fteOf([cals]) });
    expect(risk.fundable.fte + risk.atRisk.fte).toBe(REPORTED);
    expect(risk.rules.map(({ rule, fte }) => [rule, fte])).toEqual([
      ["60", HALF],
      ["69", HALF],
      ["15", fteOf([cals])],
    ]);
    for (const { records, fte: total, ...line } of [...risk.rules, ...risk.schools]) {
      const rows = await coordinator.call(fte.listFteRecords, {
        survey,
        ...("rule" in line ? { format: line.format, rule: line.rule } : { school: line.school }),
      });
      expect([rows.length, rows.reduce((sum, { amount }) => sum + amount.fte, 0)]).toEqual([
        records,
        total,
      ]);
    }
    for (const { value, fundable } of (
      await coordinator.call(fte.getFteTotals, { survey, by: "grade" })
    ).rows) {
      const rows = await coordinator.call(fte.listFteRecords, {
        survey,
        standing: "fundable",
        grade: value,
      });
      expect(rows).toHaveLength(fundable.records);
    }
  });

  test("orders the queue by cost, a page at a time in either direction", async () => {
    const page = (position: object) =>
      coordinator.call(listFindings, { survey, order: "cost", ...position });
    const all = await page({});
    expect(all[0]).toMatchObject({ rule: "69", stake: { fte: HALF, dollars: 4500 } });
    const stakes = all.map(({ stake }) => stake?.weighted ?? 0);
    expect(stakes).toEqual(stakes.toSorted((a, b) => b - a));
    expect(await page({ after: all[2].cursor })).toEqual(all.slice(3));
    expect(await page({ before: all[3].cursor })).toEqual(all.slice(0, 3));
  });

  test("shows a student's schedule and a class's roster, with the teacher's number masked", async () => {
    const { matches } = await coordinator.call(fte.findSchedules, {
      survey,
      of: "student",
      text: fleidOf(BEN),
    });
    const [schedule] = (
      await coordinator.call(fte.getSchedule, { survey, record: matches[0].record })
    ).lists;
    expect(schedule.fte).toMatchObject({ fundable: { fte: 0 }, atRisk: { fte: HALF } });
    expect(schedule.seats.map(({ risk }) => risk?.cause.rule)).toEqual(
      coursesOf(fleidOf(BEN)).map(() => "69"),
    );

    const [teachers, students] = (
      await coordinator.call(fte.getRoster, { survey, record: matches[0].record })
    ).lists;
    expect(teachers.seats[0].identifier).toMatch(/^\*{5}\d{4}$/);
    expect(students.seats.map(({ identifier }) => identifier)).toContain(fleidOf(BEN));
    const taught = await coordinator.call(fte.getSchedule, {
      survey,
      record: teachers.seats[0].record,
    });
    expect(taught.lists).toMatchObject([{ of: "teacher", fte: null }]);
  });

  test("makes class listings on request, for a school and an FTE option", async () => {
    const listed = async (number: string, options: object) => {
      await coordinator.job(requestDataSet, {
        name: `DPS03.GQ.F${number}.Y26272`,
        type: "report",
        ...options,
      });
      return dataSet(coordinator, number, "csv");
    };
    const whole = await listed("62124", {});
    expect(rowsOf(whole)).toHaveLength(CLEAN[COURSE].length - 1);
    expect(sumOf(whole, "FTE pending")).toBe(2 * HALF);
    const students = (csv: string) => [...new Set(rowsOf(csv).map((row) => row.Identifier))];
    expect(students(await listed("62124", { fte: "L" }))).toEqual([fleidOf(CAL)]);
    expect(students(await listed("62125", { fte: "G" }))).toEqual([]);

    const school = valueOf(COURSE, bens, "school");
    const classes = await listed("62125", { school });
    expect(new Set(rowsOf(classes).map((row) => row.School))).toEqual(new Set([school]));
    expect(rowsOf(classes)[0].Teacher).toMatch(/^\d{9}$/);
    const masked = await coordinator.text(downloadReport, {
      survey,
      report: TEACHER,
      role: "teacher-class-listing",
    });
    expect(masked).not.toMatch(/\b\d{9}\b/);
  });

  test("shows a clerk nothing of other schools", async () => {
    const school = valueOf(COURSE, bens, "school");
    const clerk = site.as("clerk", "03", [school]);
    const strangers = CLEAN[DEMOGRAPHIC].filter(
      (image) => valueOf(DEMOGRAPHIC, image, "school") !== school,
    );
    const report = (role: "preliminary-fte-report" | "student-course-listing") =>
      clerk.text(downloadReport, { survey, report: COURSE, role, form: "csv" });
    const answers = [
      await report("student-course-listing"),
      await clerk.text(fte.findSchedules, { survey, of: "student" }),
      await clerk.text(fte.listFteRecords, { survey, standing: "fundable", limit: 500 }),
    ];
    for (const answer of answers) {
      expect(answer).toContain("FL");
      expect(strangers.filter((image) => answer.includes(fleidOf(image)))).toEqual([]);
    }
    const own = await atRisk(clerk);
    expect(own.fundable.fte + own.atRisk.fte).toBe((STUDENTS - strangers.length) * HALF);
    expect(sumOf(await report("preliminary-fte-report"), "Fundable")).toBe(own.fundable.fte);
  });

  test("works out components from the fundable FTE, for the caller's districts", async () => {
    const report = (client: ApiClient, screen: "FEF1" | "OTH1") =>
      client.text(figures.downloadFigureReport, {
        year: "2627",
        version: "LEG",
        screen,
        form: "csv",
      });
    const { dollars } = (await atRisk(coordinator)).fundable;
    expect(
      rowsOf(await report(coordinator, "FEF1")).map((row) => [row.Component, row.Dollars]),
    ).toEqual([
      ["Base funding", `${dollars}.00`],
      ["Safe schools", "1000.25"],
      ["Local effort", "-500.00"],
    ]);
    expect(await report(site.administrator, "FEF1")).toContain("7777.00");
    expect(await coordinator.text(figures.listFigures)).not.toContain("777700");
    expect(rowsOf(await report(coordinator, "OTH1"))).toMatchObject([
      { Item: "Ratio", Number: "0.9750" },
    ]);
  });

  test("nulls only at the close, keeps what was sent, and restores it on a late correction", async () => {
    const errorList = () =>
      coordinator.text(downloadReport, { survey, report: COURSE, role: "table-error-listing" });
    expect(await dataSet(coordinator, "60871")).not.toContain("????");
    expect(await errorList()).toContain("FTE Reported, Course pending");
    expect(await errorList()).not.toContain("????");

    await site.close();
    const nulled = [ANA, BEN].flatMap((student) => coursesOf(fleidOf(student)));
    const invalid = await dataSet(coordinator, "60871", "csv");
    expect(rowsOf(invalid).map((row) => row.FTE)).toEqual(nulled.map(() => "????"));
    expect(sumOf(invalid, "FTE pending")).toBe(2 * HALF);
    expect((await dataSet(coordinator, "60984")).match(/\?{4}/g)).toHaveLength(nulled.length);
    expect(
      rowsOf(await dataSet(coordinator, "61095", "csv"))
        .map((row) => row.Identifier)
        .sort(),
    ).toEqual([ANA, BEN].map(fleidOf).sort());
    const fundable = REPORTED - 2 * HALF - fteOf([cals]);
    expect(await dataSet(coordinator, "60796")).toMatch(
      new RegExp(`District total +${formatFte(fundable)} +1.0000`),
    );
    expect(await dataSet(coordinator, "60776")).toContain(nulled[0]);

    await site.lateBatch(DEMOGRAPHIC, [changed(DEMOGRAPHIC, ANA, { transaction: "C" })]);
    const restored = await dataSet(coordinator, "60796", "csv");
    expect([sumOf(restored, "Fundable"), sumOf(restored, "Non-fundable")]).toEqual([
      fundable + HALF,
      HALF,
    ]);
  });
});

test("a clean survey has no finding, and all of its FTE is fundable", async () => {
  const { coordinator } = await filled(CLEAN);
  expect(await coordinator.call(listFindings, { survey })).toEqual([]);
  expect(await atRisk(coordinator)).toMatchObject({
    fundable: { fte: REPORTED, dollars: (STUDENTS / 2) * 9000 },
    atRisk: { records: 0 },
  });
});

test("a rejected record comes first in the queue for the FTE that waits on it", async () => {
  const { coordinator } = await filled(withChanges([DEMOGRAPHIC, ANA, { sex: "?" }]));
  const [first] = await coordinator.call(listFindings, { survey, order: "cost" });
  expect(first).toMatchObject({ format: DEMOGRAPHIC, kind: "reject", stake: { fte: HALF } });
});

test("a validation of another format nulls the student's courses", async () => {
  const [record] = CLEAN[EXCEPTIONAL];
  const { coordinator } = await filled(
    withChanges([EXCEPTIONAL, record, { otherExceptionalities: "UZZZZZZZZ" }]),
  );
  expect((await atRisk(coordinator)).rules).toMatchObject([
    { format: EXCEPTIONAL, rule: "38", fte: HALF },
  ]);
});

test("the cost factors in force decide which duplicate is kept", async () => {
  const site = await filled({ [DEMOGRAPHIC]: CLEAN[DEMOGRAPHIC] });
  const [course] = coursesOf(fleidOf(ANA));
  const dearer = valueOf(COURSE, course, "program").replace("10", "11");
  const programs = FIGURES.programs.map((each) => ({
    ...each,
    factor: each.program === dearer ? 2001 : 2000,
  }));
  await site.administrator.call(figures.putFigures, {
    year: "2627",
    version: "LEG",
    figures: { ...FIGURES, programs },
  });
  await site.administrator.call(figures.putFigures, {
    year: "2627",
    version: "GOV",
    figures: FIGURES,
  });
  await site.coordinator.load(
    { [COURSE]: [course, changed(COURSE, course, { program: dearer })] },
    { survey },
  );
  const { records } = await site.coordinator.call(searchRecords, { survey, format: COURSE });
  expect(records.map(({ status }) => status)).toEqual(["duplicate", "accepted"]);
});

test("schedules and rosters serve the career formats of survey 5, which earn no FTE", async () => {
  const options = { seed: 5, district: "03", schools: 4, students: 60, mistakeRate: 0 };
  const { files } = sampleStudentSurvey({ ...options, survey: "5" }, builtInCatalog());
  const career = files.filter(({ format }) => format.startsWith("cte-"));
  const survey = "03-2627-5";
  const { coordinator } = await filled(
    Object.fromEntries(career.map(({ format, images }) => [format, images])),
    survey,
  );
  const [{ record }] = (await coordinator.call(fte.findSchedules, { survey, of: "teacher" }))
    .matches;
  const { lists } = await coordinator.call(fte.getRoster, { survey, record });
  expect(lists).toMatchObject([
    { format: "cte-teacher-course", fte: null },
    { format: "cte-student-course", fte: null },
  ]);
  const [seat] = lists[1].seats;
  const schedule = await coordinator.call(fte.getSchedule, { survey, record: seat.record });
  expect(schedule.lists[0].seats.map(({ course }) => course)).toContain(seat.course);
});

test.each([
  [{ baseAllocation: 0 }, "Use a base student allocation above zero."],
  [{ programs: [FIGURES.programs[0], FIGURES.programs[0]] }, "Program 101 is listed twice."],
  [{ components: [] }, "Give each district one value for each component"],
])("figures with %o are refused", async (fault, cause) => {
  const site = new StudentSite();
  onTestFinished(() => site.remove());
  const input = { year: "2627", version: "LEG", figures: { ...FIGURES, ...fault } } as const;
  await expect(site.administrator.call(figures.putFigures, input)).rejects.toThrow(cause);
});
