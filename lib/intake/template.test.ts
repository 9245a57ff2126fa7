import excel from "exceljs";
import { expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { readText } from "@/lib/engine/records/record-image";
import { csv, editionOf, PAYROLL, read, record } from "@/test/support/example-files";
import { spreadsheetTemplate } from "./template";

const catalog = builtInCatalog();
const EDITIONS = catalog
  .formatIds()
  .flatMap((format) => catalog.years(format).map((year) => [format, year] as const));

test.each(EDITIONS)(
  "the %s %s template, filled in, gives the record back",
  async (format, year) => {
    const edition = editionOf(format, year);
    const image = record(edition);
    const cells = edition.fields
      .toSorted((a, b) => a.start - b.start)
      .map((field) => readText(image, field));
    const filled = Buffer.concat([
      await spreadsheetTemplate(edition, "csv"),
      Buffer.from(csv([cells])),
    ]);
    expect((await read(filled, edition)).records).toEqual([{ line: 2, image }]);
  },
);

test("the workbook's columns are text, headed by name in the layout's order", async () => {
  const template = await spreadsheetTemplate(PAYROLL, "xlsx");
  const book = await new excel.Workbook().xlsx.load(new Uint8Array(template).buffer);
  const sheet = book.getWorksheet("Staff Payroll");
  expect([1, 2].map((column) => sheet?.getCell(1, column).value)).toEqual([
    "District Number",
    "Social Security Number",
  ]);
  expect(sheet?.columns.map(({ style }) => style?.numFmt)).toEqual(PAYROLL.fields.map(() => "@"));
  expect((await read(template, PAYROLL)).records).toEqual([]);
});
