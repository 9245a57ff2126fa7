import type { CellValue } from "../spreadsheet/finding-table";
import type { TabularColumn, TabularRow } from "./tabular-report";

/** A run of rows that is followed by its total. */
export interface Level {
  /** The columns whose values the rows of a run share. Without any, all rows are one run. */
  by: readonly number[];
  label: (cells: readonly CellValue[]) => string;
}

/** Adds the figures of a row to the sums. Question marks, for a nulled figure, add nothing. */
export function addFigures(sums: CellValue[], cells: readonly CellValue[]): CellValue[] {
  cells.forEach((value, index) => {
    const sum = sums[index];
    if (typeof value === "number") sums[index] = value + (typeof sum === "number" ? sum : 0);
  });
  return sums;
}

/** Rows that are in order, with a total after each run. The levels go from the widest inwards. */
export function* withSubtotals(
  columns: readonly TabularColumn[],
  rows: Iterable<TabularRow>,
  levels: readonly Level[],
): Generator<TabularRow> {
  const labelAt = columns.findIndex(({ inSection }) => !inSection);
  const blank = (): CellValue[] => columns.map(({ numeric }) => (numeric ? 0 : null));
  const runs = levels.map((level) => ({ level, sums: blank() }));

  function* close(from: number, last: TabularRow): Generator<TabularRow> {
    for (const run of runs.slice(from).reverse()) {
      const cells = run.sums.with(labelAt, run.level.label(last.cells));
      yield { cells, section: last.section, isTotal: true };
      run.sums = blank();
    }
  }

  let last: TabularRow | undefined;
  for (const row of rows) {
    const before = last;
    const ended = levels.findIndex(({ by }) =>
      by.some((at) => row.cells[at] !== before?.cells[at]),
    );
    if (before && ended >= 0) yield* close(ended, before);
    for (const { sums } of runs) addFigures(sums, row.cells);
    yield (last = row);
  }
  if (last) yield* close(0, last);
}
