import path from "node:path";
import Database from "better-sqlite3";
import { isBusy } from "@/db/open-database";
import { Refusal } from "@/lib/support/refusal";
import { createPrivately } from "./private-data";

/**
 * A second server would take the first one's running jobs for abandoned. The lock is SQLite's,
 * so the system releases it however the process ends. Gives the function that releases it.
 */
export function claimDataFolder(folder: string): () => void {
  const file = path.join(folder, "server.lock");
  createPrivately(file);
  const lock = new Database(file, { timeout: 0 });
  try {
    lock.exec("begin exclusive");
  } catch (error) {
    lock.close();
    throw isBusy(error)
      ? new Refusal("conflict", `Another server is already using ${folder}.`)
      : error;
  }
  return () => lock.close();
}
