import { URGENCY, type OpenFinding } from "@/lib/domain/counts";
import type { FindingKind } from "@/lib/engine/edition";
import { INSERT } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";
import type { StoredRecord } from "../records/records";
import type { FindingOwner, StoredAge } from "./cleared-findings";

const ADD = `
  ${INSERT} findings (record, format, school, rule, kind, urgency, excused, fields, detail, raised, returned)
  values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

export function addFinding(
  survey: Survey,
  { id, format, school }: FindingOwner,
  { rule, kind, excused = false, fields, detail }: OpenFinding<FindingKind>,
  { raised, returned }: StoredAge,
): void {
  survey
    .statement(ADD)
    .run(
      [id, format, school, rule, kind, URGENCY[kind], Number(excused)],
      [JSON.stringify(fields), detail ?? null, raised, returned],
    );
}

export function dropFindingsOf(survey: Survey, record: number): void {
  survey.statement("delete from findings where record = ?").run(record);
}

export function dropAggregatesOf(survey: Survey, format: string, school: string): void {
  const sql = "delete from findings where record = 0 and +format = ? and +school = ?";
  survey.statement(sql).run(format, school);
}

export function recordsWithFindings(survey: Survey, format: string): Set<number> {
  const sql = "select record from findings where format = ?";
  return new Set(survey.statement<number>(sql).pluck().all(format));
}

export function storedAgeOf(survey: Survey, record: number, rule: string): StoredAge | undefined {
  const sql = "select raised, returned from findings where record = ? and rule = ?";
  return survey.statement<StoredAge>(sql).get(record, rule);
}

const EXCUSED = "select record || ' ' || rule from findings where excused = 1 and +format = ?";

/** A format's accepted exceptions, each as its record's id and its rule, with a space between. */
export function excusedIn(survey: Survey, format: string): Set<string> {
  return new Set(survey.statement<string>(EXCUSED).pluck().all(format));
}

/** A format's records that have a finding of this kind. */
export function recordsWithKind(survey: Survey, format: string, kind: string): StoredRecord[] {
  const sql =
    "select * from records where id in (select record from findings where format = ? and kind = ?)";
  return survey.statement<StoredRecord>(sql).all(format, kind);
}
