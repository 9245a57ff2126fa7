import { buffer, text } from "node:stream/consumers";
import { expect, it } from "vitest";
import yauzl from "yauzl";
import { entry, exampleSource, finding, school } from "@/test/support/example-source";
import { forSchools } from "./narrow-source";
import type { Listing, ReportEntry, ReportSource } from "./report";
import { writeListingsBySchool } from "./split-by-school";

async function unzipped(source: ReportSource, listing: Listing): Promise<Map<string, string>> {
  const bytes = await buffer(writeListingsBySchool(source, listing, "txt"));
  const zip = await yauzl.fromBufferPromise(bytes);
  const members = new Map<string, string>();
  for await (const member of zip.eachEntry()) {
    members.set(member.fileName, await text(await zip.openReadStreamPromise(member)));
  }
  return members;
}

it("gives each school that has something listed a report of its own records", async () => {
  const members = await unzipped(exampleSource(), "edit-listing");
  expect([...members.keys()]).toEqual([
    "DPS03.GQ.F70001.Y03042.0021.txt",
    "DPS03.GQ.F70001.Y03042.0101.txt",
  ]);
  const [heron] = members.values();
  expect(heron).toContain("School 0021 only");
  expect(heron).not.toMatch(/Osprey|District totals/);
});

it("names members safely and distinctly, even with no data set number", async () => {
  const numbers = ["", "/..\\", ":..?"];
  const source = exampleSource(
    { schools: numbers.map((number) => school(number, "", { submitted: 1 })) },
    numbers.map((number) => entry(1, [finding("60")], { school: number })),
  );
  expect([...(await unzipped(source, "exception-report")).keys()]).toEqual([
    "DPS03.GQ.student-club.exception-report.Y03042.no-school.txt",
    "DPS03.GQ.student-club.exception-report.Y03042._.._.txt",
    "DPS03.GQ.student-club.exception-report.Y03042._.._-2.txt",
  ]);
});

it("holds one report that says so when nothing is listed", async () => {
  const members = await unzipped(exampleSource({}, []), "edit-listing");
  expect([...members.keys()]).toEqual([expect.stringMatching(/\.nothing-listed\.txt$/)]);
  expect([...members.values()][0]).toContain("District totals");
});

it("fails if a school's report does", async () => {
  function* entries(): Generator<ReportEntry> {
    yield entry(1, [finding("5")]);
    throw new Error("The disk is gone.");
  }
  const zip = writeListingsBySchool(exampleSource({ entries }), "edit-listing", "txt");
  await expect(buffer(zip)).rejects.toThrow("The disk is gone.");
});

it("reads the source only as fast as the zip is taken, and lets it go", async () => {
  const reading = { count: 0, open: 0 };
  function* entries(): Generator<ReportEntry> {
    reading.open++;
    try {
      while (reading.count < 200_000) yield entry(++reading.count, [finding("5")]);
    } finally {
      reading.open--;
    }
  }
  const source = exampleSource({ entries, schools: [school("0021", "Heron", {})] });
  let bytes = 0;
  for await (const chunk of writeListingsBySchool(source, "edit-listing", "csv")) {
    bytes += chunk.length;
    if (bytes > 5_000) break;
  }
  await expect.poll(() => reading.open).toBe(0);
  expect(reading.count).toBeLessThan(20_000);
});

it("cannot widen a source that has been narrowed", () => {
  const narrowed = forSchools(exampleSource(), ["0101", "0201"]);
  expect([...narrowed.entries()].map(({ line }) => line)).toEqual([3, 7, 8]);
  expect([...narrowed.entries("0021")]).toEqual([]);
  expect([...forSchools(narrowed, ["0021"]).entries()]).toEqual([]);
});
