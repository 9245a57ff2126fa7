import { formatDecimal } from "@/lib/support/decimal";
import type { CellValue, Column } from "../spreadsheet/finding-table";

export interface TabularColumn extends Column {
  /** It repeats the section, so it is left out wherever the section is shown as a heading. */
  inSection?: boolean;
}

export interface TabularRow {
  /** A number is whole, with its column's decimals implied. */
  cells: readonly CellValue[];
  /** In print, each section starts a page and numbers its pages from 1. Defaults to the table's name. */
  section?: string;
  /** A sum of other rows. CSV leaves it out, so that its columns can be summed. */
  isTotal?: boolean;
  /** The stored record that the row is about. */
  record?: number;
}

export interface Tabulation {
  /** At most 31 characters, since it names a sheet. */
  name: string;
  columns: readonly TabularColumn[];
  /** Asked for once by each writer, and read only as fast as the output is taken. */
  rows(): Iterable<TabularRow>;
}

/** A report of figures in columns, where a listing is one of findings. */
export interface TabularReport {
  title: string;
  dataSet: string;
  /** The two halves of each page's heading. */
  district: string;
  survey: string;
  createdAt: Date;
  /** How to read it. Printed before the first table, and on a sheet of its own. */
  facts: readonly (readonly [label: string, value: string])[];
  /** The first has the detail, and is all that CSV holds. Others sum it up. */
  tables: readonly [Tabulation, ...Tabulation[]];
}

export interface DetailRow {
  record: number | null;
  cells: CellValue[];
  /** Only where masking changed a cell. */
  unmasked: CellValue[] | null;
}

/** A report's rows, school by school. Totals are added when it is read, for the schools in view. */
export interface ReportDetail {
  columns: TabularColumn[];
  facts: [label: string, value: string][];
  rows: (school: string) => Iterable<DetailRow>;
}

export function textColumn(heading: string, width: number): TabularColumn {
  return { heading, width };
}

export function numberColumn(heading: string, width: number, decimals = 0): TabularColumn {
  return { heading, width, numeric: true, decimals };
}

export function cellText(value: CellValue | undefined, { decimals = 0 }: Column): string {
  return typeof value === "number" ? formatDecimal(value, decimals) : (value ?? "");
}
