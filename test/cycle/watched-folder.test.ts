import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { searchAuditLog } from "@/lib/api/operations/audit";
import { changeSettings, getWatchedFolder } from "@/lib/api/operations/settings";
import { declareNothingToReport, listSubmissions } from "@/lib/api/operations/submissions";
import { FolderWatcher } from "@/lib/jobs/watch/folder-watcher";
import { writeSetting } from "@/lib/store/installation/settings";
import { fileOf } from "../support/api-client";
import { openSite } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL } from "../support/staff-images";

const PAYROLL_NAME = "DPS03.GU.F61028.Y03042";
const A_MINUTE = 60_000;
const A_DAY = 24 * 60 * A_MINUTE;

const people = (...numbers: number[]) => fileOf(numbers.map((each) => demographic(each)));
const jobs = (...numbers: number[]) => fileOf(numbers.map((each) => payroll(each)));

async function watchedSite() {
  const site = await openSite();
  const folder = fs.mkdtempSync(path.join(tmpdir(), "editcycle-watched-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  await site.administrator.call(changeSettings, { mode: "district", watchedFolder: folder });
  let watcher = new FolderWatcher(site.installation);

  /** One look, so much later, with a worker at hand. */
  const look = async (laterMs = A_MINUTE) => {
    site.now = new Date(site.now.getTime() + laterMs);
    const looking = watcher.look().then(() => true);
    while (!(await Promise.race([looking, sleep(5)]))) await site.runJobs();
    await site.runJobs();
  };
  return {
    site,
    folder,
    look,
    settle: async () => {
      for (let count = 0; count < 4; count++) await look();
    },
    restart: () => (watcher = new FolderWatcher(site.installation)),
    drop: (name: string, content: Buffer | string) =>
      fs.writeFileSync(path.join(folder, name), content),
    receipts: () => site.coordinator.call(listSubmissions),
    outcomes: async () => {
      const { files } = await site.coordinator.call(getWatchedFolder);
      return Object.fromEntries(files.map(({ name, state, problem }) => [name, problem ?? state]));
    },
  };
}

test("a night's files go together as one extract, once all have stopped growing", async () => {
  const { site, folder, look, drop, receipts, outcomes } = await watchedSite();
  drop("people.txt.gz", gzipSync(people(1, 2, 3)));
  drop(`${PAYROLL_NAME}.part`, jobs(1));
  for (const clutter of [".hidden", "~$people.xlsx", "export.log"]) drop(clutter, "x");
  await look();
  drop(`${PAYROLL_NAME}.part`, jobs(1, 2));
  await look();
  fs.renameSync(path.join(folder, `${PAYROLL_NAME}.part`), path.join(folder, PAYROLL_NAME));
  await look();
  await look(A_MINUTE - 1);
  expect(await receipts()).toEqual([]);

  await look(1);
  await look();
  const receipt = { type: "extract", status: "loaded", submittedBy: "Watched folder" };
  expect(await receipts()).toMatchObject([receipt, receipt]);
  expect(site.survey.statement("select distinct change from submissions").all()).toHaveLength(1);
  expect(await site.coordinator.stored(PAYROLL)).toHaveLength(2);
  expect(await outcomes()).toEqual({ "people.txt": "loaded", [PAYROLL_NAME]: "loaded" });
  expect(fs.readFileSync(path.join(folder, PAYROLL_NAME))).toEqual(jobs(1, 2));
});

test("each night's file is taken once, across restarts and a share that drops out", async () => {
  const { site, folder, settle, drop, restart, receipts } = await watchedSite();
  drop(PAYROLL_NAME, jobs(1));
  await settle();
  restart();
  await settle();
  fs.renameSync(folder, `${folder}-away`);
  await settle();
  expect((await site.coordinator.call(getWatchedFolder)).problem).toContain("it is not there");
  fs.mkdirSync(folder);
  await settle();
  fs.renameSync(`${folder}-away`, folder);
  await settle();
  expect(await site.coordinator.call(getWatchedFolder)).toMatchObject({
    problem: null,
    files: [{}],
  });
  expect(await receipts()).toHaveLength(1);

  drop(PAYROLL_NAME, jobs(1, 2));
  restart();
  await settle();
  expect(await receipts()).toHaveLength(2);
  expect(await site.coordinator.stored(PAYROLL)).toHaveLength(2);
});

test("a file that cannot be used says why, once, and the others load", async () => {
  const { site, folder, settle, drop, outcomes } = await watchedSite();
  drop(PAYROLL_NAME, jobs(1));
  drop("notes.txt", "Remember to call the state about the buses.\n");
  drop("scan.txt", "%PDF-1.4");
  drop("empty.txt", "");
  drop("DPS03.GU.F61162.Y03043", people(1, 2, 3));
  fs.symlinkSync(path.join(folder, PAYROLL_NAME), path.join(folder, "link.txt"));
  await settle();
  expect(await outcomes()).toEqual({
    [PAYROLL_NAME]: "loaded",
    "notes.txt": expect.stringContaining("not in any format"),
    "scan.txt": expect.stringContaining("appears to be a PDF"),
    "empty.txt": expect.stringContaining("has no records"),
    "link.txt": expect.stringContaining("links are not followed"),
    "DPS03.GU.F61162.Y03043": expect.stringContaining("its records are for survey 2"),
  });
  const uploads = fs.readdirSync(site.installation.uploadsFolder);
  fs.rmSync(path.join(folder, "scan.txt"));
  await settle();
  expect(fs.readdirSync(site.installation.uploadsFolder)).toEqual(uploads);
  expect(await outcomes()).not.toHaveProperty(["scan.txt"]);

  const { files } = await site.as("coordinator", "05").call(getWatchedFolder);
  expect(files.map(({ survey }) => survey)).toEqual([null, null, null]);
});

test("a fault too deep in one file to be seen at first does not keep the rest out", async () => {
  const { site, settle, drop, outcomes } = await watchedSite();
  const many = jobs(...Array.from({ length: 2500 }, (_, index) => index + 1));
  drop(PAYROLL_NAME, Buffer.concat([many, Buffer.alloc(40_000, "A"), Buffer.from("\n")]));
  drop("people.txt", people(1, 2, 3));
  await settle();
  expect(await outcomes()).toEqual({
    "people.txt": "loaded",
    [PAYROLL_NAME]: expect.stringContaining(PAYROLL_NAME),
  });
  expect(await site.coordinator.stored(DEMOGRAPHIC)).toHaveLength(3);
  expect(
    site.installation.control.$client.prepare("select 1 from jobs where status = 'failed'").all(),
  ).toHaveLength(1);
});

test("tonight's files of one format are its parts, and an earlier night's is passed over", async () => {
  const { site, folder, settle, drop, outcomes } = await watchedSite();
  drop("monday.txt", people(1, 2, 3));
  const yesterday = new Date(Date.now() - A_DAY);
  fs.utimesSync(path.join(folder, "monday.txt"), yesterday, yesterday);
  drop("tuesday-north.txt", people(1, 2));
  drop("tuesday-south.txt", people(4, 5));
  await settle();
  expect(await outcomes()).toMatchObject({ "monday.txt": "passed-over" });
  expect(await site.coordinator.stored(DEMOGRAPHIC)).toHaveLength(4);
});

test("a file that was lying there does not replace a newer one sent by hand", async () => {
  const { site, settle, drop, outcomes } = await watchedSite();
  drop(PAYROLL_NAME, jobs(1));
  site.now = new Date(Date.now() + A_DAY);
  await site.coordinator.submit("extract", { [PAYROLL]: jobs(1, 2) });
  await settle();
  expect((await outcomes())[PAYROLL_NAME]).toContain("older than the file that is loaded");
});

test("an empty file is no problem once its format is declared to have nothing to report", async () => {
  const { site, settle, drop, outcomes } = await watchedSite();
  await site.coordinator.job(declareNothingToReport, { format: PAYROLL });
  drop(PAYROLL_NAME, "");
  await settle();
  expect(await outcomes()).toEqual({ [PAYROLL_NAME]: "empty" });
});

test("a file that never stops growing holds the others back for two hours", async () => {
  const { look, drop, receipts } = await watchedSite();
  drop(PAYROLL_NAME, jobs(1));
  for (const [hour, expected] of [0, 0, 1].entries()) {
    drop("trace.txt", "x".repeat(hour + 1));
    await look(60 * A_MINUTE);
    expect(await receipts()).toHaveLength(expected);
  }
});

test("a collection watches no folder", async () => {
  const { site, settle, drop, receipts } = await watchedSite();
  await site.administrator.call(changeSettings, { mode: "collection" });
  drop(PAYROLL_NAME, jobs(1));
  await settle();
  expect(await receipts()).toEqual([]);
});

test("the folder must be readable and apart from the data, and a choice is audited", async () => {
  const { site, folder } = await watchedSite();
  const { installation, administrator } = site;
  const watch = (watchedFolder: string) =>
    administrator.call(changeSettings, { watchedFolder, brakePercent: 50 });
  fs.symlinkSync(installation.uploadsFolder, path.join(folder, "way-in"));
  for (const each of [
    installation.folder,
    path.dirname(installation.folder),
    path.join(folder, "way-in"),
  ])
    await expect(watch(each)).rejects.toThrow("overlaps Editcycle's own data folder");
  await expect(watch("extracts")).rejects.toThrow("not a whole path");
  await expect(watch(path.join(folder, "none"))).rejects.toThrow("it is not there");
  writeSetting(installation, "demo-password", "known to all");
  await expect(watch(tmpdir())).rejects.toThrow("chosen on the server");

  const log = await administrator.text(searchAuditLog, { topic: "settings" });
  expect(log).toContain(`Set the watched folder to ${folder}`);
  expect(log).toContain("Put the installation in district mode");
  expect(log).not.toContain("brake");
});
