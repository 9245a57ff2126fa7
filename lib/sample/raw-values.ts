import { formatDay, type Day } from "@/lib/engine/dates";
import type { TableContent, TableRow } from "@/lib/engine/table";

/** One record's raw values, by field id. */
export type Values = Readonly<Record<string, string>>;

export function digits(value: number, width: number): string {
  return String(Math.round(value)).padStart(width, "0");
}

/** MMDDYYYY. */
export function rawDay(day: Day): string {
  return formatDay(day).replaceAll("/", "");
}

/** A list written as one string, which keeps a long one readable. */
export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** A table whose rows all have the same columns. */
export function contentOf(rows: TableRow[]): TableContent {
  return { columns: Object.keys(rows[0] ?? {}), rows };
}
