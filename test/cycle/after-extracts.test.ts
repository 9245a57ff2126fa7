import { mkdtempSync, readdirSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { applyBulkFix, listChanges, undoChange } from "@/lib/api/operations/records";
import { setHold } from "@/lib/api/operations/retention";
import * as fixes from "@/lib/api/operations/saved-fixes";
import { changeSettings } from "@/lib/api/operations/settings";
import { downloadOriginal, listSubmissions, submitFiles } from "@/lib/api/operations/submissions";
import { getDashboard, signOffSurvey } from "@/lib/api/operations/surveys";
import { runJob } from "@/lib/jobs/run-job";
import { backUp, restore } from "@/lib/store/installation/backup";
import { recentJobs } from "@/lib/store/jobs/job-queue";
import { withScratchFolder } from "@/lib/support/scratch-folder";
import { fileOf, SURVEY } from "../support/api-client";
import { openSite, Site } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL } from "../support/staff-images";

async function districtSite() {
  const site = await openSite();
  await site.administrator.call(changeSettings, { mode: "district", usualHour: "06:00" });
  return site;
}

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

test("an extract that misses its hour shows on the dashboard, until it is on its way", async () => {
  const site = await districtSite();
  const { coordinator, clerk } = site;
  const late = async () => (await clerk.call(getDashboard)).lateExtract;
  await coordinator.submit("extract", { [PAYROLL]: [payroll(1)] });
  expect(await late()).toBeNull();
  site.now = new Date("2003-10-22T10:00Z");
  expect(await late()).toMatchObject({ day: "2003-10-22", time: "06:00", isLearned: false });

  const files = [await coordinator.stage(PAYROLL, [payroll(1)])];
  await coordinator.call(submitFiles, { type: "extract", files });
  expect(await late()).toBeNull();
  await site.runJobs();
  site.now = new Date("2003-10-23T10:00Z");
  expect(await late()).toMatchObject({ day: "2003-10-23" });
  await coordinator.call(signOffSurvey);
  expect(await late()).toBeNull();
});

describe("an automatic fix", () => {
  const mistake = { format: DEMOGRAPHIC, rule: "10", field: "gender", sent: "X" };
  /** Twenty people, of whom these have the mistake. */
  const night = (...wrong: number[]) => ({
    [DEMOGRAPHIC]: upTo(20).map((each) =>
      demographic(each, wrong.includes(each) ? { gender: "X" } : {}),
    ),
  });

  async function fixingSite() {
    const site = await districtSite();
    await site.coordinator.submit("extract", night(1));
    await site.clerk.job(applyBulkFix, { ...mistake, value: "F", remember: true });
    await site.coordinator.call(fixes.setFixAutomatic, { ...mistake, automatic: true });
    return site;
  }

  async function automaticChanges({ coordinator }: Site) {
    return (await coordinator.call(listChanges)).filter(({ actor }) => actor === "Automatic fix");
  }

  test("follows an extract as a change of its own, which stays undone after a crash", async () => {
    const site = await fixingSite();
    const { coordinator, installation } = site;
    await coordinator.submit("extract", night(2, 3), { trial: true });
    expect(await automaticChanges(site)).toEqual([]);
    await coordinator.submit("extract", night(2, 3));
    const [job] = recentJobs(installation, SURVEY, 1);
    expect(await coordinator.stored(DEMOGRAPHIC)).toHaveLength(20);
    const [change] = await automaticChanges(site);
    expect(change).toMatchObject({ method: "bulk", summary: expect.stringContaining("on 2 ") });

    await coordinator.job(undoChange, { change: change!.change });
    await runJob(installation, job!);
    expect(await coordinator.stored(DEMOGRAPHIC)).toHaveLength(18);
    expect(await automaticChanges(site)).toHaveLength(1);
  });

  test("is applied by a job that runs again, if the worker died before it", async () => {
    const site = await fixingSite();
    const { coordinator, installation } = site;
    await coordinator.call(fixes.setFixAutomatic, { ...mistake, automatic: false });
    await coordinator.submit("extract", night(2, 3));
    expect(await automaticChanges(site)).toEqual([]);
    await coordinator.call(fixes.setFixAutomatic, { ...mistake, automatic: true });
    await runJob(installation, recentJobs(installation, SURVEY, 1)[0]!);
    expect(await automaticChanges(site)).toHaveLength(1);
    expect(await coordinator.call(listSubmissions)).toHaveLength(2);
  });

  test("leaves no change when it has nothing to correct, and can be removed", async () => {
    const site = await fixingSite();
    const { coordinator } = site;
    await coordinator.submit("extract", night());
    expect(await automaticChanges(site)).toEqual([]);
    await coordinator.call(fixes.removeSavedFix, mistake);
    expect(await coordinator.call(fixes.listAllSavedFixes)).toEqual([]);
    await expect(coordinator.call(fixes.removeSavedFix, mistake)).rejects.toThrow(
      "no such saved fix",
    );
  });

  test("stops being automatic when a clerk saves another value for it", async () => {
    const { coordinator, clerk } = await fixingSite();
    await coordinator.submit("batch", { [DEMOGRAPHIC]: [demographic(21, { gender: "X" })] });
    await clerk.job(applyBulkFix, { ...mistake, value: "M", remember: true });
    expect(await coordinator.call(fixes.listAllSavedFixes)).toMatchObject([
      { value: "M", automatic: false },
    ]);
  });
});

describe("the files of extracts", () => {
  const night = (number: number) => fileOf(upTo(20 + number).map((each) => payroll(each)));

  async function sendNights({ coordinator }: Site, numbers: number[]) {
    for (const number of numbers) await coordinator.submit("extract", { [PAYROLL]: night(number) });
  }

  async function kept({ coordinator }: Site) {
    return (await coordinator.call(listSubmissions)).map(({ parts }) => parts[0]!.kept).reverse();
  }

  test("go after three nights, take little room until then, and survive a backup", async () => {
    const site = await districtSite();
    const { coordinator, installation } = site;
    await coordinator.load({ [PAYROLL]: [payroll(1)] });
    await sendNights(site, upTo(5));
    expect(await kept(site)).toEqual([true, false, false, true, true, true]);
    await expect(coordinator.call(downloadOriginal, { submission: 2 })).rejects.toThrow(
      "is no longer kept",
    );
    const { uploadsFolder } = installation;
    const sizes = readdirSync(uploadsFolder).map(
      (name) => statSync(path.join(uploadsFolder, name)).size,
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1.4 * night(5).length);

    const folder = mkdtempSync(path.join(tmpdir(), "editcycle-test-"));
    await withScratchFolder(async (scratch) => {
      await backUp(installation, path.join(scratch, "backup.zip"));
      await restore(path.join(scratch, "backup.zip"), folder);
    });
    const restored = new Site(undefined, folder);
    onTestFinished(() => restored.remove());
    for (const number of [3, 4, 5])
      expect(
        await restored.coordinator.bytes(downloadOriginal, { submission: number + 1 }),
      ).toEqual(night(number));
  });

  test("can be sent again once they are compressed", async () => {
    const site = await districtSite();
    const files = [await site.coordinator.stage(PAYROLL, night(1))];
    await site.coordinator.job(submitFiles, { type: "extract", files });
    await sendNights(site, [2]);
    await site.coordinator.job(submitFiles, { type: "extract", files });
    expect(await site.coordinator.stored(PAYROLL)).toHaveLength(21);
  });

  test("all stay while the survey is on hold", async () => {
    const site = await districtSite();
    await sendNights(site, [1]);
    await site.administrator.call(setHold, { reason: "An audit" });
    await sendNights(site, [2, 3, 4]);
    expect(await kept(site)).toEqual([true, true, true, true]);
  });
});
