import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { WATCHED_STATES } from "@/lib/domain/extracts/watched-folder";
import type { SentFile } from "@/lib/domain/submission";

/** What was last taken from each path in the watched folder. An archive has a row for each member. */
export const watchedFiles = sqliteTable(
  "watched_files",
  {
    path: text().notNull(),
    member: integer().notNull(),
    /** Its size and time when it was taken. Under another stamp it is a new file. */
    stamp: text().notNull(),
    name: text().notNull(),
    survey: text(),
    state: text({ enum: WATCHED_STATES }).notNull(),
    problem: text(),
    /** These two are null unless it was submitted. */
    sent: text({ mode: "json" }).$type<SentFile>(),
    job: text(),
    takenAt: text().notNull(),
    /** The row outlives its file, which a share that drops out for a while will bring back. */
    isGone: integer({ mode: "boolean" }).notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.path, table.member] })],
);
