import { pipeline } from "node:stream";
import type { Parser } from "csv-parse";
import { formatCount } from "@/lib/engine/rules/wording";
import type { Refusal } from "@/lib/support/refusal";
import { LIMITS } from "../limits";
import type { Scratch } from "../scratch";
import type { TextFile } from "../text/text-file";
import { unreadable } from "../unreadable";
import { SEPARATOR_NAMES, usualColumns, type Separator } from "./separator";
import { storeRows, type Row, type Sheet } from "./sheet";

const BATCH_ROWS = 500;
const END_MARKS = ["\x1a", "\0"];

class StrayQuote extends Error {
  constructor(readonly row: number) {
    super(`A quotation mark in row ${row} is not closed.`);
  }
}

/** Two stray quotation marks make one cell of all the rows between them. */
function holdsRows(cell: string, separator: Separator, columns: number): boolean {
  return /[\r\n]/.test(cell) && cell.split(separator).length >= columns;
}

function tidy(cell: string): string {
  // The parser keeps the quotation marks of a value that has blanks after them.
  if (cell.startsWith('"')) return cell.replace(/^"([^"]*)" +$/, "$1");
  let end = cell.length;
  while (END_MARKS.includes(cell.charAt(end - 1))) end--;
  return cell.slice(0, end);
}

async function* parseRows(
  text: TextFile,
  separator: Separator,
  hasQuotes: boolean,
): AsyncGenerator<Row[]> {
  const { CsvError, parse } = await import("csv-parse");
  const parser: Parser = parse({
    delimiter: separator,
    record_delimiter: ["\r\n", "\n", "\r"],
    quote: hasQuotes,
    ltrim: separator !== "\t",
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: LIMITS.lineBytes,
  });
  // The parser builds an error for each row that is not as wide as its first, which triples its
  // time on a file with a title. So it is given a row 0 of the usual width.
  const columns = usualColumns(text.head, separator);
  parser.write(`${separator.repeat(columns - 1)}\r\n`);
  // A failure reaches the loop below, which leaves the callback nothing to do.
  pipeline(text.chunks(), parser, () => undefined);

  let batch: Row[] = [];
  let number = -1;
  try {
    for await (const cells of parser as AsyncIterable<string[]>) {
      number++;

      if (cells.some((cell) => holdsRows(cell, separator, columns))) throw new StrayQuote(number);
      if (batch.push({ number, cells: cells.map(tidy) }) < BATCH_ROWS) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    throw error instanceof CsvError ? new StrayQuote(parser.info.records) : error;
  }
  yield batch;
}

function endlessRow(name: string, { row }: StrayQuote): Refusal {
  return unreadable(
    `Row ${formatCount(row)} of ${name} has a quotation mark that is not closed, or is longer than ${formatCount(LIMITS.lineBytes)} bytes. Correct that row and save the file again.`,
  );
}

export async function readDelimited(
  text: TextFile,
  separator: Separator,
  scratch: Scratch,
): Promise<{ sheet: Sheet; note: string }> {
  const store = (hasQuotes: boolean): Promise<Sheet["rows"]> =>
    storeRows(parseRows(text, separator, hasQuotes), text.name, scratch);
  const rows = await store(true)
    .catch((error: unknown) => {
      // Tab-separated exports often have no quoting, so that a quotation mark is only text.
      if (error instanceof StrayQuote && separator === "\t") return store(false);
      throw error;
    })
    .catch((error: unknown) => {
      throw error instanceof StrayQuote ? endlessRow(text.name, error) : error;
    });
  return {
    sheet: { name: text.name, isHidden: false, rows },
    note: `Read as columns separated by ${SEPARATOR_NAMES[separator]}.`,
  };
}
