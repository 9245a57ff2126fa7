import { writeText } from "./print/write-text";
import type { Listing, ListingForm, ReportSource } from "./report";
import { writeCsv } from "./spreadsheet/write-csv";

type Writer = (source: ReportSource, listing: Listing) => AsyncIterable<Uint8Array>;

// The PDF and workbook libraries take longer to load than most text reports take to write.
const WRITERS: Record<ListingForm, () => Promise<Writer>> = {
  txt: () => Promise.resolve(writeText),
  csv: () => Promise.resolve(writeCsv),
  pdf: async () => (await import("./print/write-pdf")).writePdf,
  xlsx: async () => (await import("./spreadsheet/write-xlsx")).writeXlsx,
};

/** A listing's bytes. The source is read only as fast as they are taken. */
export async function* writeListing(
  source: ReportSource,
  listing: Listing,
  form: ListingForm,
): AsyncIterable<Uint8Array> {
  const write = await WRITERS[form]();
  yield* write(source, listing);
}
