import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { createApiKey } from "@/lib/access/api-keys";
import { createUser } from "@/lib/access/users";
import { submitFiles } from "@/lib/api/operations/submissions";
import { runJob } from "@/lib/jobs/run-job";
import { Installation } from "@/lib/store/handles/installation";
import { backUp, restore } from "@/lib/store/installation/backup";
import { claimNext } from "@/lib/store/jobs/job-queue";
import { SURVEY_ID } from "../support/api-client";
import { RuleDesk } from "../support/rule-desk";
import { folderWith } from "../support/scratch-files";
import { openSite } from "../support/site";
import { demographic, DEMOGRAPHIC, people } from "../support/staff-images";

function tablesOf(file: string) {
  const sqlite = new Database(file);
  const names = sqlite.prepare("select name from sqlite_schema where type = 'table'").pluck().all();
  const tables = names.map((name) => [name, sqlite.prepare(`select * from "${name}"`).all()]);
  sqlite.close();
  return Object.fromEntries(tables);
}

/** Every file of a data folder, and every row of its databases. */
function everythingIn(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/-(wal|shm)$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [
      path.relative(folder, file),
      file.endsWith(".sqlite") ? tablesOf(file) : readFileSync(file, "latin1"),
    ]),
  );
}

/** With records, reports, a user, a key, an amended pack, and a batch that still waits for a worker. */
async function busySite() {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: people(1, 5, demographic) });
  const access = { name: "Test", role: "coordinator" as const };
  createApiKey(site.installation, { ...access, district: "03" }, { id: "test", name: "Test" });
  await createUser(site.installation, {
    ...{ ...access, username: "test", password: "a long enough passphrase" },
    grants: [{ district: "03", schools: null }],
  });
  const desk = new RuleDesk(site);
  await desk.edit({ format: DEMOGRAPHIC, kind: "switch-rule", number: "10", on: false });
  await desk.activate();
  const files = [await site.coordinator.stage(DEMOGRAPHIC, [demographic(6)])];
  await site.coordinator.call(submitFiles, { type: "batch", files });
  const folder = folderWith();
  return { site, zip: path.join(folder, "backup.zip"), restored: path.join(folder, "restored") };
}

test("a restored folder has every row and file as they were when the backup began", async () => {
  const { site, zip, restored } = await busySite();
  const before = everythingIn(site.installation.folder);
  expect(before["surveys/03-0304-2/survey.sqlite"].records).toHaveLength(5);
  for (const table of ["users", "api_keys", "pack_texts", "pack_versions"])
    expect(before["control.sqlite"][table], table).not.toHaveLength(0);

  // The work goes on once the first database is being copied.
  const copy = Database.prototype.backup;
  onTestFinished(() => void (Database.prototype.backup = copy));
  Database.prototype.backup = async function (target) {
    const copied = await copy.call(this, target);
    await site.runJobs();
    return copied;
  };
  await backUp(site.installation, zip);
  expect(await site.coordinator.stored(DEMOGRAPHIC)).toHaveLength(6);

  await restore(zip, restored);
  expect(everythingIn(restored)).toEqual(before);
});

test("a backup leaves out a load that is under way, and the restored folder finishes it", async () => {
  const { site, zip, restored } = await busySite();
  const loader = site.installation.connect(SURVEY_ID);
  loader.db.$client.exec("begin immediate; delete from records");
  await backUp(site.installation, zip);
  loader.close();

  await restore(zip, restored);
  const installation = new Installation(restored, { clock: () => site.now });
  await runJob(installation, claimNext(installation, process.pid));
  installation.close();
  expect(everythingIn(restored)["surveys/03-0304-2/survey.sqlite"].records).toHaveLength(6);
});

test("a damaged backup is refused, and leaves nothing", async () => {
  const { site, zip, restored } = await busySite();
  await backUp(site.installation, zip);
  const bytes = readFileSync(zip);
  bytes[Math.floor(bytes.length / 2)] ^= 1;
  writeFileSync(zip, bytes);
  await expect(restore(zip, restored)).rejects.toThrow("is damaged");
  expect(existsSync(restored) ? readdirSync(restored) : []).toEqual([]);
});
