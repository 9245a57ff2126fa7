import { blob, index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Correction } from "@/lib/domain/correction";
import { CLASH_KINDS, MERGE_OUTCOMES } from "@/lib/domain/extracts/extract";
import type { Misfit } from "@/lib/engine/rules/initial-edit";

// What is kept of a whole file that follows another: an extract, or a retransmission.

/** A correction as it stood before a file came, and the record that the merge left. */
export interface MergedCorrection {
  before: Correction;
  /** Null if the record was left deleted, or went. */
  image: string | null;
}

/**
 * Each line that differs from the last file's, and each correction that the file ended. A format's
 * first file, and a line that came again unchanged, have no row.
 */
export const lineChanges = sqliteTable(
  "line_changes",
  {
    id: integer().primaryKey(),
    change: integer().notNull(),
    record: integer().notNull(),
    format: text().notNull(),
    school: text().notNull(),
    /** The line as last sent. Null if it is new. */
    before: text(),
    misfitBefore: text({ mode: "json" }).$type<Misfit>(),
    /** The record's submission, line and version until then. */
    submission: integer(),
    line: integer(),
    version: integer(),
    /** The line as now sent. Null if it is missing. */
    after: text(),
    misfitAfter: text({ mode: "json" }).$type<Misfit>(),
    /** These two are null unless the record had been corrected. */
    outcome: text({ enum: MERGE_OUTCOMES }),
    correction: text({ mode: "json" }).$type<MergedCorrection>(),
  },
  (table) => [
    index("line_changes_change").on(table.change, table.school),
    index("line_changes_record").on(table.record),
  ],
);

/**
 * Where each record stood in one of the last few files. A record's own row is written only when it
 * changes, so its `line` is that of the file that last changed it.
 */
export const lineOrders = sqliteTable("line_orders", {
  submission: integer().primaryKey(),
  /** For each line from 0, its record's id or 0, as 32-bit integers. */
  records: blob({ mode: "buffer" }).notNull(),
});

/** Work done here that a file contradicts, listed until a person settles it. */
export const clashes = sqliteTable(
  "clashes",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    /** The extract, or the rollback, that brought it. */
    change: integer().notNull(),
    /** For `gone-from-source` and `unmatched` the record has gone, and only its history is left. */
    record: integer().notNull(),
    format: text().notNull(),
    school: text().notNull(),
    kind: text({ enum: CLASH_KINDS }).notNull(),
    /** The fields on which the two sides disagree or, with no line now, those that were corrected. */
    fields: text({ mode: "json" }).$type<string[]>().notNull(),
    /** The line as last sent. Null for a record added here. */
    base: text(),
    /** The record as corrected. Null if it was deleted here. */
    ours: text(),
    /** The line as now sent. Null if there is none. */
    theirs: text(),
    /** Set if `base` or `theirs` did not fit the layout, so that its values may be anywhere. */
    misfit: text({ mode: "json" }).$type<Misfit>(),
    /** For `unmatched`: the records made from the lines that could be this one. */
    candidates: text({ mode: "json" }).$type<number[]>().notNull(),
    correctedBy: text().notNull(),
    correctedAt: text().notNull(),
    /** The change that settled it: a person's, a later extract that agrees, or a rollback. */
    settledBy: integer(),
  },
  (table) => [
    index("clashes_open").on(table.settledBy, table.school),
    index("clashes_record").on(table.record),
  ],
);
