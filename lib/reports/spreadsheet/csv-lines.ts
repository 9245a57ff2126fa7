import { printable } from "../printable";
import type { CellValue } from "./finding-table";

/** Without it, Excel reads the file in the system's code page and garbles accented names. */
export const BYTE_ORDER_MARK = "\uFEFF";
export const CHUNK_LENGTH = 32_768;
const FORMULA_START = /^\s*[=+\-@]/;

export function csvCell(value: CellValue): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = printable(value).replaceAll('"', '""');
  return FORMULA_START.test(text) ? `"'${text}"` : `"${text}"`;
}

export function csvLine(values: readonly CellValue[]): string {
  return `${values.map(csvCell).join(",")}\r\n`;
}

export function* csvLines(rows: Iterable<readonly CellValue[]>): Generator<string> {
  let text = BYTE_ORDER_MARK;
  for (const row of rows) {
    text += csvLine(row);
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = "";
  }
  yield text;
}
