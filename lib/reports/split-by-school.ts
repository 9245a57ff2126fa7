import { countsTowardsSchools } from "@/lib/engine/records/record-identity";
import { zipStream } from "@/lib/support/zip-stream";
import { reportFileName, safeFileName } from "./file-name";
import { listingParts } from "./model/listing-parts";
import { forSchools } from "./narrow-source";
import type { Listing, ListingForm, ReportSource } from "./report";
import { writeListing } from "./write-listing";

async function listsAnything(source: ReportSource, listing: Listing): Promise<boolean> {
  for await (const { type } of listingParts(source, listing)) {
    if (type === "record" || type === "aggregate") return true;
  }
  return false;
}

/** A wrong school number can hold anything, and two of them can come to the same safe name. */
function unusedName(stem: string, used: Set<string>): string {
  let name = stem;
  for (let copy = 2; used.has(name.toUpperCase()); copy++) name = `${stem}-${copy}`;
  used.add(name.toUpperCase());
  return name;
}

/** A zip with one report for each school that has something listed or, if none has, one that says so. */
export async function* writeListingsBySchool(
  source: ReportSource,
  listing: Listing,
  form: ListingForm,
): AsyncIterable<Uint8Array> {
  const dataSet = reportFileName(source.survey, source.edition.format, listing);
  const members = new Map<string, ReportSource>();
  const used = new Set<string>();
  for (const { number, totals } of source.schools) {
    const school = forSchools(source, [number]);
    if (!(await listsAnything(school, listing))) continue;
    const isDistrict = totals.submitted === 0 || !countsTowardsSchools(source.edition);
    const place = number || (isDistrict ? "district" : "no-school");
    const stem = unusedName(safeFileName(`${dataSet}.${place}`), used);
    members.set(`${stem}.${form}`, school);
  }
  if (members.size === 0) members.set(`${dataSet}.nothing-listed.${form}`, source);

  yield* zipStream(
    [...members].map(([name, school]) => [name, () => writeListing(school, listing, form)]),
    source.createdAt,
  );
}
