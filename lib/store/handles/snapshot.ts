import { existsSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";
import { surveyKey } from "@/lib/domain/survey-key";
import type { Installation } from "./installation";

export const CONTROL_FILE = "control.sqlite";

/** A read transaction on each database, by its path within the data folder. */
export type Snapshot = ReadonlyMap<string, Database.Database>;

/**
 * Lends every database as it stood at one instant, while others go on writing. The control database
 * is locked only until each reader has begun, so the snapshot is a state that a power cut could have
 * left, and a server recovers from it in the same way.
 */
export async function withSnapshot<T>(
  installation: Installation,
  work: (snapshot: Snapshot) => Promise<T>,
): Promise<T> {
  const readers = new Map<string, Database.Database>();
  const connect = (): void => {
    const surveys = installation.surveyIds().map((id) => `surveys/${surveyKey(id)}/survey.sqlite`);
    for (const member of [CONTROL_FILE, ...surveys]) {
      const file = path.join(installation.folder, member);
      if (!readers.has(member) && existsSync(file)) readers.set(member, new Database(file));
    }
  };
  try {
    // Once before the lock, which then waits only for surveys that have appeared since.
    connect();
    installation.control.$client
      .transaction(() => {
        connect();
        for (const reader of readers.values()) reader.exec("begin; select 1 from sqlite_schema");
      })
      .immediate();
    return await work(readers);
  } finally {
    for (const reader of readers.values()) reader.close();
  }
}
