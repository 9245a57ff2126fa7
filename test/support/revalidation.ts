import { findingCounts, findings, recordCounts, records } from "@/db/survey/schema";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import { ReturnedFindings } from "@/lib/cycle/validating/returned-findings";
import type { FindingKind } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { MemoryRecords } from "@/lib/engine/records/memory-records";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { RECORD_STATUSES } from "@/lib/engine/totals";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredRecord } from "@/lib/store/records/records";

// A survey's derived data twice over: as it is stored, and as worked out afresh from the images.

interface PlacedFinding extends Finding<FindingKind> {
  record: number;
  format: string;
  school: string;
  excused: boolean;
}

type Placed = Pick<StoredRecord, "id" | "format" | "school" | "status" | "concern" | "key">;

/** Whether someone has accepted this exception on the values that it now rests on. */
export type IsAccepted = (record: StoredRecord, finding: Finding) => boolean;

function describeFinding(finding: Omit<PlacedFinding, "detail"> & { detail?: string | null }) {
  const { record, format, school, rule, kind, excused, fields, detail } = finding;
  return [record, format, school, rule, kind, excused, fields, detail].join("|");
}

function describeRecord({ id, format, school, status, concern, key }: Placed) {
  return [id, format, school, status, concern, key].join("|");
}

function tally(entries: [name: string, count: number][]) {
  const sums: Record<string, number> = {};
  for (const [name, count] of entries) if (count !== 0) sums[name] = (sums[name] ?? 0) + count;
  return sums;
}

function countName({
  format,
  school,
  rule,
  kind,
  excused,
}: Omit<PlacedFinding, "record" | "fields">) {
  return [format, school, rule, kind, excused].join("|");
}

export function storedState({ db }: Survey) {
  const byRule = db.select().from(findingCounts).all();
  const bySchool = db.select().from(recordCounts).all();
  return {
    records: db.select().from(records).all().map(describeRecord).sort(),
    findings: db.select().from(findings).all().map(describeFinding).sort(),
    findingCounts: Object.fromEntries(byRule.map((row) => [countName(row), row.count])),
    recordCounts: tally(
      bySchool.flatMap(({ format, school, ...counts }) =>
        Object.entries(counts).map(([name, count]): [string, number] => [
          `${format}|${school}|${name}`,
          count,
        ]),
      ),
    ),
    placesCounted: bySchool.length,
  };
}

function homeSchoolOf(person: string, all: StoredRecord[], home: FormatRules): string | undefined {
  const theirs = all.filter(
    ({ format, image }) => format === home.format && home.links.person(image) === person,
  );
  const best = RECORD_STATUSES.find((each) => theirs.some(({ status }) => status === each));
  const chosen = theirs.filter(({ status }) => status === best);
  return chosen.map(({ image }) => home.links.school(image)).sort()[0];
}

export type LastSchools = Map<string, string>;

const accounts = new WeakMap<object, LastSchools>();

/** By pupil, the school that each had when they were last noted to have a pupil record. */
export function lastSchoolsIn({ installation }: Survey): LastSchools {
  if (!accounts.has(installation)) accounts.set(installation, new Map());
  return accounts.get(installation)!;
}

/** To be called between any two changes to a survey of the small formats. */
export function noteSchools(survey: Survey) {
  const home = survey.rules().of("pupil");
  const all = survey.db.select().from(records).all();
  for (const { image } of all.filter(({ format }) => format === home.format)) {
    const person = home.links.person(image);
    lastSchoolsIn(survey).set(person, homeSchoolOf(person, all, home)!);
  }
}

function schoolOf(
  record: StoredRecord,
  all: StoredRecord[],
  rules: SurveyRules,
  last: LastSchools,
) {
  const { edition, links } = rules.of(record.format);
  if (!edition.schoolFrom) return links.school(record.image);
  const person = links.person(record.image);
  return homeSchoolOf(person, all, rules.of(edition.schoolFrom)) ?? last.get(person) ?? "";
}

function concernOf(found: PlacedFinding[]) {
  const open = found.filter(({ excused }) => !excused).map(({ kind }) => kind);
  return (["validation", "exception"] as const).find((kind) => open.includes(kind)) ?? "none";
}

function countersOf({ status, concern }: Placed) {
  const also = { none: [], validation: ["withValidations"], exception: ["withExceptions"] };
  return [status === "duplicate" ? "duplicates" : status, ...also[concern]];
}

export function revalidatedState(survey: Survey, isAccepted: IsAccepted = () => false) {
  const rules = new SurveyRules(survey.rules().catalog, survey.rules().circumstances);
  const all = survey.db.select().from(records).orderBy(records.id).all();
  const stored = survey.db.select().from(findings).all();
  const source = new MemoryRecords();
  for (const { format, image, status } of all) {
    if (status === "accepted") source.add(rules.edition(format), image);
  }

  // Asked afresh of every record, where the ledger asks only of those that a change touches.
  const fromState = new ReturnedFindings(survey, false);
  const found: PlacedFinding[] = [];
  const placed = all.map((record): Placed => {
    const { id, format, image, status } = record;
    const school = schoolOf(record, all, rules, lastSchoolsIn(survey));
    // Reject rules judge a record on arrival, so their findings are taken as they were stored.
    const broken =
      status === "accepted"
        ? rules.of(format).validate(image, source)
        : (stored.filter(
            (row) => row.record === id && ["reject", "duplicate"].includes(row.kind),
          ) as Finding[]);
    if (status !== "accepted" && broken.length === 0) throw new Error(`No reason for record ${id}`);
    const own = broken.map((finding) => ({
      ...finding,
      ...{ record: id, format, school },
      excused: finding.kind === "exception" && isAccepted(record, finding),
    }));
    found.push(...own);
    for (const returned of fromState.dueOn(record, broken))
      found.push({ ...returned, record: id, format, school, excused: false });
    return { ...record, school, concern: concernOf(own), key: rules.of(format).keyOf(image) };
  });
  for (const format of survey.arrivedFormats()) {
    const schools = new Set([...rules.schoolNames().keys(), ...source.schools(format)]);
    for (const finding of rules.of(format).validateDistrict(schools, source)) {
      found.push({ ...finding, record: 0, format, school: "", excused: false });
    }
    for (const school of schools) {
      for (const finding of rules.of(format).validateSchool(school, source)) {
        found.push({ ...finding, record: 0, format, school, excused: false });
      }
    }
  }

  return {
    records: placed.map(describeRecord).sort(),
    findings: found.map(describeFinding).sort(),
    findingCounts: tally(found.map((finding) => [countName(finding), 1])),
    recordCounts: tally(
      placed.flatMap((record) =>
        countersOf(record).map((name): [string, number] => [
          `${record.format}|${record.school}|${name}`,
          1,
        ]),
      ),
    ),
    placesCounted: new Set(placed.map(({ format, school }) => `${format}|${school}`)).size,
  };
}
