import type { SchoolScope } from "@/lib/domain/access/roles";
import type { RecordSet } from "@/lib/domain/state/compared-record";
import type { Agreement } from "@/lib/domain/state/reconciliation";
import { recordCountsOf, scopeParameter, WITHIN_SCOPE } from "../findings/counts";
import type { Survey } from "../handles/survey";
import type { StateDifference } from "./state-differences";

// The rows behind the counts. A record that agrees, or whose format the state has yet to load, has
// no row among the differences, so those are read from the records themselves.

export interface ComparedRow extends Pick<
  StateDifference,
  "id" | "school" | "record" | "image" | "held"
> {
  /** Null for a record that has no difference. */
  standing: Agreement | null;
  isUnsure: number | null;
}

export interface RowChoice {
  format: string;
  /** Whether the state has loaded a file of the format. */
  isLoaded: boolean;
  set: RecordSet;
  schools: SchoolScope;
  /** Rows come in order of school and id. */
  after?: Pick<ComparedRow, "school" | "id">;
  limit?: number;
}

const AS_IT_WAS_REJECTED = `
  exists (
    select 1 from state_errors e
    where (e.format, e.key, e.image) = (d.format, d.key, d.image) and is_open and verdict = 'rejected')`;

const DIFFERENCES_IN = {
  notSent: "standing = 'notSent'",
  rejectedByState: "standing = 'rejectedByState'",
  differs: "standing = 'differs'",
  onlyAtState: "standing = 'onlyAtState'",
  added: "record is not null and held is null",
  changed: "record is not null and held is not null",
  deleted: "standing = 'onlyAtState'",
  rejectedAgain: `standing = 'rejectedByState' and ${AS_IT_WAS_REJECTED}`,
} satisfies Partial<Record<RecordSet, string>>;
type SetOfDifferences = keyof typeof DIFFERENCES_IN;

const RECORDS_OF_SCHOOL = `
  select r.id, r.school, r.id record, r.image, d.held, d.standing, d.is_unsure isUnsure
  from records r indexed by records_school left join state_differences d on d.record = r.id
  where r.format = @format and r.school = @school and r.id > @id and r.status = 'accepted'
    and (@withDifferences or d.id is null)
  order by r.id`;

const START = { school: "", id: 0 };

/** A school at a time, so that no page reads past the records of schools that are not wanted. */
function* recordRows(survey: Survey, choice: RowChoice): Generator<ComparedRow> {
  const { format, set, schools, after = START } = choice;
  const withDifferences = Number(set === "accepted");
  const numbers = recordCountsOf(survey, schools, format).map(({ school }) => school);
  for (const school of numbers.filter((each) => each >= after.school).sort()) {
    const id = school === after.school ? after.id : 0;
    yield* survey.rows<ComparedRow>(RECORDS_OF_SCHOOL, { format, school, id, withDifferences });
  }
}

function differenceRows(
  survey: Survey,
  set: SetOfDifferences,
  { format, schools, after = START, limit = -1 }: RowChoice,
): Iterable<ComparedRow> {
  const sql = `
    select id, school, record, image, held, standing, is_unsure isUnsure from state_differences d
    where format = @format and ${DIFFERENCES_IN[set]} and ${WITHIN_SCOPE} and (school, id) > (@school, @id)
    order by school, id limit @limit`;
  return survey.rows<ComparedRow>(sql, { ...scopeParameter(schools), ...after, format, limit });
}

/** It may give more than `limit`, but reads them only as they are taken. */
export function comparedRows(survey: Survey, choice: RowChoice): Iterable<ComparedRow> {
  const { set, isLoaded } = choice;
  if (set === "accepted" || set === (isLoaded ? "agree" : "notSent"))
    return recordRows(survey, choice);
  return set === "agree" ? [] : differenceRows(survey, set, choice);
}

export function countDifferences(survey: Survey, format: string, set: SetOfDifferences): number {
  const sql = `select count(*) from state_differences d where format = ? and ${DIFFERENCES_IN[set]}`;
  return survey.statement<number>(sql).pluck().get(format) ?? 0;
}
