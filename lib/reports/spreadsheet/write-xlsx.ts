import { frontMatter } from "../model/front-matter";
import { listingParts } from "../model/listing-parts";
import { readyChunks } from "../ready-chunks";
import type { Listing, ReportSource } from "../report";
import { closingSheets } from "./closing-sheets";
import { findingTable } from "./finding-table";
import { SheetWriter } from "./sheet-writer";
import { MOST_ROWS, startWorkbook } from "./workbook";

export async function* writeXlsx(
  source: ReportSource,
  listing: Listing,
  rowsToASheet = MOST_ROWS,
): AsyncGenerator<Buffer> {
  const { workbook, output, finish } = startWorkbook(source.createdAt);
  const table = findingTable(source, listing);
  let sheet = new SheetWriter(workbook, "Findings", table.columns);
  let written = 0;
  for await (const part of listingParts(source, listing)) {
    for (const row of table.rowsOf(part)) {
      if (written > 0 && written % rowsToASheet === 0) {
        sheet.end();
        sheet = new SheetWriter(workbook, `Findings ${written / rowsToASheet + 1}`, table.columns);
      }
      sheet.add(row);
      written++;
    }
    if (part.type === "totals") {
      for (const { name, columns, rows } of closingSheets(
        frontMatter(source, listing),
        part.totals,
      )) {
        sheet.end();
        sheet = new SheetWriter(workbook, name, columns);
        for (const row of rows) sheet.add(row);
      }
    }
    yield* readyChunks(output);
  }
  yield* finish();
}
