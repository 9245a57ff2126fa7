import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { CONCERNS } from "@/lib/domain/counts";
import type { Differences } from "@/lib/domain/extracts/extract";
import { REPORT_OCCASIONS, type JobResult } from "@/lib/domain/job";
import {
  SUBMISSION_STATUSES,
  SUBMISSION_TYPES,
  type Clashes,
  type ReceiptPart,
} from "@/lib/domain/submission";
import { FINDING_KINDS } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";
import type { Misfit } from "@/lib/engine/rules/initial-edit";
import type { KeptFigures } from "@/lib/domain/funding-figures";
import type { SurveyContext } from "@/lib/engine/survey-context";
import type { TableContent } from "@/lib/engine/table";
import { RECORD_STATUSES, type RecordStatus, type Totals } from "@/lib/engine/totals";
import type { ReportEntry, ReportSchool } from "@/lib/reports/report";

// One district's survey. Times are ISO 8601 in UTC. A school of "" means that there is none.

/** The formats that have arrived, or have nothing to report. */
export const formats = sqliteTable("formats", {
  format: text().primaryKey(),
  declaredEmpty: integer({ mode: "boolean" }).notNull(),
  /** No record came from a fixed-width file, so no stored value rests on a guessed position. */
  byName: integer({ mode: "boolean" }).notNull(),
  /** The tables and dates under which the reject rules last judged all of its records. */
  judgedUnder: text({ mode: "json" }).$type<ReferenceData>().notNull(),
  arrivedAt: text().notNull(),
  arrivedFrom: text().notNull(),
});

/** Enough to have a year's supplied tables back as they were. An import never changes. */
export interface SuppliedVersions {
  imports: [table: string, referenceFile: number][];
  costFactors?: TableContent;
}

/** The reference files and dates that a survey's rules read. */
export interface ReferenceData {
  tables: SuppliedVersions;
  calendar: SurveyContext["calendar"];
}

/** A record is its image, with the values that find it copied beside it. */
export const records = sqliteTable(
  "records",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    format: text().notNull(),
    status: text({ enum: RECORD_STATUSES }).notNull(),
    concern: text({ enum: CONCERNS }).notNull(),
    key: text().notNull(),
    school: text().notNull(),
    person: text().notNull(),
    grouping: text(),
    /** "LAST, FIRST", folded for searching. */
    name: text(),
    image: text().notNull(),
    version: integer().notNull(),
    submission: integer(),
    line: integer(),
  },
  (table) => [
    index("records_key").on(table.format, table.key),
    index("records_school").on(table.format, table.school),
    index("records_person").on(table.person, table.format),
    index("records_grouping")
      .on(table.grouping, table.format)
      .where(sql`grouping is not null`),
    index("records_name")
      .on(table.name)
      .where(sql`name is not null`),
  ],
);

export const findings = sqliteTable(
  "findings",
  {
    id: integer().primaryKey(),
    /** 0 for an aggregate finding, which is about a school. */
    record: integer().notNull(),
    format: text().notNull(),
    school: text().notNull(),
    rule: text().notNull(),
    kind: text({ enum: FINDING_KINDS }).notNull(),
    urgency: integer().notNull(),
    excused: integer({ mode: "boolean" }).notNull(),
    fields: text({ mode: "json" }).$type<string[]>().notNull(),
    detail: text(),
    /** The change that first raised it. Null if that was before the survey kept ages. */
    raised: integer(),
    /** The change that last brought it back, if it had been cleared. */
    returned: integer(),
  },
  (table) => [
    index("findings_record").on(table.record),
    // Counts by age are read from this alone. The rule leads, so that no other query prefers it.
    index("findings_age").on(
      table.rule,
      table.format,
      table.kind,
      table.school,
      table.excused,
      table.raised,
      table.returned,
    ),
    index("findings_queue").on(table.excused, table.urgency, table.record),
    index("findings_school").on(table.school, table.excused, table.urgency, table.record),
    index("findings_rule").on(table.format, table.rule, table.excused, table.urgency, table.record),
  ],
);

export const recordCounts = sqliteTable(
  "record_counts",
  {
    format: text().notNull(),
    school: text().notNull(),
    accepted: integer().notNull(),
    rejected: integer().notNull(),
    duplicates: integer().notNull(),
    withValidations: integer().notNull(),
    withExceptions: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.format, table.school] })],
);

export const findingCounts = sqliteTable(
  "finding_counts",
  {
    format: text().notNull(),
    school: text().notNull(),
    rule: text().notNull(),
    kind: text({ enum: FINDING_KINDS }).notNull(),
    excused: integer({ mode: "boolean" }).notNull(),
    count: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.excused, table.format, table.rule, table.kind, table.school] }),
  ],
);

/** By how many each school's records in error rose or fell on each day. */
export const errorTrend = sqliteTable(
  "error_trend",
  { day: text().notNull(), school: text().notNull(), rise: integer().notNull() },
  (table) => [primaryKey({ columns: [table.day, table.school] })],
);

/** The receipt for one format's file. */
export const submissions = sqliteTable("submissions", {
  id: integer().primaryKey({ autoIncrement: true }),
  format: text().notNull(),
  type: text({ enum: SUBMISSION_TYPES }).notNull(),
  status: text({ enum: SUBMISSION_STATUSES }).notNull(),
  name: text().notNull(),
  parts: text({ mode: "json" }).$type<ReceiptPart[]>().notNull(),
  /** A spreadsheet, whose values were found by heading and not by position. */
  byName: integer({ mode: "boolean" }).notNull(),
  packVersion: integer().notNull(),
  totals: text({ mode: "json" }).$type<Totals>().notNull(),
  warnings: text({ mode: "json" }).$type<string[]>().notNull(),
  notes: text({ mode: "json" }).$type<string[]>().notNull(),
  corrections: text({ mode: "json" }).$type<Clashes>().notNull(),
  /** Null unless it is an extract. */
  differences: text({ mode: "json" }).$type<Differences>(),
  approval: integer(),
  change: integer().notNull(),
  report: integer().notNull(),
  submittedBy: text().notNull(),
  submittedAt: text().notNull(),
});

/** One format's findings as they stood at some moment. Every report is drawn from one of these. */
export const reports = sqliteTable("reports", {
  id: integer().primaryKey({ autoIncrement: true }),
  format: text().notNull(),
  edition: text().notNull(),
  /** Its entries are read, and their findings worded, by this version of the packs. */
  packVersion: integer().notNull(),
  occasion: text({ enum: REPORT_OCCASIONS }).notNull(),
  kinds: text("roles", { mode: "json" }).$type<string[]>().notNull(),
  /** Set when only one school was asked for. */
  school: text(),
  final: integer({ mode: "boolean" }).notNull(),
  schools: text({ mode: "json" }).$type<ReportSchool[]>().notNull(),
  notChecked: text({ mode: "json" }).$type<readonly NotChecked[]>().notNull(),
  createdBy: text().notNull(),
  createdAt: text().notNull(),
});

export const reportEntries = sqliteTable(
  "report_entries",
  {
    id: integer().primaryKey(),
    report: integer().notNull(),
    record: integer(),
    line: integer(),
    school: text().notNull(),
    image: text().notNull(),
    status: text({ enum: RECORD_STATUSES }).notNull(),
    findings: text({ mode: "json" }).$type<readonly Finding[]>().notNull(),
    /** On a duplicate: the record that went on to the edit in its place. */
    keptLine: integer(),
    keptImage: text(),
    alreadyStored: integer({ mode: "boolean" }).notNull(),
    nulling: text({ mode: "json" }).$type<ReportEntry["nulling"]>(),
  },
  (table) => [
    index("report_entries_line").on(table.report, table.line),
    index("report_entries_school").on(table.report, table.school, table.line),
  ],
);

export const CHANGE_METHODS = [
  "initial",
  "batch",
  "extract",
  "rollback",
  "online",
  "bulk",
  "undo",
  "review",
  "transmit",
  "answer",
  "system",
] as const;

/** The audit trail: one row for each write to this survey. */
export const changes = sqliteTable("changes", {
  id: integer().primaryKey({ autoIncrement: true }),
  method: text({ enum: CHANGE_METHODS }).notNull(),
  summary: text().notNull(),
  actorId: text().notNull(),
  actor: text().notNull(),
  at: text().notNull(),
  undoneBy: integer(),
});

/** Enough of a record to put it back. */
export interface RecordState {
  image: string;
  status: RecordStatus;
  school: string;
  submission: number | null;
  line: number | null;
  version: number;
  /** Why it was rejected, if it was. */
  findings: Finding[];
}

/** What each change did to each record. A whole file is recorded in `line_changes` instead. */
export const recordChanges = sqliteTable(
  "record_changes",
  {
    id: integer().primaryKey(),
    change: integer().notNull(),
    record: integer().notNull(),
    format: text().notNull(),
    before: text({ mode: "json" }).$type<RecordState>(),
    after: text({ mode: "json" }).$type<RecordState>(),
  },
  (table) => [
    index("record_changes_change").on(table.change),
    index("record_changes_record").on(table.record),
  ],
);

/** Each row is a `Correction`. */
export const corrections = sqliteTable("corrections", {
  record: integer().primaryKey(),
  format: text().notNull(),
  school: text().notNull(),
  sent: text(),
  sentAsDuplicate: integer({ mode: "boolean" }).notNull(),
  misfit: text({ mode: "json" }).$type<Misfit>(),
  current: text(),
  correctedBy: text().notNull(),
  correctedAt: text().notNull(),
});

/** Exceptions that someone has looked into. One lapses when the values it rests on change. */
export const acceptances = sqliteTable(
  "acceptances",
  {
    format: text().notNull(),
    key: text().notNull(),
    rule: text().notNull(),
    acceptedValues: text("basis").notNull(),
    note: text().notNull(),
    acceptedBy: text().notNull(),
    acceptedAt: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.format, table.key, table.rule] })],
);

export const recordExports = sqliteTable("exports", {
  id: integer().primaryKey({ autoIncrement: true }),
  format: text().notNull(),
  packVersion: integer().notNull(),
  records: integer().notNull(),
  /** Taken at the close: the frozen snapshot of the survey. */
  final: integer({ mode: "boolean" }).notNull(),
  createdBy: text().notNull(),
  createdAt: text().notNull(),
});

export const exportRecords = sqliteTable(
  "export_records",
  { export: integer().notNull(), key: text().notNull(), image: text().notNull() },
  (table) => [index("export_records_key").on(table.export, table.key)],
);

/** Written with a job's work, so that a job which is run again after a crash does nothing twice. */
export const finishedJobs = sqliteTable("finished_jobs", {
  job: text().primaryKey(),
  result: text({ mode: "json" }).$type<JobResult>().notNull(),
});

/** Each close of the cycle. The survey is closed while the last one has not been reopened. */
export const closings = sqliteTable("closings", {
  id: integer().primaryKey({ autoIncrement: true }),
  closedAt: text().notNull(),
  reopenedAt: text(),
  /** The year's figures at the close, if it had any. Null where release 0.1.0 made the close. */
  funding: text({ mode: "json" }).$type<{ figures?: KeptFigures }>(),
});

export const signOffs = sqliteTable("sign_offs", {
  id: integer().primaryKey({ autoIncrement: true }),
  note: text().notNull(),
  errorsOpen: integer().notNull(),
  /** The audit row of the sign-off, which tells whether the data has changed since. */
  change: integer().notNull(),
  signedBy: text().notNull(),
  signedAt: text().notNull(),
});

/** A school, or one rule of a format, given to a clerk. */
export const assignments = sqliteTable("assignments", {
  /** A school's number, or a format and rule such as `staff-payroll:34`. */
  subject: text().primaryKey(),
  userId: text().notNull(),
  userName: text().notNull(),
});
