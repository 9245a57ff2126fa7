import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

const stamp = { survey: text().primaryKey(), by: text().notNull(), at: text().notNull() };

/** Surveys that must outlive their five years, for an audit or the evaluation of a program. */
export const holds = sqliteTable("holds", { ...stamp, reason: text().notNull() });

export const destructions = sqliteTable("destructions", {
  ...stamp,
  /** False until no file of the data folder can hold an older copy of what was erased. */
  isFinished: integer({ mode: "boolean" }).notNull().default(true),
});
