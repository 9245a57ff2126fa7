import type ExcelJS from "exceljs";
import { memoized } from "@/lib/support/memoized";
import { printable } from "../printable";
import type { CellValue, Column } from "./finding-table";

/** Cells formatted as text show only hashes past this length. */
const LONGEST_TEXT_CELL = 255;
/** In points. */
const LINE_HEIGHT = 15;
const MOST_LINES = 25;

type Style = Partial<ExcelJS.Style>;

const LEFT: Partial<ExcelJS.Alignment> = { vertical: "top", wrapText: true };
/** The indent keeps a heading clear of its filter button. */
const RIGHT: Partial<ExcelJS.Alignment> = { ...LEFT, horizontal: "right", indent: 2 };

// exceljs remembers a style by its identity, so sharing these spares it comparing every cell's.
const PROSE: Style = { alignment: LEFT };
const TEXT: Style = { alignment: LEFT, numFmt: "@" };
const numberStyle = memoized((decimals: string): Style => ({
  alignment: RIGHT,
  numFmt: `#,##0${decimals === "0" ? "" : `.${"0".repeat(Number(decimals))}`}`,
}));
const BOLD = { name: "Calibri", size: 11, bold: true };
const HEADING: Style = {
  alignment: LEFT,
  font: { ...BOLD, color: { argb: "FFFFFFFF" } },
  fill: { type: "pattern", pattern: "solid", fgColor: { argb: "FF1D4E89" } },
};
const COUNT_HEADING: Style = { ...HEADING, alignment: RIGHT };

function bodyStyle(value: string | number, { decimals = 0 }: Column): Style {
  if (typeof value === "number") return numberStyle(String(decimals));
  return value.length > LONGEST_TEXT_CELL ? PROSE : TEXT;
}

/** An estimate, with room for ragged line ends. Not every program fits a row to its text. */
function linesNeeded(value: string | number, { width, numeric }: Column): number {
  const room = numeric ? width - 4 : width * 0.95;
  return Math.min(MOST_LINES, Math.ceil(String(value).length / room));
}

/** A sheet with a frozen heading and filters, whose rows are written out as they are added. */
export class SheetWriter {
  private readonly sheet: ExcelJS.Worksheet;

  constructor(
    workbook: ExcelJS.Workbook,
    name: string,
    private readonly columns: readonly Column[],
  ) {
    this.sheet = workbook.addWorksheet(name, {
      views: [{ state: "frozen", ySplit: 1 }],
      pageSetup: { orientation: "landscape", fitToPage: true, fitToHeight: 0 },
    });
    this.sheet.columns = columns.map(({ width }) => ({ width }));
    this.sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: 1, column: columns.length } };
    const headings = columns.map(({ heading }) => heading);
    this.add(headings, (_heading, { numeric }) => (numeric ? COUNT_HEADING : HEADING));
  }

  /** A string is stored as a string, never as a formula, whatever it starts with. */
  add(
    values: readonly CellValue[],
    styleOf: (value: string | number, column: Column) => Style = bodyStyle,
  ): void {
    const row = this.sheet.addRow([]);
    let lines = 1;
    this.columns.forEach((column, index) => {
      const value = values[index] ?? "";
      if (value === "") return;
      const cell = row.getCell(index + 1);
      cell.value =
        typeof value === "string" ? printable(value) : value / 10 ** (column.decimals ?? 0);
      cell.style = styleOf(value, column);
      lines = Math.max(lines, linesNeeded(value, column));
    });
    row.height = lines * LINE_HEIGHT;
    row.commit();
  }

  addTotal(values: readonly CellValue[]): void {
    this.add(values, (value, column) => ({ ...bodyStyle(value, column), font: BOLD }));
  }

  end(): void {
    this.sheet.commit();
  }
}
