import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { entry, exampleSource, finding, school } from "@/test/support/example-source";
import { forSchools, masked } from "../narrow-source";
import type { Listing, ReportSource } from "../report";
import { writeText } from "./write-text";

async function pagesOf(source: ReportSource, listing: Listing = "edit-listing"): Promise<string[]> {
  return (await text(writeText(source, listing))).split("\f");
}

function sectionOf(page: string): string | undefined {
  return page.split("\n")[2]?.replace(/ {2,}/, ", ");
}

describe("the edit listing", () => {
  it("marks each field in error, and explains each finding", async () => {
    const [, page] = await pagesOf(exampleSource());
    expect(page).toMatch(/ Line 2 -+ Record not loaded: rejected\n/);
    expect(page).toContain(
      [
        " District  School Number  Student    Last Name       Grade  FTE   Transaction",
        " 03        0021           000000002                  7      0834  A",
        "                                     *L1             *5",
        ' *5      Grade is "7". Message 5.',
        "         Remedy 5.",
        " *L1     Local rule. Last Name is blank. Message L1.",
      ].join("\n"),
    );
  });

  it("names the edition, the rules not checked and the time in Florida", async () => {
    const [legend] = await pagesOf(exampleSource());
    expect(legend).toContain(
      "Edition     2002-03, as 2003-04 has none of its own. Invented for tests.",
    );
    expect(legend).toContain("Known school. Not checked. Needs the school file.");
    expect(legend).toContain("Name needed (local rule)");
    expect(legend).toContain("10/20/2003 9:30 PM EDT");
  });

  it("starts each school on its own page 1, and keeps a record on one page", async () => {
    const many = Array.from({ length: 9 }, (_, line) => entry(line + 1, [finding("5", "grade")]));
    const last = entry(10, [finding("5", "grade")], { school: "0101" });
    const pages = await pagesOf(exampleSource({}, [...many, last]));
    expect(pages.map(sectionOf)).toEqual([
      "Legend, Page 1",
      "School 0021 Heron Elementary, Page 1",
      "School 0021 Heron Elementary, Page 2",
      "School 0101 Osprey Middle, Page 1",
      "Totals, Page 1",
    ]);
    expect(pages[2]?.split("\n")[4]).toContain("Line 8");
  });

  it("stays within 133 columns, whatever the values", async () => {
    const long = { ...finding("5", "lastName"), detail: "x".repeat(9000) };
    const source = exampleSource(
      { schools: [school("0021", "Long ".repeat(60), { submitted: 1, rejected: 1 })] },
      [entry(1, [long], { lastName: "a\r\n\f\tb" })],
    );
    const pages = await pagesOf(source);
    const lines = pages.join("\f").split("\n");
    expect(Math.max(...lines.map(({ length }) => length))).toBe(133);
    expect(Math.max(...pages.map((page) => page.split("\n").length - 1))).toBe(56);
    expect(pages[1]).toContain("a¤¤¤¤b");
  });

  it("does not call a school with a duplicate error-free", async () => {
    const totals = (await pagesOf(exampleSource({}, []))).at(-1);
    expect(totals).toMatch(/1 school with findings.*\n 0021 Heron Elementary +12 +10 +1 +1\n/);
    expect(totals).toMatch(/2 error-free schools.*\n 0101 Osprey Middle.*\n 0201 Tarpon High/);
  });

  it("says when the file is held, with the district's figures only on the whole listing", async () => {
    const held = exampleSource({
      file: { name: "clubs.txt", type: "initial", held: true },
      schools: [school("0021", "Heron Elementary", { submitted: 10, accepted: 8, rejected: 2 })],
    });
    expect((await pagesOf(held))[0]).toContain("are in error (2 of 10 records, 20.0%).");
    expect((await pagesOf(forSchools(held, ["0021"])))[0]).toContain("are in error. The district");
    expect((await pagesOf(exampleSource())).join()).not.toContain("held");
  });

  it("totals a batch by what it did", async () => {
    const totals = { submitted: 10, added: 4, changed: 3, deleted: 2, rejected: 1, nonFatal: 5 };
    const pages = await pagesOf(
      exampleSource({
        file: { name: "fixes.txt", type: "batch", held: false },
        schools: [school("0021", "Heron Elementary", totals)],
      }),
    );
    expect(pages.at(-1)?.replace(/\s+/g, " ")).toContain(
      "Read 10 Added 4 Changed 3 Deleted 2 Rejected 1 Duplicates 0 Applied with non-fatal errors 5",
    );
  });
});

describe("the duplicate report", () => {
  it("sets each duplicate over the record kept, with no school totals", async () => {
    const pages = await pagesOf(exampleSource(), "duplicate-report");
    expect(pages[1]).toContain("Line 5, a duplicate of line 1");
    expect(pages[1]).toMatch(/ Duplicate +03 +0021 +000000001 .*\n Kept +03 +0021 +000000001 /);
    expect(pages.join()).not.toContain("Heron");
  });

  it("masks both records and the message", async () => {
    const report = (await pagesOf(masked(exampleSource()), "duplicate-report")).join();
    expect(report.match(/\*{5}0001/g)).toHaveLength(3);
    expect(report).not.toContain("000000001");
  });
});

describe("the validation report", () => {
  it("shows the key and the pertinent fields, aggregates, and totals by rule", async () => {
    const [legend, , osprey, tarpon, totals] = await pagesOf(exampleSource(), "validation-report");
    expect(legend).toContain("Validation/exception report: Student Club");
    expect(legend).toContain("Nulls FTE on the record at the close.");
    expect(osprey).toContain(
      " Student    Last Name       FTE   FTE pending\n 000000007  Peña            0834  0834\n",
    );
    expect(tarpon).toMatch(/The school as a whole.*\n \*70 +Aggregate\. Message 70\./);
    expect(totals).toMatch(/\*50 +No match +2\n/);
  });

  it("gives a finding about the district a page of its own, and counts it for no school", async () => {
    const district = { ...school("", "Whole district", {}), aggregates: [finding("70")] };
    const source = exampleSource({ schools: [district, ...exampleSource().schools] });
    const pages = await pagesOf(source, "validation-report");
    expect(pages[1]).toMatch(/Whole district[^]*The district as a whole.*\n \*70/);
    expect(pages.at(-1)).toMatch(/\*70 +No members +2\n[^]*3 schools with findings/);
    expect(pages.join("")).not.toMatch(/no school/i);
  });

  it("prints a nulled field as question marks once final", async () => {
    const pages = await pagesOf(exampleSource({ final: true }), "validation-report");
    expect(pages[2]).toContain("FTE   FTE pending\n 000000007  Peña            ????  0834\n");
  });
});
