import { buffer } from "node:stream/consumers";
import { inflateSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { entry, exampleSource, finding } from "@/test/support/example-source";
import { LISTING_FORMS, type Listing, type ReportEntry, type ReportSource } from "./report";
import { writeXlsx } from "./spreadsheet/write-xlsx";
import { writeListing } from "./write-listing";

type Row = Record<string, unknown>;

async function text(source: ReportSource, listing: Listing): Promise<string> {
  return (await buffer(writeListing(source, listing, "txt"))).toString();
}

async function csv(source: ReportSource, listing: Listing): Promise<Row[]> {
  return parse<Row>(await buffer(writeListing(source, listing, "csv")), {
    columns: true,
    bom: true,
  });
}

async function workbook(bytes: AsyncIterable<Uint8Array>): Promise<ExcelJS.Workbook> {
  return new ExcelJS.Workbook().xlsx.load(new Uint8Array(await buffer(bytes)).buffer);
}

function rowsOf(book: ExcelJS.Workbook, name: string): Row[] {
  const [headings = [], ...rows] = book.getWorksheet(name)!.getSheetValues().slice(1) as string[][];
  return rows.map((row) => Object.fromEntries(headings.flatMap((each, at) => [[each, row[at]]])));
}

/** The strings that a PDF draws, in order. */
async function pdfStrings(source: ReportSource, listing: Listing): Promise<string[]> {
  const file = (await buffer(writeListing(source, listing, "pdf"))).toString("latin1");
  const pages = [...file.matchAll(/\nstream\n(.*?)\nendstream/gs)].map(([, stream]) =>
    inflateSync(Buffer.from(stream!, "latin1")).toString("latin1"),
  );
  return [...pages.join("").matchAll(/Tm \((.*)\) Tj/g)].map(([, drawn]) => drawn!);
}

describe("the four forms", () => {
  it.each<[Listing, Record<string, number>, string[]]>([
    ["edit-listing", { Submitted: 25, Accepted: 22, Rejected: 2, Duplicates: 1 }, ["5", "L1", "5"]],
    ["duplicate-report", { Read: 25, "Passed to the edit": 24, Duplicates: 1 }, ["14"]],
    ["validation-report", { "Records listed": 3, Findings: 5 }, ["50", "50", "51", "60", "70"]],
    ["exception-report", { "Records checked": 22, "Records listed": 1, Findings: 1 }, ["60"]],
    ["table-error-listing", { "Records listed": 1, Findings: 1 }, ["51"]],
  ])("agree on the findings and totals of the %s", async (listing, totals, rules) => {
    const source = exampleSource();
    const printed = await text(source, listing);
    const drawn = await pdfStrings(source, listing);
    const book = await workbook(writeListing(source, listing, "xlsx"));
    const remedies = (all: string) => [...all.matchAll(/Remedy (\w+)\./g)].map(([, rule]) => rule);

    expect(remedies(printed)).toEqual(rules);
    expect(remedies(drawn.join())).toEqual(rules);
    expect((await csv(source, listing)).map((row) => row.Rule)).toEqual(rules);
    expect(rowsOf(book, "Findings").map((row) => row.Rule)).toEqual(rules);

    expect(rowsOf(book, "Totals")[0]).toMatchObject(totals);
    const drawnTotals = drawn.slice(drawn.indexOf("District totals"));
    for (const [label, count] of Object.entries(totals)) {
      expect(printed.split("District totals")[1]).toMatch(new RegExp(`\n ${label} +${count}\n`));
      expect(drawnTotals[drawnTotals.indexOf(label) + 1]).toBe(String(count));
    }
  });

  it.each(LISTING_FORMS)(
    "reads the source only as fast as %s is taken, and lets it go",
    async (form) => {
      const reading = { count: 0, closed: false };
      function* entries(): Generator<ReportEntry> {
        try {
          while (reading.count < 200_000) yield entry(++reading.count, [finding("5", "grade")]);
        } finally {
          reading.closed = true;
        }
      }
      let bytes = 0;
      for await (const chunk of writeListing(exampleSource({ entries }), "edit-listing", form)) {
        bytes += chunk.length;
        if (bytes > 20_000) break;
      }
      expect(reading.count).toBeLessThan(20_000);
      expect(reading.closed).toBe(true);
    },
  );

  it.each(LISTING_FORMS)("fails, rather than ending %s early, if the source does", async (form) => {
    const entries = (): never => {
      throw new Error("The disk is gone.");
    };
    const written = buffer(writeListing(exampleSource({ entries }), "edit-listing", form));
    await expect(written).rejects.toThrow("The disk is gone.");
  });
});

describe("spreadsheets", () => {
  const awkward = exampleSource({}, [
    entry(1, [finding("L1", "lastName")], { lastName: '=SUM(A1,"2")' }),
    entry(2, [finding("L1", "lastName")], { lastName: "Two\nli\0nes" }),
  ]);

  it("keeps identifiers as text, and makes no formula, in a workbook", async () => {
    const book = await workbook(writeListing(awkward, "edit-listing", "xlsx"));
    expect(rowsOf(book, "Findings")).toMatchObject([
      { School: "0021", Line: 1, Student: "000000001", "Last Name": '=SUM(A1,"2")' },
      { Kind: "Reject (local)", "Last Name": "Two¤li¤nes" },
    ]);
    expect(book.worksheets[0]).toMatchObject({
      views: [{ state: "frozen", ySplit: 1 }],
      autoFilter: "A1:L1",
    });
  });

  it("defuses formulas and line breaks in CSV", async () => {
    expect(await csv(awkward, "edit-listing")).toMatchObject([
      { School: "0021", Student: "000000001", "Last Name": `'=SUM(A1,"2")` },
      { "Last Name": "Two¤li¤nes" },
    ]);
  });

  it("gives no count for a rule that was not checked", async () => {
    const book = await workbook(writeListing(awkward, "edit-listing", "xlsx"));
    expect(rowsOf(book, "Legend").slice(0, 3)).toMatchObject([
      { Rule: "4", Findings: undefined, Notes: "Not checked. Needs the school file." },
      { Rule: "5", Findings: 0 },
      { Rule: "L1", Findings: 2 },
    ]);
  });

  it("goes on to another sheet when one is full", async () => {
    const book = await workbook(writeXlsx(exampleSource(), "validation-report", 2));
    expect(book.worksheets.map(({ name, rowCount }) => [name, rowCount]).slice(0, 4)).toEqual([
      ["Findings", 3],
      ["Findings 2", 3],
      ["Findings 3", 2],
      ["Totals", 5],
    ]);
  });

  it("shows what the close nulled, and the value that is pending", async () => {
    expect(await csv(exampleSource({ final: true }), "table-error-listing")).toMatchObject([
      { Rule: "51", Nulled: "FTE", Pending: "0834" },
    ]);
  });
});

it("draws any name in a PDF without breaking its syntax", async () => {
  const source = exampleSource({}, [entry(1, [finding("5")], { lastName: "Peña) Ő’R\\李" })]);
  expect(await pdfStrings(source, "edit-listing")).toContain("Peña\\) O'R\\\\¤");
});
