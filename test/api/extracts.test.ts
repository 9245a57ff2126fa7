import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { searchAuditLog } from "@/lib/api/operations/audit";
import { getReportOutline } from "@/lib/api/operations/reports";
import * as api from "@/lib/api/operations/submissions";
import { getDashboard } from "@/lib/api/operations/surveys";
import { setMode } from "@/lib/store/installation/mode";
import { fileOf } from "../support/api-client";
import { openSite } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, people } from "../support/staff-images";

const atJasmine = (person: number) => demographic(person, { school: "0031" });
const CORAL = people(1, 10, demographic);
const FIRST_NIGHT = {
  [DEMOGRAPHIC]: [...CORAL, ...people(11, 20, atJasmine)],
  [PAYROLL]: people(1, 9, payroll),
};
const WITHOUT_JASMINE = { [DEMOGRAPHIC]: CORAL, [PAYROLL]: people(1, 10, payroll) };

async function afterFirstNight() {
  const site = await openSite();
  setMode(site.installation, "district");
  await site.coordinator.submit("extract", FIRST_NIGHT);
  return site;
}

test("an extract's receipts share a change, and its document counts the lines that differ", async () => {
  const { coordinator } = await afterFirstNight();
  const [, { submission }] = await coordinator.submit("extract", {
    ...FIRST_NIGHT,
    [PAYROLL]: [payroll(2, { step: "98" }), ...people(3, 11, payroll)],
  });
  const lines = { unchanged: 7, added: 2, changed: 1, deleted: 1 };
  const receipts = await coordinator.call(api.listSubmissions);
  const tonight = receipts.filter(({ change }) => change === receipts[0].change);
  expect(tonight.toSorted((a, b) => a.format.localeCompare(b.format))).toMatchObject([
    { format: DEMOGRAPHIC, warnings: [], differences: { isRepeat: true } },
    { format: PAYROLL, differences: { isRepeat: false, lines } },
  ]);
  const document = await coordinator.text(api.getSubmissionResult, { submission: submission! });
  expect(JSON.parse(document).files).toMatchObject([{ submitted: 10, ...lines }]);
});

test("a held extract is on the dashboard, and loading any of its files loads them all", async () => {
  const { coordinator, clerk } = await afterFirstNight();
  const [, held] = await coordinator.submit("extract", WITHOUT_JASMINE);
  expect((await clerk.call(getDashboard)).heldExtract).toMatchObject({
    formatNames: ["Staff Demographic"],
  });
  // What the 20 percent rule's notice goes by.
  expect((await coordinator.formatStatus(PAYROLL)).initial).toMatchObject({ held: false });

  const submission = held.submission!;
  expect((await coordinator.job(api.loadHeldFile, { submission })).files).toMatchObject([
    { format: DEMOGRAPHIC, held: false },
    { format: PAYROLL, held: false },
  ]);
  expect(await coordinator.stored(DEMOGRAPHIC)).toEqual(CORAL);
  expect(await coordinator.stored(PAYROLL)).toHaveLength(10);
  expect((await coordinator.call(getDashboard)).heldExtract).toBeNull();
  await expect(coordinator.job(api.loadHeldFile, { submission })).rejects.toThrow("is not held");
});

test("a rollback takes back only the extract that its caller saw as the newest", async () => {
  const { coordinator } = await afterFirstNight();
  await coordinator.submit("extract", { [PAYROLL]: people(1, 10, payroll) });
  const [newest, older] = await coordinator.call(api.listSubmissions);
  await expect(coordinator.job(api.rollBackExtract, { change: older.change })).rejects.toThrow();

  const { rollback } = await coordinator.job(api.rollBackExtract, { change: newest.change });
  expect(rollback?.formats).toMatchObject([{ format: PAYROLL, lines: { deleted: 1 } }]);
  expect(await coordinator.stored(PAYROLL)).toEqual(FIRST_NIGHT[PAYROLL]);
  const listing = { report: `${newest.report}`, role: "edit-listing" } as const;
  expect((await coordinator.call(getReportOutline, listing)).file).toMatchObject({ held: false });
});

test("with no extract to take back, nothing is queued", async () => {
  const site = await openSite();
  await expect(site.coordinator.call(api.rollBackExtract)).rejects.toThrow("nothing to take back");
  expect(await site.runJobs()).toBe(0);
});

test("a trial's document is for its requester alone, and is audited as unmasked", async () => {
  const site = await afterFirstNight();
  const { coordinator, administrator } = site;
  const files = [await coordinator.stage(PAYROLL, [...FIRST_NIGHT[PAYROLL], payroll(9)])];
  const { id: job } = await coordinator.call(api.submitFiles, {
    type: "extract",
    files,
    trial: true,
  });
  await site.runJobs();

  expect(JSON.parse(await coordinator.text(api.getTrialResult, { job })).files).toMatchObject([
    { unchanged: 9, added: 1, duplicates: 1, findings: [{ line: 10, kind: "duplicate" }] },
  ]);
  expect(await administrator.call(searchAuditLog, { topic: "download" })).toMatchObject([
    { summary: expect.stringMatching(/^Downloaded trial-\S+\.json, unmasked$/) },
  ]);
  expect((await administrator.send(api.getTrialResult, { job })).status).toBe(404);
  expect((await coordinator.send(api.getTrialResult, { job, survey: "03-0304-3" })).status).toBe(
    404,
  );
});

test("a format has nothing to report only while no extract in force has a line of it", async () => {
  const site = await openSite();
  setMode(site.installation, "district");
  const { coordinator, clerk } = site;
  const states = () =>
    Promise.all(
      [coordinator, clerk].map(async (each) => (await each.formatStatus(DEMOGRAPHIC)).state),
    );
  await coordinator.job(api.declareNothingToReport, { format: DEMOGRAPHIC });
  for (const line of [atJasmine(1), demographic(1, { gender: "X" })]) {
    await coordinator.submit("extract", { [DEMOGRAPHIC]: [line] });
    expect(await states()).toEqual(["loaded", "loaded"]);
    await coordinator.job(api.rollBackExtract);
    expect(await states()).toEqual(["nothing-to-report", "nothing-to-report"]);
  }
});

test("a file is known as the last extract's in whatever archive it comes", async () => {
  const { coordinator } = await afterFirstNight();
  const isRepeat = async (lines: string[], level: number) => {
    const { id: upload } = await coordinator.upload("pay.gz", gzipSync(fileOf(lines), { level }));
    const request = { type: "extract" as const, files: [{ upload, format: PAYROLL }] };
    return (await coordinator.job(api.submitFiles, request)).files?.[0].differences?.isRepeat;
  };
  expect(await isRepeat(FIRST_NIGHT[PAYROLL], 1)).toBe(true);
  expect(await isRepeat(FIRST_NIGHT[PAYROLL], 9)).toBe(true);
  expect(await isRepeat(people(1, 10, payroll), 9)).toBe(false);
});
