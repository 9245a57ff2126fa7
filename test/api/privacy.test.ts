import { afterAll, beforeAll, expect, test } from "vitest";
import * as records from "@/lib/api/operations/records";
import * as reports from "@/lib/api/operations/reports";
import { listApprovals } from "@/lib/api/operations/submissions";
import { getJob, listJobs, listSurveys } from "@/lib/api/operations/surveys";
import { LISTINGS } from "@/lib/reports/report";
import { API_CASES, fillForCases, OPERATIONS, OTHER_SCHOOL } from "../support/api-cases";
import type { ApiClient } from "../support/api-client";
import { openSite, Site } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, people, ssn } from "../support/staff-images";

const site = new Site();
const { clerk, coordinator } = site;
const schoolCoordinator = site.as("coordinator", "03", ["0021"]);

beforeAll(async () => {
  await fillForCases(site);
  const batch = [
    demographic(4, { ...OTHER_SCHOOL, transaction: "C" }),
    demographic(8, { ssn: `${ssn(8)}-` }),
  ];
  await coordinator.submit("batch", { [DEMOGRAPHIC]: batch });
});
afterAll(() => site.remove());

const WHOLE_SSN = /98765\d{4}/;
const OF_OTHER_SCHOOL = /0031|Jasmine|Quillfeather|Zebedee|[*5]000[34]/;

/** The school file is public, and a random id may hold any digits. */
const PUBLIC = ["listSchools", "getEdition"];
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;

/** These exist to give out whole records, and the audit log says so. */
const UNMASKED = [
  "revealRecord",
  "downloadCorrections",
  "getDataSet",
  "downloadOriginal",
  "downloadExport",
  "downloadSentFile",
  "downloadTransmission",
];

/** Each operation's answer to a caller, by its name. */
async function answersTo(client: ApiClient, except: string[]) {
  const answers: [string, string][] = [];
  for (const [name, { input }] of Object.entries(API_CASES)) {
    if (except.includes(name)) continue;
    const text = await (await client.send(OPERATIONS[name], input)).text();
    answers.push([name, text.replace(UUID, "")]);
    await site.runJobs();
  }
  return answers;
}

/** Every report of the first submissions, and of the records as they stand, in every form of text. */
async function listingsFor(client: ApiClient, unmasked: boolean) {
  const answers: [string, string][] = [];
  for (const report of ["1", "2", DEMOGRAPHIC, PAYROLL]) {
    for (const role of LISTINGS.filter((each) => each !== "table-error-listing")) {
      const which = { report, role, unmasked };
      const texts = [
        await client.text(reports.downloadReport, which),
        await client.text(reports.downloadReport, { ...which, form: "csv" }),
        await client.text(reports.getReportOutline, which),
        await client.text(reports.listReportEntries, which),
      ];
      answers.push([`${report} ${role}`, texts.join("\n")]);
    }
  }
  return answers;
}

function matching(answers: [string, string][], pattern: RegExp) {
  return answers.filter(([, text]) => pattern.test(text)).map(([name]) => name);
}

test("no answer to someone limited to a school holds another school's data", async () => {
  const answers = [
    ...(await answersTo(clerk, PUBLIC)),
    ...(await answersTo(schoolCoordinator, PUBLIC)),
    ...(await listingsFor(clerk, false)),
    ...(await listingsFor(schoolCoordinator, true)),
  ];
  for (const role of ["error-file", "would-load"]) {
    answers.push([
      role,
      await schoolCoordinator.text(reports.downloadReport, { report: "1", role }),
    ]);
  }
  for (const { id } of (await clerk.call(records.searchRecords, { format: DEMOGRAPHIC })).records) {
    answers.push([`record ${id}`, await clerk.text(records.getRecord, { record: id })]);
  }
  answers.push(["stored", (await schoolCoordinator.stored(DEMOGRAPHIC)).join()]);
  answers.push(["people", await clerk.text(records.searchRecords, { text: "98765" })]);

  expect(matching(answers, OF_OTHER_SCHOOL)).toEqual([]);
  expect(matching(await listingsFor(coordinator, false), OF_OTHER_SCHOOL)).toContain(
    "1 duplicate-report",
  );
});

test("no list, message, job result or masked report holds a whole Social Security number", async () => {
  const answers = [
    ...(await answersTo(coordinator, UNMASKED)),
    ...(await listingsFor(coordinator, false)),
  ];
  expect(matching(answers, WHOLE_SSN)).toEqual([]);
  expect(matching(await listingsFor(coordinator, true), WHOLE_SSN)).toContain("1 edit-listing");
});

test("nor is an identifier shown that has slipped out of its field", async () => {
  const { coordinator } = await openSite();
  const misfits = [payroll(21) + payroll(22), " ".repeat(10) + payroll(23)];
  await coordinator.load({ [PAYROLL]: [...people(1, 20, payroll), ...misfits] });
  expect(await coordinator.brokenRules()).toEqual(["staff-payroll layout", "staff-payroll layout"]);

  const listing = { report: "1", role: "edit-listing" } as const;
  const answers = [
    await coordinator.text(records.searchRecords, { format: PAYROLL }),
    await coordinator.text(reports.listReportEntries, listing),
    await coordinator.text(reports.downloadReport, listing),
    await coordinator.text(listJobs),
  ];
  expect(answers.join().replace(UUID, "")).not.toMatch(/98765/);
});

test.each([
  [{ role: "error-file" }, "This cannot be done by a clerk."],
  [{ role: "would-load" }, "This cannot be done by a clerk."],
  [{ role: "edit-listing", unmasked: true }, "This cannot be done by a clerk."],
  [{ role: "edit-listing", school: "0031" }, "You have no access to school 0031."],
] as const)("a clerk is refused the download %o", async (which, cause) => {
  await expect(clerk.text(reports.downloadReport, { report: "1", ...which })).rejects.toThrow(
    cause,
  );
});

test("a filter does not widen a clerk's view", async () => {
  expect(await clerk.findings({ school: "0031" })).toEqual([]);
  expect(await clerk.call(records.countFindings, { school: "0031" })).toEqual([]);
  expect((await clerk.call(records.searchRecords, { school: "0031" })).records).toEqual([]);
});

test("another district sees nothing of this one's surveys, approvals or jobs", async () => {
  const neighbour = site.as("administrator", "20");
  const [{ id }] = await coordinator.call(listJobs);
  expect(await neighbour.call(listSurveys)).toMatchObject([{ district: "20" }]);
  expect(await neighbour.call(listApprovals)).toEqual([]);
  expect((await neighbour.send(getJob, { job: id })).status).toBe(404);
  expect((await site.as("clerk", "03", ["0031"]).send(getJob, { job: id })).status).toBe(404);
});
