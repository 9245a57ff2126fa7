import { INSERT } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";
import type { StoredRecord } from "./records";

const ROWS_PER_STATEMENT = 50;
/** Below this, an index is kept up as quickly as it is made again. */
const FEWEST_TO_REINDEX = 5000;

const COLUMNS =
  "id, status, key, school, person, grouping, name, image, line, concern, format, submission, version";
const ROW = "(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, @format, @submission, 1)";
const insertOf = (rows: number): string =>
  `${INSERT} records (${COLUMNS}) values ${Array<string>(rows).fill(ROW).join()}`;
const INSERT_FULL = insertOf(ROWS_PER_STATEMENT);

/** Writes the new records of one file, many to a statement. None can be read until `finish`. */
export class RecordLoader {
  private lastId: number;
  private rows = 0;
  private values: unknown[] = [];

  constructor(
    private readonly survey: Survey,
    private readonly file: Pick<StoredRecord, "format" | "submission">,
  ) {
    const sql = "select seq from sqlite_sequence where name = 'records'";
    this.lastId = survey.statement<{ seq: number }>(sql).get()?.seq ?? 0;
  }

  nextId(): number {
    return ++this.lastId;
  }

  add({
    id,
    status,
    key,
    school,
    person,
    grouping,
    name,
    image,
    line,
    concern,
  }: StoredRecord): void {
    this.values.push(id, status, key, school, person, grouping, name, image, line, concern);
    if (++this.rows < ROWS_PER_STATEMENT) return;
    this.survey.statement(INSERT_FULL).run(this.values, this.file);
    this.rows = 0;
    this.values = [];
  }

  finish(): void {
    if (this.rows > 0)
      this.survey.db.$client.prepare(insertOf(this.rows)).run(this.values, this.file);
  }
}

/** Sorting a table once beats finding each row's place in every index, if most rows are new. */
export function paysToReindex(survey: Survey, incoming: number): boolean {
  if (incoming < FEWEST_TO_REINDEX) return false;
  const stored = survey
    .statement<number | null>("select sum(accepted + rejected + duplicates) from record_counts")
    .pluck()
    .get();
  return incoming >= (stored ?? 0);
}

/**
 * Drops the indexes on the records, does the work, and makes them again. Other connections go on
 * seeing them, and if the work throws, the rollback of the change restores them.
 */
export function withoutIndexes<T>(survey: Survey, work: () => T): T {
  const sqlite = survey.db.$client;
  const indexes = survey
    .statement<{ name: string; sql: string }>(
      "select name, sql from sqlite_schema where type = 'index' and tbl_name = 'records'",
    )
    .all();
  for (const { name } of indexes) sqlite.exec(`drop index ${name}`);
  const result = work();
  for (const { sql } of indexes) sqlite.exec(sql);
  return result;
}
