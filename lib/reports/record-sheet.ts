import type { Edition } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";
import { columnsOf } from "@/lib/intake/template";
import { csvLines } from "./spreadsheet/csv-lines";

/** Records as a CSV file under the template's headings, so that it can be sent again as it is. */
export function recordSheet(edition: Edition, images: Iterable<string>): Iterable<string> {
  const columns = columnsOf(edition);
  function* rows(): Generator<string[]> {
    yield columns.map(({ heading }) => heading);
    for (const image of images) yield columns.map(({ field }) => displayValue(image, field));
  }
  return csvLines(rows());
}
