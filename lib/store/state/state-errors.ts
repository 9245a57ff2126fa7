import { and, eq } from "drizzle-orm";
import { stateErrors } from "@/db/survey/state-schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import { scopeParameter, WITHIN_SCOPE } from "../findings/counts";
import { INSERT } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";

export type StateError = typeof stateErrors.$inferSelect;
export type NewStateError = Omit<StateError, "id" | "file">;

const ADD = `
  ${INSERT} state_errors
    (file, rules, shared, is_open, line, format, key, school, image, code, verdict, sent_file, sent_line, record)
  values (?, ?, ?, ?, @line, @format, @key, @school, @image, @code, @verdict, @sentFile, @sentLine, @record)`;

export function addStateErrors(
  survey: Survey,
  file: number,
  errors: readonly NewStateError[],
): void {
  for (const error of errors)
    survey
      .statement(ADD)
      .run(
        file,
        JSON.stringify(error.rules),
        JSON.stringify(error.shared),
        Number(error.isOpen),
        error,
      );
}

export function stateErrorsOf({ db }: Survey, format: string): StateError[] {
  return db
    .select()
    .from(stateErrors)
    .where(eq(stateErrors.format, format))
    .orderBy(stateErrors.id)
    .all();
}

/** The records that the state holds, and lists as breaking a validation. */
export function openValidationErrors({ db }: Survey): StateError[] {
  const isWanted = and(eq(stateErrors.verdict, "invalid"), eq(stateErrors.isOpen, true));
  return db.select().from(stateErrors).where(isWanted).all();
}

export function setErrorOpen(survey: Survey, id: number, isOpen: boolean): void {
  survey.statement("update state_errors set is_open = ? where id = ?").run(Number(isOpen), id);
}

export function setShared(survey: Survey, id: number, shared: readonly string[]): void {
  survey
    .statement("update state_errors set shared = ? where id = ?")
    .run(JSON.stringify(shared), id);
}

export function hasErrors(survey: Survey, format: string): boolean {
  return survey.statement("select 1 from state_errors where format = ?").get(format) !== undefined;
}

type Row = Omit<StateError, "rules" | "shared" | "isOpen"> & {
  rules: string;
  shared: string;
  isOpen: number;
};

const SELECT = `
  select id, file, line, format, key, school, image, code, rules, shared, verdict,
    sent_file sentFile, sent_line sentLine, record, is_open isOpen
  from state_errors`;

function fromRow(row: Row): StateError {
  const [rules, shared] = [JSON.parse(row.rules) as string[], JSON.parse(row.shared) as string[]];
  return { ...row, rules, shared, isOpen: row.isOpen === 1 };
}

export function errorsWithKey(survey: Survey, format: string, key: string): StateError[] {
  const sql = `${SELECT} where format = ? and key = ? order by id`;
  return survey.statement<Row>(sql).all(format, key).map(fromRow);
}

/** Those that were a record's when they were read, whatever its key has become. */
export function errorsOfRecord(survey: Survey, record: number): StateError[] {
  return survey.statement<Row>(`${SELECT} where record = ? order by id`).all(record).map(fromRow);
}

/** The lines that match no record come first. */
export function errorsInFile(
  survey: Survey,
  scope: SchoolScope,
  page: { file: number; offset: number; limit: number },
): StateError[] {
  const sql = `
    ${SELECT} where file = @file and ${WITHIN_SCOPE}
    order by record is not null, line limit @limit offset @offset`;
  return survey
    .statement<Row>(sql)
    .all({ ...page, ...scopeParameter(scope) })
    .map(fromRow);
}

/** Of every error file, the newest first. */
export function* everyError(survey: Survey, scope: SchoolScope): Generator<StateError> {
  const sql = `${SELECT} where ${WITHIN_SCOPE} order by id desc`;
  for (const row of survey.rows<Row>(sql, scopeParameter(scope))) yield fromRow(row);
}

/** A format's records that have a returned finding, or the key of an open error. */
export function recordsReturned(survey: Survey, format: string): number[] {
  const sql = `
    select record from findings where format = @format and kind = 'returned'
    union select r.id from state_errors e cross join records r on (r.format, r.key) = (e.format, e.key)
    where e.format = @format and e.is_open`;
  return survey.statement<number>(sql).pluck().all({ format });
}
