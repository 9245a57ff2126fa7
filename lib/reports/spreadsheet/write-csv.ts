import { listingParts } from "../model/listing-parts";
import type { Listing, ReportSource } from "../report";
import { BYTE_ORDER_MARK, CHUNK_LENGTH, csvLine } from "./csv-lines";
import { findingTable } from "./finding-table";

export async function* writeCsv(source: ReportSource, listing: Listing): AsyncGenerator<Buffer> {
  const table = findingTable(source, listing);
  let text = BYTE_ORDER_MARK + csvLine(table.columns.map(({ heading }) => heading));
  for await (const part of listingParts(source, listing)) {
    text += table.rowsOf(part).map(csvLine).join("");
    if (text.length < CHUNK_LENGTH) continue;
    yield Buffer.from(text);
    text = "";
  }
  yield Buffer.from(text);
}
