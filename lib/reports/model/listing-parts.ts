import { setImmediate as nextTurn } from "node:timers/promises";
import type { Edition } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { countsTowardsSchools } from "@/lib/engine/records/record-identity";
import { WHOLE_DISTRICT } from "@/lib/engine/rules/format-rules";
import { sumTotals } from "@/lib/engine/totals";
import { isListed, listedFindings } from "../listings";
import type { Listing, ReportSchool, ReportSource } from "../report";
import {
  listedFinding,
  listedRecord,
  type ListedFinding,
  type ListedRecord,
} from "./listed-record";
import { summarize, Tally, type Summary } from "./tally";

/** Read between pauses, which let other requests and the output's compression keep up. */
const ENTRIES_A_TURN = 20;

export interface SchoolSummary extends Summary {
  school: ReportSchool;
  errorFree: boolean;
}

export interface ListingTotals extends Summary {
  label: string;
  /** Empty if the listing is not by school. */
  schools: SchoolSummary[];
}

/** The body of a listing, in order. Every form is written from these, so their counts agree. */
export type ListingPart =
  | { type: "record"; record: ListedRecord }
  /** Without a school, it is about the whole district. */
  | { type: "aggregate"; school?: ReportSchool; finding: ListedFinding }
  | { type: "school-totals"; summary: SchoolSummary }
  | { type: "totals"; totals: ListingTotals };

async function* recordParts(
  source: ReportSource,
  listing: Listing,
  school: string | undefined,
  tallies: readonly Tally[],
): AsyncGenerator<ListingPart> {
  let read = 0;
  for (const entry of source.entries(school)) {
    if (read++ % ENTRIES_A_TURN === 0) await nextTurn();
    const findings = listedFindings(listing, source.edition, entry);
    if (findings.length === 0) continue;
    for (const tally of tallies) tally.records++;
    count(findings, tallies);
    yield { type: "record", record: listedRecord(source, entry, findings) };
  }
}

function count(findings: readonly Finding[], tallies: readonly Tally[]): void {
  for (const tally of tallies) {
    for (const { rule } of findings) tally.countFinding(rule);
  }
}

function* aggregateParts(
  { edition }: ReportSource,
  listing: Listing,
  { aggregates }: ReportSchool,
  tallies: readonly Tally[],
): Generator<Extract<ListingPart, { type: "aggregate" }>> {
  const listed = aggregates.filter((each) => isListed(listing, edition, each));
  count(listed, tallies);
  for (const aggregate of listed) {
    // An aggregate is about no one record, so it has no values to quote.
    yield { type: "aggregate", finding: listedFinding(edition, { ...aggregate, fields: [] }, "") };
  }
}

async function* schoolParts(
  source: ReportSource,
  listing: Listing,
  school: ReportSchool,
  overall: Tally,
): AsyncGenerator<ListingPart, SchoolSummary> {
  const tally = new Tally();
  yield* recordParts(source, listing, school.number, [tally, overall]);

  if (school.number !== WHOLE_DISTRICT) {
    for (const part of aggregateParts(source, listing, school, [tally, overall]))
      yield { ...part, school };
  }

  const hasListed = tally.byRule.size > 0;
  const hasDuplicates = listing === "edit-listing" && school.totals.duplicates > 0;
  const errorFree = !hasListed && !hasDuplicates;
  const summary = { ...summarize(source, listing, school.totals, tally), school, errorFree };
  if (hasListed) yield { type: "school-totals", summary };
  return summary;
}

export function isBySchool(listing: Listing, edition: Edition): boolean {
  return listing !== "duplicate-report" && countsTowardsSchools(edition);
}

/** Reads the source once, and holds no more than one record and each school's counts. */
export async function* listingParts(
  source: ReportSource,
  listing: Listing,
): AsyncGenerator<ListingPart> {
  const overall = new Tally();
  const schools: SchoolSummary[] = [];
  const district = source.schools.find(({ number }) => number === WHOLE_DISTRICT);
  if (district) yield* aggregateParts(source, listing, district, [overall]);
  if (isBySchool(listing, source.edition)) {
    for (const school of source.schools) {
      const summary = yield* schoolParts(source, listing, school, overall);
      if (school.totals.submitted > 0 || !summary.errorFree) schools.push(summary);
    }
  } else {
    yield* recordParts(source, listing, undefined, [overall]);
  }

  const sum = sumTotals(source.schools.map(({ totals }) => totals));
  const label = source.wholeDistrict ? "District totals" : "Totals for the schools covered";
  yield { type: "totals", totals: { ...summarize(source, listing, sum, overall), label, schools } };
}

/** "0021 Heron Bay Elementary", or the number alone if the name only repeats it. */
export function schoolLabel({ number, name }: Pick<ReportSchool, "number" | "name">): string {
  if (number === "") return "No school";
  return name === "" || name.endsWith(number) ? number : `${number} ${name}`;
}
