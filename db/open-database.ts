import path from "node:path";
import Database from "better-sqlite3";
import { drizzle, type BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { AUDIT_LOG_TRIGGERS } from "@/db/control/audit-schema";
import { memoized } from "@/lib/support/memoized";
import { packageRoot } from "@/lib/support/package-root";
import { migrate } from "./migrate";

export type Db = BetterSQLite3Database & { $client: Database.Database };
export type SchemaName = "control" | "survey";

/** A larger write-ahead log is cut back to this, once no reader needs it. */
const LOG_BYTES_KEPT = 32 * 2 ** 20;

const migrationsOf = memoized((schema: string) =>
  readMigrationFiles({
    migrationsFolder: path.join(packageRoot(), "db", "migrations", schema),
  }).map(({ sql }) => sql.join("\n")),
);

const WAL_RETRY_MS = 10;

/**
 * When two processes open a new file together, both read it and then need to write. SQLite fails
 * one at once, without its busy timeout, since waiting with a read lock held could deadlock.
 */
function switchToWal(sqlite: Database.Database): void {
  const deadline = Date.now() + (sqlite.pragma("busy_timeout", { simple: true }) as number);
  for (;;) {
    try {
      sqlite.pragma("journal_mode = WAL");
      return;
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAL_RETRY_MS);
    }
  }
}

/**
 * A large sort spills keys, which are personal, into temporary files. SQLite reads this variable
 * once, as a process opens its first database, and keeps a pointer to the value.
 */
export function keepTemporaryFilesIn(folder: string): void {
  if (process.env.SQLITE_TMPDIR !== folder) process.env.SQLITE_TMPDIR = folder;
}

export function openDatabase(file: string, schema: SchemaName): Db {
  const sqlite = new Database(file);
  try {
    // It applies to a new file only. A load writes larger pages in two thirds of the time.
    if (schema === "survey") sqlite.pragma("page_size = 16384");
    switchToWal(sqlite);
    sqlite.pragma(`journal_size_limit = ${LOG_BYTES_KEPT}`);
    sqlite.pragma("synchronous = FULL");
    sqlite.pragma("foreign_keys = ON");
    migrate(sqlite, migrationsOf(schema), schema === "control" ? AUDIT_LOG_TRIGGERS : "");
  } catch (error) {
    sqlite.close();
    throw error;
  }
  return drizzle({ client: sqlite, casing: "snake_case" });
}

export function isBusy(error: unknown): boolean {
  return error instanceof Error && "code" in error && String(error.code).startsWith("SQLITE_BUSY");
}
