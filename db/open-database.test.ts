import { once } from "node:events";
import { statSync, utimesSync } from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { Installation } from "@/lib/store/handles/installation";
import { folderWith } from "@/test/support/scratch-files";
import { openDatabase } from "./open-database";

// This comes first, since SQLite chooses its folder as the process opens its first database.
test("any process keeps SQLite's temporary files in the data folder", () => {
  const installation = new Installation(folderWith({}));
  utimesSync(installation.scratchFolder, 0, 0);
  installation.control.$client.exec(`
    pragma temp.cache_size = 1;
    create temp table spilled as select zeroblob(1000000)`);
  installation.close();
  // The file is unlinked as soon as it is made, which leaves only the folder's time to show.
  expect(statSync(installation.scratchFolder).mtimeMs).toBeGreaterThan(0);
});

test("a new file that another connection is setting up is waited for", async () => {
  const file = path.join(folderWith({}), "survey.sqlite");
  const other = new Worker(
    `const { parentPort, workerData } = require("node:worker_threads");
     const sqlite = new (require("better-sqlite3"))(workerData).exec("begin immediate");
     parentPort.postMessage("locked");
     setTimeout(() => sqlite.close(), 300);`,
    { eval: true, workerData: file },
  );
  await once(other, "message");
  const { $client: sqlite } = openDatabase(file, "survey");
  expect(sqlite.pragma("journal_mode", { simple: true })).toBe("wal");
  sqlite.close();
});
