import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { FINDING_KINDS } from "@/lib/engine/edition";

// How a survey's findings, and its FTE at risk, came to be as they are.

/**
 * Why a finding is no longer stored.
 *
 * - `fixed`: it was open, and its record was put right or went.
 * - `excused`: the same for an exception that had been accepted.
 * - `passing`: one file of a night raised it, and a later file of that night cleared it.
 * - `unchecked`: its record is no longer accepted, so its validations do not run.
 */
export const ENDINGS = ["fixed", "excused", "passing", "unchecked"] as const;

/** The last few times that each finding went, with what `findings` then held of it. */
export const clearedFindings = sqliteTable(
  "cleared_findings",
  {
    id: integer().primaryKey(),
    record: integer().notNull(),
    format: text().notNull(),
    school: text().notNull(),
    rule: text().notNull(),
    kind: text({ enum: FINDING_KINDS }).notNull(),
    raised: integer(),
    returned: integer(),
    /** The change that cleared it. */
    cleared: integer().notNull(),
    ending: text({ enum: ENDINGS }).notNull(),
    /** It has come again since. */
    reopened: integer({ mode: "boolean" }).notNull(),
  },
  ({ record, rule, cleared, ending, reopened, school }) => [
    index("cleared_findings_record").on(record, rule),
    index("cleared_findings_change").on(cleared, ending, reopened, school),
  ],
);

/** By how much the FTE at risk rose or fell on each day. Dollars follow from the year's figures. */
export const fteTrend = sqliteTable(
  "fte_trend",
  {
    day: text().notNull(),
    program: text().notNull(),
    school: text().notNull(),
    rise: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.day, table.program, table.school] })],
);

/** One row: the first change for which ages and the FTE trend were kept. 0.1.0 kept neither. */
export const historyStart = sqliteTable("history_start", { change: integer().primaryKey() });
