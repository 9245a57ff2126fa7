import { stateFormats, type stateDifferences } from "@/db/survey/state-schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Disagreement } from "@/lib/domain/state/reconciliation";
import { scopeParameter, WITHIN_SCOPE } from "../findings/counts";
import type { Survey } from "../handles/survey";

export type StateDifference = typeof stateDifferences.$inferSelect;

type Row = Omit<StateDifference, "isRejected" | "isUnsure"> &
  Record<"isRejected" | "isUnsure", number>;

const SELECT = `
  select id, format, key, standing, record, image, school, fte, held, held_school heldSchool,
    held_fte heldFte, is_rejected isRejected, is_unsure isUnsure
  from state_differences`;
const PUT = `
  replace into state_differences (is_rejected, is_unsure, id, format, key, standing, record, image,
    school, fte, held, held_school, held_fte)
  values (?, ?, nullif(@id, 0), @format, @key, @standing, @record, @image, @school, @fte, @held,
    @heldSchool, @heldFte)`;

function fromRow(row: Row): StateDifference {
  return { ...row, isRejected: row.isRejected === 1, isUnsure: row.isUnsure === 1 };
}

/** For each format that has been sent or answered, whether the state has loaded a file of it. */
export function loadedAtState(survey: Survey): Map<string, boolean> {
  const rows = survey.statement<[string, number]>("select * from state_formats").raw().all();
  return new Map(rows.map(([format, isLoaded]) => [format, isLoaded === 1]));
}

/** Those that have arrived, and any that the state may hold although every extract was taken back. */
export function formatsInExchange(survey: Survey): string[] {
  return [...new Set([...survey.arrivedFormats(), ...loadedAtState(survey).keys()])];
}

export function hasDifferences(survey: Survey, format: string): boolean {
  const sql = "select 1 from state_differences where format = ? and standing is not null";
  return survey.statement(sql).get(format) !== undefined;
}

/** Forgets how a format differs, so that it can be said anew. */
export function resetDifferences(survey: Survey, format: string, isLoaded: boolean): void {
  survey.statement("delete from state_differences where format = ?").run(format);
  survey.db
    .insert(stateFormats)
    .values({ format, isLoaded })
    .onConflictDoUpdate({ target: stateFormats.format, set: { isLoaded } })
    .run();
}

export function differenceOf(survey: Survey, record: number): StateDifference | undefined {
  const row = survey.statement<Row>(`${SELECT} where record = ?`).get(record);
  return row && fromRow(row);
}

export function differencesWithKey(survey: Survey, format: string, key: string): StateDifference[] {
  const sql = `${SELECT} where format = ? and key = ? order by id`;
  return survey.statement<Row>(sql).all(format, key).map(fromRow);
}

/** Those that have either side at one of these schools, by school and key. */
export function* differencesOfFormat(
  survey: Survey,
  format: string,
  scope: SchoolScope,
): Generator<StateDifference> {
  const sql = `${SELECT}
    where format = @format and standing is not null and (${WITHIN_SCOPE} or held_school <> school)
    order by school, key`;
  for (const row of survey.rows<Row>(sql, { ...scopeParameter(scope), format })) yield fromRow(row);
}

/** With the id 0 it is added. */
export function putDifference(survey: Survey, difference: StateDifference): void {
  survey.statement(PUT).run(Number(difference.isRejected), Number(difference.isUnsure), difference);
}

export function dropDifference(survey: Survey, id: number): void {
  survey.statement("delete from state_differences where id = ?").run(id);
}

export interface Transaction {
  code: "A" | "C" | "D";
  /** Null for a delete. */
  record: number | null;
  image: string;
}

const TRANSACTIONS = `
  select iif(record is null, 'D', iif(held is null, 'A', 'C')) code, record, coalesce(image, held) image
  from state_differences where format = @format and standing is not null order by code desc, key`;

/** The deletes, changes and adds that would make the state's copy ours, in that order. */
export function transactionsOf(survey: Survey, format: string): Iterable<Transaction> {
  return survey.rows<Transaction>(TRANSACTIONS, { format });
}

export interface DifferenceCount {
  format: string;
  school: string;
  standing: Disagreement;
  records: number;
  fte: number;
}

export function differenceCounts(survey: Survey, scope: SchoolScope): DifferenceCount[] {
  const sql = `
    select format, school, standing, count(*) records, sum(fte) fte
    from state_differences where standing is not null and ${WITHIN_SCOPE} group by 1, 2, 3`;
  return survey.statement<DifferenceCount>(sql).all(scopeParameter(scope));
}

/** The FTE on the state's side of the differences, by the school that the state has. */
export function heldFteCounts(
  survey: Survey,
  scope: SchoolScope,
): { format: string; school: string; fte: number }[] {
  const sql = `
    select * from (
      select format, held_school school, sum(held_fte) fte
      from state_differences where held_fte <> 0 group by 1, 2
    ) where ${WITHIN_SCOPE}`;
  return survey
    .statement<{ format: string; school: string; fte: number }>(sql)
    .all(scopeParameter(scope));
}

/** The records that the state is known to hold, and that are not ours. */
export function heldOtherwise(
  survey: Survey,
  format: string,
  scope: SchoolScope,
): Iterable<{ key: string; held: string }> {
  const sql = `
    select key, held from state_differences
    where format = @format and held is not null and not is_unsure and ${WITHIN_SCOPE} order by key`;
  return survey.rows(sql, { format, ...scopeParameter(scope) });
}
