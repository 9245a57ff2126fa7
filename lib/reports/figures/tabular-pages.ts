import { setImmediate as nextTurn } from "node:timers/promises";
import { formatTime } from "../model/report-time";
import {
  at,
  BLANK_LINE,
  endingAt,
  PAGE_WIDTH,
  paragraph,
  wrap,
  type Line,
  type Style,
} from "../print/line";
import { Paginator, type Page } from "../print/paginator";
import {
  cellText,
  type TabularColumn,
  type TabularReport,
  type TabularRow,
  type Tabulation,
} from "./tabular-report";

const GAP = 2;
const FACT_COLUMN = 16;
const ROWS_A_TURN = 200;

interface PlacedColumn extends TabularColumn {
  index: number;
  start: number;
}

/** If the columns do not fit the page, the widest text column is narrowed and its text wraps. */
function place(columns: readonly TabularColumn[]): PlacedColumn[] {
  const placed = columns
    .map((column, index) => ({ ...column, index, start: 0 }))
    .filter(({ inSection }) => !inSection);
  let excess = placed.reduce((sum, { width }) => sum + width + GAP, -GAP) - PAGE_WIDTH;
  for (; excess > 0; excess--) {
    const roomy = placed.filter(({ numeric, width }) => !numeric && width > 12);
    const [widest] = (roomy.length > 0 ? roomy : placed).toSorted((a, b) => b.width - a.width);
    if (widest && widest.width > 1) widest.width--;
  }
  let start = 0;
  for (const column of placed) {
    column.start = start;
    start += column.width + GAP;
  }
  return placed;
}

function linesOf(columns: readonly PlacedColumn[], texts: readonly string[], style: Style): Line[] {
  const pieces = columns.map(({ width, start, numeric }, index) => {
    // Text runs on over the empty cells to its right, as a total's label needs to.
    const next = columns.find((_, other) => other > index && texts[other] !== "");
    const room = numeric ? width : (next ? next.start - GAP : PAGE_WIDTH) - start;
    return wrap(texts[index] ?? "", room);
  });
  const height = Math.max(...pieces.map(({ length }) => length));
  return Array.from({ length: height }, (_, depth) => ({
    runs: columns.map(({ start, width, numeric }, index) => {
      const text = pieces[index]?.[depth] ?? "";
      return numeric ? endingAt(start + width, text, style) : at(start, text, style);
    }),
  }));
}

function rowBlock(columns: readonly PlacedColumn[], { cells, isTotal }: TabularRow): Line[] {
  const texts = columns.map((column) => cellText(cells[column.index], column));
  const [first = BLANK_LINE, ...rest] = linesOf(columns, texts, isTotal ? "strong" : "plain");
  return [{ ...first, decoration: "hairline" }, ...rest, ...(isTotal ? [BLANK_LINE] : [])];
}

async function* tablePages(pages: Paginator, table: Tabulation): AsyncGenerator<Page> {
  const columns = place(table.columns);
  const texts = columns.map(({ heading }) => heading);
  const headings = [...linesOf(columns, texts, "strong"), BLANK_LINE];
  let count = 0;
  for (const row of table.rows()) {
    if (++count % ROWS_A_TURN === 0) await nextTurn();
    yield* pages.add(row.section ?? table.name, [rowBlock(columns, row)], headings);
  }
  if (count === 0) yield* pages.add(table.name, [paragraph(0, "Nothing to list.", "plain")]);
}

/** The report laid out on the grid that text and PDF share. */
export async function* tabularPages(report: TabularReport): AsyncGenerator<Page> {
  const pages = new Paginator({ ...report, created: formatTime(report.createdAt) });
  const facts = report.facts.map(([label, value]) => [
    ...paragraph(FACT_COLUMN, value, "plain", at(0, label, "label")),
    BLANK_LINE,
  ]);
  yield* pages.add("About this report", facts);
  for (const table of report.tables) yield* tablePages(pages, table);
  yield* pages.endPage();
}
