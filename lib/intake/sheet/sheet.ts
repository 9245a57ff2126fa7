import { formatCount } from "@/lib/engine/rules/wording";
import { LIMITS } from "../limits";
import type { Scratch } from "../scratch";
import { readChunks } from "../text/byte-chunks";
import { readLines } from "../text/lines";
import { unreadable } from "../unreadable";

const BATCH_CHARACTERS = 64 * 1024;

export interface Row {
  number: number;
  cells: string[];
}

/** A CSV file, or one sheet of a workbook, as trimmed text. Empty rows are left out. */
export interface Sheet {
  name: string;
  isHidden: boolean;
  rows(): Iterable<Row>;
}

/** "A" for 0, "AA" for 26. */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

function checkLimits({ number, cells }: Row, count: number, fileName: string): void {
  if (count > LIMITS.spreadsheetRows) {
    throw unreadable(
      `${fileName} has more than ${formatCount(LIMITS.spreadsheetRows)} rows, which is the limit. Check that it holds one survey of one format.`,
    );
  }
  if (cells.length > LIMITS.spreadsheetColumns) {
    throw unreadable(
      `Row ${formatCount(number)} of ${fileName} has more than ${formatCount(LIMITS.spreadsheetColumns)} columns, which is the limit. Delete the columns that are not needed.`,
    );
  }
}

async function* asJsonLines(
  batches: AsyncIterable<Row[]>,
  fileName: string,
): AsyncGenerator<string> {
  let text = "";
  let count = 0;
  for await (const rows of batches) {
    for (const row of rows) {
      const cells = row.cells.map((cell) => cell.trim());
      if (cells.every((cell) => cell === "")) continue;
      checkLimits(row, ++count, fileName);
      text += `${JSON.stringify([row.number, cells])}\n`;
      if (text.length < BATCH_CHARACTERS) continue;
      yield text;
      text = "";
    }
  }
  yield text;
}

/**
 * The parsers are asynchronous and the edit is not, so rows are parsed once into a scratch file,
 * from which they can be read again and again.
 */
export async function storeRows(
  batches: AsyncIterable<Row[]>,
  fileName: string,
  scratch: Scratch,
): Promise<Sheet["rows"]> {
  const path = await scratch.write(asJsonLines(batches, fileName));
  return function* () {
    for (const { text } of readLines(readChunks(path), fileName, Infinity)) {
      const [number, cells] = JSON.parse(text) as [number, string[]];
      yield { number, cells };
    }
  };
}
