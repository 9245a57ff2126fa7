import type { Edition } from "@/lib/engine/edition";
import { findRule, LAYOUT_RULE, type Finding } from "@/lib/engine/finding";
import { transactionOf } from "@/lib/engine/records/record-identity";
import type { StoredRisk } from "@/lib/store/funding/fte-risks";
import type { StoredRecord } from "@/lib/store/records/records";
import { claimOf, fundingFields, type Claim } from "./claim";

export interface JudgedRecord {
  record: StoredRecord;
  edition: Edition;
  findings: readonly Finding[];
}

/** A broken rule that keeps FTE from being funded. */
export interface Cause {
  record: StoredRecord;
  rule: string;
}

export interface Risk {
  row: StoredRisk;
  /** The record is counted once, under the first. */
  causes: Cause[];
}

const UNREADABLE: Claim = { program: "", grade: "", fte: 0 };

function nullingsOf(
  { record, edition, findings }: JudgedRecord,
  target: StoredRecord,
): (Cause & { field: string })[] {
  // After the close an update can be refused for a nulling validation, and then it changes nothing.
  if (record.status !== "accepted") return [];
  return findings.flatMap(({ rule }) => {
    const { field, across, format = record.format } = findRule(edition, rule)?.nulls ?? {};
    const reaches = format === target.format && (across === "person" || record.id === target.id);
    return field !== undefined && reaches ? [{ record, rule, field }] : [];
  });
}

/** A rejected record loses nothing if another with its key is accepted, or if it only deletes. */
function isLost({ record, edition }: JudgedRecord, all: readonly JudgedRecord[]): boolean {
  const rivals = all
    .filter(({ record: { format, key } }) => format === record.format && key === record.key)
    .filter((each) => each.record.status !== "duplicate")
    .filter((each) => transactionOf(edition, each.record.image) !== "D")
    .map((each) => each.record);
  return rivals[0] === record && rivals.every(({ status }) => status === "rejected");
}

function riskTo(judged: JudgedRecord, all: readonly JudgedRecord[]): Risk | undefined {
  const { record, edition, findings } = judged;
  const fields = fundingFields(edition);
  if (!fields) return undefined;
  const isAccepted = record.status === "accepted";
  if (!isAccepted && !isLost(judged, all)) return undefined;

  // A record's own errors come before those that reach it from the person's other records.
  const others = record.person === "" ? [] : all.filter((each) => each !== judged);
  const nullings = isAccepted
    ? [judged, ...others].flatMap((each) => nullingsOf(each, record))
    : [];
  const nulled = [...new Set(nullings.map(({ field }) => field))];
  const funds = Object.values(fields).map(({ id }) => id);
  const causes = isAccepted
    ? nullings.filter(({ field }) => funds.includes(field))
    : findings.slice(0, 1).map(({ rule }) => ({ record, rule }));
  const [first] = causes;
  if (!first) return undefined;

  const isMisfit = findings.some(({ rule }) => rule === LAYOUT_RULE.number);
  const { program, grade, fte } = isMisfit ? UNREADABLE : claimOf(fields, record.image);
  const row: StoredRisk = {
    record: record.id,
    person: record.person,
    school: record.school,
    program,
    grade,
    fte,
    standing: isAccepted ? "nulled" : "rejected",
    fields: nulled,
    cause: first.record.id,
    format: first.record.format,
    rule: first.rule,
  };
  return { row, causes };
}

/** The records whose FTE is at risk. Give it all of one person's records, in order of id. */
export function risksAmong(records: readonly JudgedRecord[]): Risk[] {
  return records.flatMap((each) => riskTo(each, records) ?? []);
}
