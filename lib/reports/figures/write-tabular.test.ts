import { buffer } from "node:stream/consumers";
import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import type { ListingForm } from "../report";
import { numberColumn, textColumn, type TabularReport, type TabularRow } from "./tabular-report";
import { writeTabular } from "./write-tabular";

const COLUMNS = [
  { ...textColumn("School", 6), inSection: true },
  textColumn("Name", 12),
  numberColumn("FTE", 12, 4),
];

function written(rows: TabularRow[], form: ListingForm, columns = COLUMNS) {
  const report: TabularReport = {
    ...{ title: "Totals", dataSet: "F00001", district: "District 03", survey: "2026-27" },
    createdAt: new Date("2026-10-20T12:00:00Z"),
    facts: [["Covers", "Everything"]],
    tables: [{ name: "Detail", columns, rows: () => rows }],
  };
  return buffer(writeTabular(report, form));
}

const ROWS = [
  { section: "School 0021", cells: ["0021", "=Reyes", 12_345_678] },
  { section: "School 0021", cells: ["0021", "Lund", -5] },
  { section: "School 0021", cells: ["0021", "Total", 12_345_673], isTotal: true },
];

test("every printed page has the headings, and each section counts its own pages", async () => {
  const many = Array.from({ length: 60 }, () => ({ section: "School 0031", cells: ["", "Ng", 1] }));
  const [about, ...pages] = String(await written([...ROWS, ...many], "txt")).split("\f");
  expect(about).toMatch(/Covers +Everything/);
  expect(pages.map((page) => /(School \d+) +(Page \d)/.exec(page)?.slice(1).join(" "))).toEqual([
    "School 0021 Page 1",
    "School 0031 Page 1",
    "School 0031 Page 2",
  ]);
  for (const page of pages) expect(page).toMatch(/^Name +FTE$/m);
  expect(pages[0]).toContain("=Reyes          1,234.5678\nLund               -0.0005\n");
});

test("columns too wide for the page wrap, and lose nothing", async () => {
  const columns = [textColumn("A", 100), textColumn("B", 100), numberColumn("C", 8)];
  const words = "word ".repeat(20).trim();
  const text = String(await written([{ cells: [words, words, 1000] }], "txt", columns));
  expect(text.match(/word/g)).toHaveLength(40);
  expect(Math.max(...text.split(/[\n\f]/).map(({ length }) => length))).toBeLessThanOrEqual(132);
});

test("CSV has exact figures, no totals and no formulas", async () => {
  expect(String(await written(ROWS, "csv"))).toBe(
    `\uFEFF"School","Name","FTE"\r\n"0021","'=Reyes",1234.5678\r\n"0021","Lund",-0.0005\r\n`,
  );
});

test("a workbook has numbers with their decimals, and says what it is", async () => {
  const workbook = await new ExcelJS.Workbook().xlsx.load((await written(ROWS, "xlsx")) as never);
  expect(workbook.worksheets.map(({ name }) => name)).toEqual(["Detail", "About"]);
  const { value, numFmt } = workbook.worksheets[0]!.getCell("C2");
  expect({ value, numFmt }).toEqual({ value: 1234.5678, numFmt: "#,##0.0000" });
});

test("a PDF has the pages of the text", async () => {
  expect((await written(ROWS, "pdf")).toString("latin1").match(/\/Type \/Page\n/g)).toHaveLength(2);
});
