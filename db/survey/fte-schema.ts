import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { RISKS, STANDINGS } from "@/lib/domain/fte";
import type { TabularColumn } from "@/lib/reports/figures/tabular-report";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";

// FTE is in ten-thousandths. All but the last two tables follow from the records and findings.

/** Each record that earns FTE, or would if it were accepted, is in exactly one row. */
export const fteCounts = sqliteTable(
  "fte_counts",
  {
    standing: text({ enum: STANDINGS }).notNull(),
    school: text().notNull(),
    program: text().notNull(),
    grade: text().notNull(),
    /** The rule that it is counted under, and that rule's format. Blank for fundable FTE. */
    format: text().notNull(),
    rule: text().notNull(),
    records: integer().notNull(),
    fte: integer().notNull(),
  },
  ({ standing, school, program, grade, format, rule, records, fte }) => [
    primaryKey({ columns: [standing, school, program, grade, format, rule] }),
    // The dashboard's sums are read from this alone, already in order.
    index("fte_counts_rule").on(standing, format, rule, program, records, fte),
  ],
);

/** The records whose FTE is not fundable. Their images still hold what was submitted. */
export const fteRisks = sqliteTable(
  "fte_risks",
  {
    record: integer().primaryKey(),
    person: text().notNull(),
    standing: text({ enum: RISKS }).notNull(),
    school: text().notNull(),
    program: text().notNull(),
    grade: text().notNull(),
    fte: integer().notNull(),
    fields: text({ mode: "json" }).$type<string[]>().notNull(),
    /** The record, often this one, that breaks the rule. */
    cause: integer().notNull(),
    format: text().notNull(),
    rule: text().notNull(),
  },
  (table) => [
    index("fte_risks_person").on(table.person),
    index("fte_risks_school").on(table.school),
  ],
);

/** For each record at risk, every record whose errors keep it so. */
export const fteHolds = sqliteTable(
  "fte_holds",
  { holder: integer().notNull(), record: integer().notNull() },
  (table) => [
    primaryKey({ columns: [table.holder, table.record] }),
    index("fte_holds_record").on(table.record),
  ],
);

/** The weighted FTE that each holder keeps at risk, by which the queue can be ordered. */
export const fteStakes = sqliteTable("fte_stakes", {
  holder: integer().primaryKey(),
  weighted: integer().notNull(),
});

/** The snapshot of one FTE report among a report's data sets. */
export const tabulations = sqliteTable("tabulations", {
  id: integer().primaryKey(),
  report: integer().notNull(),
  kind: text("role").notNull(),
  columns: text({ mode: "json" }).$type<TabularColumn[]>().notNull(),
  facts: text({ mode: "json" }).$type<[label: string, value: string][]>().notNull(),
});

export const tabulatedRows = sqliteTable(
  "tabulated_rows",
  {
    id: integer().primaryKey(),
    tabulation: integer().notNull(),
    school: text().notNull(),
    record: integer(),
    cells: text({ mode: "json" }).$type<CellValue[]>().notNull(),
    /** Only where masking changed a cell. */
    unmasked: text({ mode: "json" }).$type<CellValue[]>(),
  },
  (table) => [index("tabulated_rows_school").on(table.tabulation, table.school)],
);
