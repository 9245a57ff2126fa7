import { setImmediate as nextTurn } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import ExcelJS from "exceljs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { saveRecord } from "@/lib/api/operations/records";
import * as api from "@/lib/api/operations/reports";
import { getSubmissionResult, listSubmissions } from "@/lib/api/operations/submissions";
import { parseDataSetName } from "@/lib/engine/data-set-name";
import { sumTotals } from "@/lib/engine/totals";
import { LISTING_FORMS } from "@/lib/reports/report";
import { linesOf } from "../support/api-client";
import { openSite, Site } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, people, ssn } from "../support/staff-images";

const HIGH = { school: "0031" };
const VALIDATION_REPORT = "DPS03.GU.F61399.Y03042";

/** Three rejected with four errors, one duplicate, two with no pay and one exception. */
async function load(site: Site) {
  await site.coordinator.load({
    [DEMOGRAPHIC]: [
      demographic(1, { gender: "X", race: "?" }),
      demographic(2, { gender: "X" }),
      demographic(3, { ...HIGH, gender: "X" }),
      demographic(4),
      demographic(4),
      demographic(5, HIGH),
      demographic(6, { currentDate: "01011990" }),
    ],
    [PAYROLL]: [payroll(6)],
  });
}

async function nameOf(client, operation, input) {
  const response = await client.send(operation, input);
  await response.arrayBuffer();
  return /filename="(.+)"/.exec(response.headers.get("content-disposition"))[1];
}

async function loadedSite() {
  const site = await openSite();
  await load(site);
  return site;
}

describe.each([
  ["a submission's", "1"],
  ["the current", DEMOGRAPHIC],
])("%s reports", (_, report) => {
  const site = new Site();
  const { coordinator } = site;
  beforeAll(async () => load(await site.prepare()));
  afterAll(() => site.remove());

  test.each([
    { role: "edit-listing", school: undefined, records: 3, rules: ["10", "10", "10", "11"] },
    { role: "edit-listing", school: "0031", records: 1, rules: ["10"] },
    { role: "duplicate-report", school: undefined, records: 1, rules: ["23"] },
    { role: "validation-report", school: undefined, records: 3, rules: ["30", "30", "52"] },
  ] as const)(
    "agree on screen and in each download: $role, $school",
    async ({ role, school, records, rules }) => {
      const which = { report, role, school };

      const { legend, schools } = await coordinator.call(api.getReportOutline, which);
      expect(legend.flatMap(({ rule, count }) => Array(count).fill(rule)).sort()).toEqual(rules);
      expect(schools.reduce((sum, { listed }) => sum + listed, 0)).toBe(records);
      const entries = await coordinator.call(api.listReportEntries, which);
      expect(entries.flatMap(({ findings }) => findings.map(({ rule }) => rule)).sort()).toEqual(
        rules,
      );
      expect(entries.filter(({ record }) => record !== null)).toHaveLength(records);

      const csv = await coordinator.text(api.downloadReport, { ...which, form: "csv" });
      const rows = parse<{ Rule: string }>(csv, { columns: true, bom: true });
      expect(rows.map(({ Rule }) => Rule).sort()).toEqual(rules);
      const xlsx = await coordinator.bytes(api.downloadReport, { ...which, form: "xlsx" });
      const [sheet] = (await new ExcelJS.Workbook().xlsx.load(xlsx)).worksheets;
      expect(sheet.actualRowCount - 1).toBe(rules.length);
      const text = await coordinator.text(api.downloadReport, which);
      expect(new Set(text.match(/\*{5}\d{4}/g)).size).toBe(records);
      expect(await coordinator.text(api.downloadReport, { ...which, form: "pdf" })).toMatch(
        /^%PDF/,
      );
    },
  );

  test("have the totals of the receipt, the result and the dashboard", async () => {
    const counts = { accepted: 3, rejected: 3, duplicates: 1 };
    const { schools } = await coordinator.call(api.getReportOutline, {
      report,
      role: "edit-listing",
    });
    const totals = sumTotals(schools.map((school) => school.totals));
    expect(totals).toMatchObject({ ...counts, submitted: 7, nonFatal: 2 });
    expect((await coordinator.call(listSubmissions)).at(-1)?.totals).toEqual(totals);
    expect(await coordinator.call(getSubmissionResult, { submission: 1 })).toMatchObject({
      files: [counts],
    });
    expect((await coordinator.formatStatus(DEMOGRAPHIC)).counts).toEqual({
      ...counts,
      withValidations: 2,
      withExceptions: 1,
    });
    expect(await coordinator.errorFile(report)).toHaveLength(4);
  });
});

test("earlier versions stay as they were, and a data set's name gives the newest", async () => {
  const { coordinator } = await loadedSite();
  const first = () =>
    coordinator.text(api.downloadReport, { report: "1", role: "validation-report" });
  const newest = () => coordinator.text(api.getDataSet, { name: VALIDATION_REPORT });
  const before = await first();
  await coordinator.submit("batch", { [PAYROLL]: [payroll(4)] });
  expect(await newest()).toContain(ssn(4));

  await coordinator.job(api.requestDataSet, { name: VALIDATION_REPORT, type: "validate" });
  expect(await newest()).not.toContain(ssn(4));
  expect(await newest()).toContain(ssn(5));
  expect(await first()).toBe(before);
});

test("a report requested for one school has only that school", async () => {
  const { coordinator } = await loadedSite();
  const { reports } = await coordinator.job(api.requestReports, { type: "report", school: "0031" });
  expect(reports).toHaveLength(2);
  const outline = await coordinator.call(api.getReportOutline, {
    report: `${reports![0]}`,
    role: "validation-report",
  });
  expect(outline.schools).toMatchObject([{ school: "0031", name: "Jasmine High", listed: 1 }]);
  expect(outline.covers).toBe("School 0031 only");
  const which = { report: `${reports![0]}`, role: "validation-report" };
  expect(await nameOf(coordinator, api.downloadReport, which)).toMatch(/\.school-0031\.txt$/);
});

test.each([
  [{ type: "report", school: "7777" }, "School 7777 has no records and is not on the school file."],
  [{ type: "report", formats: ["staff-benefits"] }, "Staff Benefits has not been loaded"],
  [{ type: "errlist" }, "only for formats whose validations null a value"],
])("the request %o is refused", async (request, cause) => {
  const { coordinator } = await loadedSite();
  await expect(coordinator.job(api.requestReports, request)).rejects.toThrow(cause);
});

test("a download that is given up halfway holds nothing open", async () => {
  const site = await openSite();
  const bad = people(1, 2500, (person) => demographic(person, { gender: "X" }));
  await site.coordinator.load({ [DEMOGRAPHIC]: bad });
  const listings = LISTING_FORMS.map((form) => ({ role: "edit-listing", form }) as const);
  for (const file of [{ role: "error-file" } as const, ...listings]) {
    for (const split of "form" in file ? [false, true] : [false]) {
      const response = await site.coordinator.send(api.downloadReport, {
        report: "1",
        ...file,
        split,
      });
      const reader = response.body!.getReader();
      await reader.read();
      await reader.cancel();
    }
  }
  await site.coordinator.save(DEMOGRAPHIC, ssn(1), { gender: "F" });
  // A reader's open transaction would keep the log from being emptied.
  expect(site.survey.db.$client.pragma("wal_checkpoint(truncate)")).toMatchObject([{ busy: 0 }]);
  expect(
    linesOf(await site.coordinator.text(api.downloadReport, { report: "1", role: "error-file" })),
  ).toEqual(bad);
});

test.each(["before", "after"])(
  "a download whose caller leaves %s the answer, and reads none of it, holds nothing open",
  async (when) => {
    const site = await loadedSite();
    const caller = new AbortController();
    if (when === "before") caller.abort();
    const listing = { report: "1", role: "edit-listing" };
    await site.coordinator.send(api.downloadReport, listing, { signal: caller.signal });
    caller.abort();
    await site.coordinator.save(DEMOGRAPHIC, ssn(2), { gender: "F" });
    await expect
      .poll(() => site.survey.db.$client.pragma("wal_checkpoint(truncate)"))
      .toMatchObject([{ busy: 0 }]);
  },
);

test("reading a long report on screen lets a save through, and does not see it", async () => {
  const { coordinator } = await openSite();
  await coordinator.load({
    [DEMOGRAPHIC]: people(1, 2500, (person) => demographic(person, { gender: "X" })),
  });
  const reading = coordinator.call(api.getReportOutline, {
    report: DEMOGRAPHIC,
    role: "edit-listing",
  });
  await nextTurn();
  const saving = coordinator.call(saveRecord, {
    record: 2500,
    version: 1,
    values: { gender: "F" },
  });
  expect(await Promise.race([reading, saving])).toMatchObject({ changed: 1 });
  expect((await reading).legend).toMatchObject([{ rule: "10", count: 2500 }]);
});

describe("a download", () => {
  const site = new Site();
  const { coordinator, clerk } = site;
  beforeAll(async () => {
    await load(await site.prepare());
    await coordinator.job(api.createExport, { format: DEMOGRAPHIC });
    await coordinator.job(api.createExport, { format: DEMOGRAPHIC });
  });
  afterAll(() => site.remove());
  const listing = { report: "1", role: "validation-report" };

  test.each([
    [{}, "report-1.txt"],
    [{ report: DEMOGRAPHIC }, "2003-10-21-1000.txt"],
    [{ school: "0031", form: "pdf" }, "report-1.school-0031.pdf"],
    [{ unmasked: true }, "report-1.unmasked.txt"],
    [{ split: true, form: "csv" }, "report-1.csv-by-school.zip"],
  ])("of %o is named for what it holds", async (choice, ending) => {
    expect(await nameOf(coordinator, api.downloadReport, { ...listing, ...choice })).toBe(
      `${VALIDATION_REPORT}.${ending}`,
    );
  });

  test("is named for the reader's schools, and an export for its number", async () => {
    expect(await nameOf(clerk, api.downloadReport, listing)).toMatch(/school-0021\.txt$/);
    const names = [
      await nameOf(coordinator, api.downloadExport, { export: 2 }),
      await nameOf(coordinator, api.downloadExport, { export: 2, since: 1, encoding: "utf-8" }),
    ];
    const dataSet = "DPS03.GU.F61025.Y03042";
    expect(names).toEqual([`${dataSet}.export-2`, `${dataSet}.batch-1-to-2.utf-8`]);
    for (const name of names) expect(parseDataSetName(name)).toEqual(parseDataSetName(dataSet));
  });

  test.each([
    [{ role: "error-file", form: "pdf" }, "Error file is a file of fixed-width records"],
    [{ role: "error-file", split: true }, "Error file is not split by school"],
    [{ encoding: "ebcdic-037" }, "Only a file of records has a choice of encoding"],
  ])("with %o, which does not apply, is refused", async (choice, cause) => {
    await expect(coordinator.text(api.downloadReport, { ...listing, ...choice })).rejects.toThrow(
      cause,
    );
  });

  test("that would be empty says why when it is probed", async () => {
    const noChanges = { export: 2, since: 1 };
    expect(await coordinator.text(api.downloadExport, noChanges)).toBe("");
    await expect(
      coordinator.text(api.downloadExport, { ...noChanges, probe: true }),
    ).rejects.toThrow("Nothing changed between exports 1 and 2");
    const errors = { role: "error-file", probe: true };
    await expect(
      coordinator.text(api.downloadReport, { ...errors, report: PAYROLL }),
    ).rejects.toThrow("has no records");
    expect((await coordinator.send(api.downloadReport, { ...errors, report: "1" })).status).toBe(
      204,
    );
    expect((await coordinator.send(api.downloadExport, { export: 2, probe: true })).status).toBe(
      204,
    );
  });
});

test("the dashboard counts the records that the exception report lists", async () => {
  const { coordinator, clerk } = await openSite();
  const doubtful = { currentDate: "01011990" };
  await coordinator.load({
    [DEMOGRAPHIC]: [
      demographic(1, doubtful),
      demographic(2, doubtful),
      demographic(3, { ...HIGH, ...doubtful }),
    ],
    [PAYROLL]: [payroll(1)],
  });
  for (const [reader, exceptions] of [
    [coordinator, 3],
    [clerk, 2],
  ]) {
    const which = { report: DEMOGRAPHIC, role: "exception-report" };
    expect(await reader.call(api.listReportEntries, which)).toHaveLength(exceptions);
    expect(await reader.formatStatus(DEMOGRAPHIC)).toMatchObject({
      exceptions,
      counts: { withExceptions: 1 },
    });
  }
});
