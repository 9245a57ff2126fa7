import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import {
  JOB_STATUSES,
  type Failure,
  type JobResult,
  type Progress,
  type Task,
} from "@/lib/domain/job";
import { APPROVAL_KINDS, APPROVAL_STATUSES } from "@/lib/domain/submission";
import type { TableRow } from "@/lib/engine/table";

// Times are ISO 8601 in UTC. Days are YYYY-MM-DD. A `survey` is a key such as 03-0304-2.

export const settings = sqliteTable("settings", {
  name: text().primaryKey(),
  value: text().notNull(),
});

export const calendar = sqliteTable(
  "calendar",
  {
    year: text().notNull(),
    survey: text().notNull(),
    surveyWeekStart: text(),
    surveyWeekEnd: text(),
    dueDate: text(),
    cycleStart: text().notNull(),
    cycleEnd: text().notNull(),
    finalAmendment: text(),
    onlineFrom: text(),
    onlineUntil: text(),
    closedAt: text(),
  },
  (table) => [primaryKey({ columns: [table.year, table.survey] })],
);

/** Supplied reference files. The newest import for a year is the one in force. */
export const referenceFiles = sqliteTable(
  "reference_files",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    tableId: text().notNull(),
    /** Null: for every year that has no file of its own. */
    year: text(),
    fileName: text().notNull(),
    rowCount: integer().notNull(),
    importedBy: text().notNull(),
    importedAt: text().notNull(),
    columns: text({ mode: "json" }).$type<string[]>().notNull(),
    rows: text({ mode: "json" }).$type<readonly TableRow[]>().notNull(),
  },
  (table) => [index("reference_files_table").on(table.tableId, table.year)],
);

export const uploads = sqliteTable("uploads", {
  id: text().primaryKey(),
  name: text().notNull(),
  bytes: integer().notNull(),
  sha256: text().notNull(),
  uploaderId: text().notNull(),
  uploadedAt: text().notNull(),
  /** Part of a submission, so kept for good unless that is an extract. Others go after a day. */
  kept: integer({ mode: "boolean" }).notNull().default(false),
});

export const jobs = sqliteTable(
  "jobs",
  {
    id: text().primaryKey(),
    survey: text(),
    task: text({ mode: "json" }).$type<Task>().notNull(),
    status: text({ enum: JOB_STATUSES }).notNull().default("queued"),
    attempts: integer().notNull().default(0),
    /** The process that is running it. */
    worker: integer(),
    progress: text({ mode: "json" }).$type<Progress>(),
    result: text({ mode: "json" }).$type<JobResult>(),
    failure: text({ mode: "json" }).$type<Failure>(),
    /** Names scheduled work, so that it is queued only once. */
    occasion: text().unique(),
    requesterId: text().notNull(),
    requestedBy: text().notNull(),
    requestedAt: text().notNull(),
    finishedAt: text(),
  },
  (table) => [index("jobs_status").on(table.status), index("jobs_survey").on(table.survey)],
);

export const approvals = sqliteTable("approvals", {
  id: integer().primaryKey({ autoIncrement: true }),
  survey: text().notNull(),
  format: text().notNull(),
  kind: text({ enum: APPROVAL_KINDS }).notNull(),
  reason: text().notNull(),
  status: text({ enum: APPROVAL_STATUSES }).notNull(),
  requestedBy: text().notNull(),
  requestedAt: text().notNull(),
  decidedBy: text(),
  decidedAt: text(),
});

/** What a district's own spreadsheet headings stand for. */
export const columnMappings = sqliteTable(
  "column_mappings",
  {
    district: text().notNull(),
    format: text().notNull(),
    columns: text({ mode: "json" }).$type<Record<string, string>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.district, table.format] })],
);

/** Bulk fixes to offer again, since a source system repeats its mistakes. */
export const savedFixes = sqliteTable(
  "saved_fixes",
  {
    district: text().notNull(),
    format: text().notNull(),
    rule: text().notNull(),
    field: text().notNull(),
    sent: text().notNull(),
    value: text().notNull(),
    /** It applies by itself after each extract. */
    automatic: integer({ mode: "boolean" }).notNull().default(false),
    savedBy: text().notNull(),
    savedAt: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.district, table.format, table.rule, table.field, table.sent] }),
  ],
);

export const messages = sqliteTable("messages", {
  id: integer().primaryKey({ autoIncrement: true }),
  text: text().notNull(),
  showUntil: text().notNull(),
  postedBy: text().notNull(),
  postedAt: text().notNull(),
});
