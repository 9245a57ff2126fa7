import type { Edition, Field } from "@/lib/engine/edition";
import { widthOf } from "@/lib/engine/records/record-image";
import { headingMatcher } from "./sheet/headings";
import { targetsOf } from "./sheet/spreadsheet-file";

const TEXT_FORMAT = "@";
const LONGEST_SHEET_NAME = 31;
/** Without it, Excel reads a CSV file in the local code page. */
const BYTE_ORDER_MARK = "\ufeff";

interface TemplateColumn {
  heading: string;
  field: Field;
}

/** In the order of the state's layout. A name that two fields share gives way to the id. */
export function columnsOf(edition: Edition): TemplateColumn[] {
  const match = headingMatcher(targetsOf(edition));
  return edition.fields
    .toSorted((a, b) => a.start - b.start)
    .map((field) => ({
      field,
      heading: match(field.name)?.id === field.id ? field.name : field.id,
    }));
}

function csvTemplate(columns: readonly TemplateColumn[]): Uint8Array {
  const headings = columns.map(({ heading }) => `"${heading.replaceAll('"', '""')}"`);
  return Buffer.from(`${BYTE_ORDER_MARK}${headings.join(",")}\r\n`);
}

/** Every column is text, so that Excel keeps leading zeros and long numbers as they are typed. */
async function workbookTemplate(
  title: string,
  columns: readonly TemplateColumn[],
): Promise<Uint8Array> {
  const { default: excel } = await import("exceljs");
  const workbook = new excel.Workbook();
  const name = title
    .replace(/[*?:\\/[\]']/g, " ")
    .slice(0, LONGEST_SHEET_NAME)
    .trim();
  const sheet = workbook.addWorksheet(name, { views: [{ state: "frozen", ySplit: 1 }] });
  sheet.columns = columns.map(({ heading, field }) => ({
    header: heading,
    width: Math.max(heading.length, widthOf(field)) + 3,
    style: { numFmt: TEXT_FORMAT },
  }));
  sheet.getRow(1).font = { bold: true };
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/** An empty spreadsheet for one format, with a column for each data element. */
export async function spreadsheetTemplate(
  edition: Edition,
  form: "csv" | "xlsx",
): Promise<Uint8Array> {
  const columns = columnsOf(edition);
  return form === "csv" ? csvTemplate(columns) : workbookTemplate(edition.format.name, columns);
}
