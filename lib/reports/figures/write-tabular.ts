import { plainDecimal } from "@/lib/support/decimal";
import { textOfPages } from "../print/write-text";
import type { ListingForm } from "../report";
import { BYTE_ORDER_MARK, CHUNK_LENGTH, csvCell, csvLine } from "../spreadsheet/csv-lines";
import { tabularPages } from "./tabular-pages";
import type { TabularReport, Tabulation } from "./tabular-report";

function* csvChunks(table: Tabulation): Generator<Buffer> {
  let text = BYTE_ORDER_MARK + csvLine(table.columns.map(({ heading }) => heading));
  for (const { cells, isTotal } of table.rows()) {
    if (isTotal) continue;
    const written = table.columns.map(({ decimals = 0 }, index) => {
      const value = cells[index] ?? null;
      return typeof value === "number" ? plainDecimal(value, decimals) : csvCell(value);
    });
    text += `${written.join(",")}\r\n`;
    if (text.length < CHUNK_LENGTH) continue;
    yield Buffer.from(text);
    text = "";
  }
  yield Buffer.from(text);
}

type Chunks = Iterable<Buffer> | AsyncIterable<Buffer>;

// The PDF and workbook libraries are slow to load, so they wait until they are needed.
const WRITERS: Record<ListingForm, (report: TabularReport) => Chunks | Promise<Chunks>> = {
  txt: (report) => textOfPages(tabularPages(report)),
  csv: (report) => csvChunks(report.tables[0]),
  pdf: async (report) =>
    (await import("../print/write-pdf")).pdfOfPages(tabularPages(report), report),
  xlsx: async (report) => (await import("./write-tabular-xlsx")).writeTabularXlsx(report),
};

export async function* writeTabular(
  report: TabularReport,
  form: ListingForm,
): AsyncIterable<Uint8Array> {
  yield* await WRITERS[form](report);
}
