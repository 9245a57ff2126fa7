import type { clearedFindings } from "@/db/survey/history-schema";
import { INSERT, UPDATE } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";
import type { StoredRecord } from "../records/records";

export type FindingOwner = Pick<StoredRecord, "id" | "format" | "school">;

export type ClearedFinding = typeof clearedFindings.$inferSelect;

export type StoredAge = Pick<ClearedFinding, "raised" | "returned">;

export type FindingIdentity = Pick<ClearedFinding, "record" | "format" | "school" | "rule">;

export type AgedFinding = FindingIdentity &
  StoredAge &
  Pick<ClearedFinding, "kind"> & { excused: number };

const OF_OWNER = "record = @record and (record <> 0 or (+format = @format and +school = @school))";

const STORED = `
  select record, format, school, rule, kind, excused, raised, returned from findings where ${OF_OWNER}`;

const CLEARINGS = `
  select * from cleared_findings
  where ${OF_OWNER} and rule = @rule order by id desc`;

const ADD = `
  ${INSERT} cleared_findings (record, format, school, rule, kind, raised, returned, cleared, ending, reopened)
  values (@record, @format, @school, @rule, @kind, @raised, @returned, ?, ?, 0)`;

const SET_REOPENED = `${UPDATE} cleared_findings set reopened = ? where id = ?`;

const DROP = "delete from cleared_findings where id = ?";

export function agedFindingsOf(
  survey: Survey,
  { id: record, format, school }: FindingOwner,
): AgedFinding[] {
  return survey.statement<AgedFinding>(STORED).all({ record, format, school });
}

/** The latest first. */
export function clearingsOf(survey: Survey, identity: FindingIdentity): ClearedFinding[] {
  return survey.statement<ClearedFinding>(CLEARINGS).all(identity);
}

export function addClearing(
  survey: Survey,
  finding: AgedFinding,
  change: number,
  ending: ClearedFinding["ending"],
): void {
  survey.statement(ADD).run(change, ending, finding);
}

export function setReopened(survey: Survey, clearing: number, reopened: boolean): void {
  survey.statement(SET_REOPENED).run(Number(reopened), clearing);
}

export function dropClearing(survey: Survey, clearing: number): void {
  survey.statement(DROP).run(clearing);
}
