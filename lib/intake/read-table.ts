import { counted, formatCount } from "@/lib/engine/rules/wording";
import type { TableColumn, TableContent, TableRow, TableShape } from "@/lib/engine/table";
import { LIMITS } from "./limits";
import type { ReadOptions } from "./read-options";
import { Scratch } from "./scratch";
import { cleanCell } from "./sheet/cell-text";
import {
  askForColumns,
  checkForRivalColumns,
  chooseGrid,
  gridNotes,
  someOf,
  type Search,
} from "./sheet/choose-grid";
import { DateOrderEvidence, type DateOrder } from "./sheet/dates";
import { readDelimited } from "./sheet/delimited";
import type { Grid } from "./sheet/grid";
import { findSeparator } from "./sheet/separator";
import type { Row, Sheet } from "./sheet/sheet";
import { readTableCell } from "./sheet/table-cell";
import { openText } from "./text/text-file";
import { unpack } from "./unpack";
import { unreadable } from "./unreadable";

/** A column of the table, and where the file has it, if it does. */
interface Source extends TableColumn {
  id: string;
  index?: number;
}

async function openSheets(
  path: string,
  name: string,
  scratch: Scratch,
  options: ReadOptions,
): Promise<{ sheets: Sheet[]; notes: string[] }> {
  const [file, ...others] = await unpack({ name, path, notes: [] }, scratch);
  if (!file || others.length > 0)
    throw unreadable(`${name} holds several files. Send only the one to import.`);
  if (file.sheets) return { sheets: file.sheets, notes: file.notes };
  const text = openText(file.path, name, options.encoding);
  const { sheet, note } = await readDelimited(text, findSeparator(text.head) ?? ",", scratch);
  return { sheets: [sheet], notes: [...file.notes, ...text.notes, note] };
}

function findSources(grid: Grid, shape: TableShape, search: Search): Source[] {
  const sources = Object.entries(shape.columns).map(([id, column]) => ({
    ...column,
    id,
    index: grid.columns.find(({ target }) => target?.id === id)?.index,
  }));
  const absent = sources.filter(
    (source) => source.index === undefined && source.default === undefined,
  );
  const needed = absent.filter(({ optional }) => !optional).map(({ heading }) => heading);
  if (needed.length === 0) return sources.filter((source) => !absent.includes(source));

  const cause = `${search.fileName} has no column ${someOf(needed)}, which the ${shape.name} needs.`;
  const unknown = grid.unknownColumns();
  if (unknown.length === 0) throw unreadable(`${cause} Add what is missing.`);
  const filled = grid.filled();
  const open = search.targets.filter(({ id }) => !filled.has(id));
  throw askForColumns(
    `${cause} Its other headings are ${someOf(unknown.map(({ heading }) => heading))}.`,
    grid,
    unknown,
    open,
  );
}

function findDateOrder(grid: Grid, sources: readonly Source[], name: string): DateOrder {
  const evidence = new DateOrderEvidence();
  const indexes = sources.flatMap(({ type, index }) => (type === "date" ? (index ?? []) : []));
  for (const { cells, number } of indexes.length > 0 ? grid.rows() : []) {
    for (const index of indexes) evidence.observe(cleanCell(cells[index] ?? ""), number);
  }
  return evidence.settle(name);
}

/** Rules would pass or fail records on a row that was misread, so one such row stops the import. */
function readRows(
  grid: Grid,
  shape: TableShape,
  sources: readonly Source[],
  { fileName, options }: Search,
): { rows: TableRow[]; repeats: number } {
  const dateOrder = options.dateOrder ?? findDateOrder(grid, sources, fileName);
  const refuse = ({ number }: Row, fault: string): never => {
    throw unreadable(
      `Row ${formatCount(number)} of ${fileName} ${fault}. Correct or delete that row.`,
    );
  };
  const valueOf = (row: Row, source: Source): string => {
    if (source.index === undefined) return source.default ?? "";
    const text = cleanCell(row.cells[source.index] ?? "");
    if (text === "")
      return shape.key.includes(source.id) ? refuse(row, `has no ${source.heading}`) : "";
    const cell = readTableCell(text, source, dateOrder);
    return "value" in cell
      ? cell.value
      : refuse(row, `has ${source.heading} "${text}", which ${cell.problem}`);
  };

  const byKey = new Map<string, { number: number; values: TableRow }>();
  let repeats = 0;
  for (const row of grid.rows()) {
    const stray = grid.strayCells(row);
    if (stray !== undefined) refuse(row, stray);
    const values = Object.fromEntries(sources.map((source) => [source.id, valueOf(row, source)]));
    const key = shape.key.map((id) => values[id]).join(" ");
    const earlier = byKey.get(key);
    if (!earlier) byKey.set(key, { number: row.number, values });
    else if (sources.every(({ id }) => earlier.values[id] === values[id])) repeats++;
    else
      refuse(
        row,
        `lists ${key} again, with other values than in row ${formatCount(earlier.number)}`,
      );
    if (byKey.size > LIMITS.tableRows) {
      throw unreadable(
        `${fileName} has more than ${formatCount(LIMITS.tableRows)} rows, which is the limit for a reference file. Keep only the rows for this year.`,
      );
    }
  }
  return { rows: Array.from(byKey.values(), ({ values }) => values), repeats };
}

/** Reads a reference file, in any form in which a spreadsheet of records is accepted. */
export async function readTable(
  path: string,
  name: string,
  shape: TableShape,
  scratchDir: string,
  options: ReadOptions = {},
): Promise<{ content: TableContent; notes: string[] }> {
  const { sheets, notes } = await openSheets(path, name, new Scratch(scratchDir, name), options);
  const targets = Object.entries(shape.columns).map(([id, { heading }]) => ({
    id,
    name: heading,
    fills: [id],
  }));
  const search = { fileName: name, sheets, targets, options };
  const grid = chooseGrid(search);
  if (!grid)
    throw unreadable(`${name} is empty. Send the ${shape.name} with its headings and rows.`);
  checkForRivalColumns(grid, search);
  const sources = findSources(grid, shape, search);
  const { rows, repeats } = readRows(grid, shape, sources, search);
  if (rows.length === 0)
    throw unreadable(`${name} has headings but no rows. Send the whole ${shape.name}.`);

  const defaulted = sources.filter(({ index }) => index === undefined);
  return {
    content: { columns: sources.map(({ id }) => id), rows },
    notes: [
      ...notes,
      ...gridNotes(grid, search),
      ...defaulted.map(
        (source) => `There is no column "${source.heading}", so every row has ${source.default}.`,
      ),
      ...(repeats > 0 ? [`Skipped ${counted(repeats, "repeated row")}.`] : []),
    ],
  };
}
