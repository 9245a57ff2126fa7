import { listOf } from "@/lib/engine/rules/wording";
import { Question, type ColumnsAsk, type ReadOptions } from "../read-options";
import { take } from "../take";
import { unreadable } from "../unreadable";
import { Grid, type Column } from "./grid";
import { headingMatcher, plainHeading, type Target } from "./headings";
import type { Sheet } from "./sheet";

/** A sheet that matches this nearly as well as the best may be the one that was meant. */
const CLOSE_SECOND = 0.75;
const MOST_NAMED = 6;
const SAMPLE_CHARACTERS = 40;

/** What is being read, and into what. */
export interface Search {
  fileName: string;
  sheets: readonly Sheet[];
  targets: readonly Target[];
  options: ReadOptions;
}

/** "A, B and C", or the first few and how many more. */
export function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  const quoted = names.map((name) => `"${name}"`);
  return listOf(rest > 1 ? [...quoted.slice(0, MOST_NAMED), `${rest} more`] : quoted, "and");
}

function askForSheet(cause: string, { fileName }: Search, sheets: readonly Sheet[]): Question {
  return new Question(
    `${cause} The choice is ${listOf(
      sheets.map(({ name }) => `"${name}"`),
      "or",
    )}.`,
    {
      option: "sheet",
      prompt: `Which sheet of ${fileName} should be read?`,
      choices: sheets.map(({ name }) => ({ value: name, label: name })),
    },
  );
}

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet | undefined {
  const isWanted = ({ name }: Sheet): boolean =>
    name.trim().toLowerCase() === wanted.trim().toLowerCase();
  return sheets.find(isWanted) ?? sheets[Number(wanted) - 1];
}

function hasRows(sheet: Sheet): boolean {
  return take(sheet.rows(), 1).length > 0;
}

/** The choice of sheet is ignored where there is no choice, as in a CSV beside a workbook. */
function sheetsInPlay({ sheets, options }: Search): Sheet[] {
  if (options.sheet !== undefined && sheets.length > 1)
    return [namedSheet(sheets, options.sheet) ?? []].flat();
  const used = sheets.filter(hasRows);
  const visible = used.filter(({ isHidden }) => !isHidden);
  return visible.length > 0 ? visible : used;
}

/** The table on each sheet that could be meant, the best match first. */
export function findGrids(search: Search): Grid[] {
  const match = headingMatcher(search.targets, search.options.columns);
  return sheetsInPlay(search)
    .flatMap((sheet) => Grid.find(sheet, match) ?? [])
    .sort((a, b) => b.filled().size - a.filled().size);
}

/** Undefined when there is nothing on any sheet. */
export function chooseGrid(search: Search): Grid | undefined {
  const { fileName, sheets, options } = search;
  const inPlay = sheetsInPlay(search);
  if (inPlay.length === 0 && options.sheet !== undefined && sheets.length > 1) {
    throw askForSheet(`${fileName} has no sheet "${options.sheet}".`, search, sheets);
  }
  if (!inPlay.some(hasRows)) return undefined;

  const grids = findGrids(search);
  const [best] = grids;
  if (!best) {
    const examples = someOf(search.targets.slice(0, 2).map(({ name }) => name));
    throw unreadable(
      `${fileName} has no row of headings. Add one that names each column, such as ${examples}.`,
    );
  }
  const rivals = grids.filter((grid) => grid.filled().size >= best.filled().size * CLOSE_SECOND);
  if (rivals.length === 1) return best;
  const choices = sheets.filter((sheet) => rivals.some((grid) => grid.sheet === sheet));
  throw askForSheet(`${fileName} has more than one sheet that could be meant.`, search, choices);
}

/** The column is not yet known to be harmless, so anything like an SSN is hidden. */
function sampleOf(grid: Grid, { index }: Column): string {
  const value = grid.sample.find(({ cells }) => cells[index])?.cells[index] ?? "";
  const isLikeAnIdentifier = /^[A-Z]{0,2}(\d{6,}|\d{3}[- ]\d{2}[- ]\d{4})[A-Z]?$/i.test(value);
  return isLikeAnIdentifier
    ? value.slice(-4).padStart(value.length, "*")
    : value.slice(0, SAMPLE_CHARACTERS);
}

function columnsAsk(
  grid: Grid,
  columns: readonly Column[],
  targets: readonly Target[],
): ColumnsAsk {
  return {
    option: "columns",
    prompt: "What does each of these columns hold?",
    headings: columns.map((column) => ({
      heading: column.heading,
      sample: sampleOf(grid, column),
    })),
    fields: targets.map(({ id, name }) => ({ id, name })),
  };
}

export function askForColumns(
  message: string,
  grid: Grid,
  columns: readonly Column[],
  targets: readonly Target[],
): Question {
  return new Question(message, columnsAsk(grid, columns, targets));
}

/** The columns that are read as someone once said, with those answers, so that they can be changed. */
export function answeredColumns(search: Search): ColumnsAsk | undefined {
  const answered = new Set(Object.keys(search.options.columns ?? {}).map(plainHeading));
  const [grid] = answered.size > 0 ? findGrids(search) : [];
  const columns = grid?.columns.filter(({ heading }) => answered.has(plainHeading(heading))) ?? [];
  if (!grid || columns.length === 0) return undefined;
  const ask = columnsAsk(grid, columns, search.targets);
  const chosen = columns.map(({ target }) => target?.id ?? "");
  return { ...ask, headings: ask.headings.map((each, at) => ({ ...each, chosen: chosen[at] })) };
}

/** Two columns for one value: neither can be preferred without guessing. */
export function checkForRivalColumns(grid: Grid, { fileName, targets }: Search): void {
  for (const { id, name } of targets) {
    const rivals = grid.columns.filter(({ target }) => target?.fills.includes(id));
    if (rivals.length < 2) continue;
    const headings = rivals.map(({ heading }) => heading);
    const cause = `${fileName} gives ${name} more than once, under ${someOf(headings)}.`;
    if (new Set(headings).size < headings.length)
      throw unreadable(`${cause} Rename or delete all but one.`);
    throw askForColumns(`${cause} Only one can be read.`, grid, rivals, targets);
  }
}

/** What was passed over in finding the table. */
export function gridNotes(grid: Grid, { sheets }: Search): string[] {
  const { number } = grid.headingRow;
  return [
    ...(sheets.length > 1 ? [`Read the sheet "${grid.sheet.name}".`] : []),
    ...(number > 1 ? [`The headings are in row ${number}. The rows above were skipped.`] : []),
  ];
}
