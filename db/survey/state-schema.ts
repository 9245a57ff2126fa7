import { sql } from "drizzle-orm";
import { blob, index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { DISAGREEMENTS } from "@/lib/domain/state/reconciliation";
import { COMPARISONS, type ComparedCounts } from "@/lib/domain/state/snapshot";
import {
  DELIVERY_OUTCOMES,
  EVERY_FATE,
  STATE_FILE_KINDS,
  VERDICTS,
  type TransactionCounts,
} from "@/lib/domain/state/state-file";

// What a district has sent to the state, what came back, and what the state therefore holds.

/** Each file that went or came. Who did it, and when, is in its change. */
export const stateFiles = sqliteTable("state_files", {
  id: integer().primaryKey({ autoIncrement: true }),
  change: integer().notNull(),
  format: text().notNull(),
  kind: text({ enum: STATE_FILE_KINDS }).notNull(),
  name: text().notNull(),
  bytes: integer().notNull(),
  sha256: text().notNull(),
  /** Of its pieces. */
  encoding: text({ enum: ["windows-1252", "utf-8"] }).notNull(),
  packVersion: integer().notNull(),
  lines: integer().notNull(),
  transactions: text({ mode: "json" }).$type<TransactionCounts>(),
  unmatched: integer().notNull(),
  fate: text({ enum: EVERY_FATE }),
  notes: text({ mode: "json" }).$type<string[]>().notNull(),
});

/** Each try at delivering a sent file over SFTP. */
export const stateDeliveries = sqliteTable("state_deliveries", {
  id: integer().primaryKey(),
  file: integer().notNull(),
  at: text().notNull(),
  by: text().notNull(),
  to: text().notNull(),
  outcome: text({ enum: DELIVERY_OUTCOMES }).notNull(),
  problem: text(),
});

/** Whole lines, deflated: a sent file's very bytes, or the records of a format's latest copy. */
export const stateFilePieces = sqliteTable(
  "state_file_pieces",
  {
    id: integer().primaryKey(),
    file: integer().notNull(),
    bytes: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [index("state_file_pieces_file").on(table.file)],
);

/** The records in a sent file, or that a copy agreed with, as runs of ids. */
export const stateFileRecords = sqliteTable(
  "state_file_records",
  { file: integer().notNull(), first: integer().notNull(), last: integer().notNull() },
  (table) => [primaryKey({ columns: [table.file, table.first] })],
);

/** Each line of an error file. */
export const stateErrors = sqliteTable(
  "state_errors",
  {
    id: integer().primaryKey(),
    file: integer().notNull(),
    line: integer().notNull(),
    format: text().notNull(),
    key: text().notNull(),
    school: text().notNull(),
    /** The sent line that it answers or else, less the state's codes, the line as it came. */
    image: text().notNull(),
    /** The transaction code that it came back with. */
    code: text().notNull(),
    rules: text({ mode: "json" }).$type<string[]>().notNull(),
    /** The ids of those of its rules that we raised on the record too. */
    shared: text({ mode: "json" }).$type<string[]>().notNull().default([]),
    verdict: text({ enum: VERDICTS }).notNull(),
    /** The sent file that it answers, and its line there. Null if no file had its key. */
    sentFile: integer(),
    sentLine: integer(),
    /** The record that had its key when it was read. */
    record: integer(),
    /** False once the record has been sent again, or a later answer has overtaken this one. */
    isOpen: integer({ mode: "boolean" }).notNull(),
  },
  (table) => [
    index("state_errors_file").on(table.file),
    index("state_errors_key").on(table.format, table.key),
    index("state_errors_record").on(table.record),
  ],
);

/** The formats that have been sent or answered. */
export const stateFormats = sqliteTable("state_formats", {
  format: text().primaryKey(),
  /** The state has loaded a file of it. A record with no difference then agrees, and is otherwise unsent. */
  isLoaded: integer({ mode: "boolean" }).notNull(),
});

/** The state's copy is kept as the few records in which it differs from ours. */
export const stateDifferences = sqliteTable(
  "state_differences",
  {
    id: integer().primaryKey(),
    format: text().notNull(),
    key: text().notNull(),
    /** Null for a rejection whose record has gone, and may yet come back. */
    standing: text({ enum: DISAGREEMENTS }),
    /** Our accepted record, if there is one. */
    record: integer(),
    image: text(),
    /** The record's or, without one, that of the state's. */
    school: text().notNull(),
    fte: integer().notNull(),
    /** The state's record, if it has one. */
    held: text(),
    heldSchool: text().notNull(),
    heldFte: integer().notNull(),
    /** The state refused the last line that was sent with this key. */
    isRejected: integer({ mode: "boolean" }).notNull(),
    /** The state has the key, and `held` is only what was sent for it. */
    isUnsure: integer({ mode: "boolean" }).notNull(),
  },
  (table) => [
    index("state_differences_key").on(table.format, table.key),
    index("state_differences_record")
      .on(table.record)
      .where(sql`record is not null`),
  ],
);

/** The latest making of each comparison between snapshots. */
export const snapshotComparisons = sqliteTable("snapshot_comparisons", {
  comparison: text({ enum: COMPARISONS }).primaryKey(),
  at: text().notNull(),
  /** Its rows' images are in this version's layouts. */
  packVersion: integer().notNull(),
  facts: text({ mode: "json" }).$type<[label: string, value: string][]>().notNull(),
  counts: text({ mode: "json" }).$type<ComparedCounts[]>().notNull(),
});

/** The records that differ between a comparison's two sides. A side that lacks one is null. */
export const snapshotDifferences = sqliteTable(
  "snapshot_differences",
  {
    id: integer().primaryKey(),
    comparison: text({ enum: COMPARISONS }).notNull(),
    format: text().notNull(),
    school: text().notNull(),
    earlier: text(),
    later: text(),
  },
  (table) => [index("snapshot_differences_comparison").on(table.comparison)],
);
