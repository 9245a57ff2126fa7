import { and, count, eq, inArray, sql, type SQL } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { findings, type recordCounts } from "@/db/survey/schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import { emptyCounts, errorsIn, URGENCY, type Counts } from "@/lib/domain/counts";
import type { Survey } from "../handles/survey";

export type RecordCount = typeof recordCounts.$inferSelect;

export function withinScope(column: SQLiteColumn, scope: SchoolScope): SQL | undefined {
  return scope === null ? undefined : inArray(column, [...scope]);
}

/** The same condition for a statement written as SQL, which binds `scopeParameter`. */
export const WITHIN_SCOPE = "(@scope is null or school in (select value from json_each(@scope)))";

export function scopeParameter(scope: SchoolScope): { scope: string | null } {
  return { scope: scope && JSON.stringify([...scope]) };
}

// A large district has thousands of these rows, which Drizzle takes several times as long to map.
const OF_SCOPE = `
  from record_counts where (@format is null or format = @format) and ${WITHIN_SCOPE}`;
const ROWS = `
  select format, school, accepted, rejected, duplicates, with_validations withValidations, with_exceptions withExceptions
  ${OF_SCOPE}`;
const TOTALS = `
  select total(accepted) accepted, total(rejected) rejected, total(duplicates) duplicates,
    total(with_validations) withValidations, total(with_exceptions) withExceptions
  ${OF_SCOPE}`;

function parametersOf(scope: SchoolScope, format: string | undefined): object {
  return { ...scopeParameter(scope), format: format ?? null };
}

/** A row to each format and school. */
export function recordCountsOf(survey: Survey, scope: SchoolScope, format?: string): RecordCount[] {
  return survey.statement<RecordCount>(ROWS).all(parametersOf(scope, format));
}

export function totalCountsOf(survey: Survey, scope: SchoolScope, format?: string): Counts {
  return survey.statement<Counts>(TOTALS).get(parametersOf(scope, format)) ?? emptyCounts();
}

const RETURNED = `
  select total(count) from finding_counts where excused = 0 and kind = 'returned' and ${WITHIN_SCOPE}`;

/** The open errors that only the state has raised. */
export function returnedCountOf(survey: Survey, scope: SchoolScope): number {
  return survey.statement<number>(RETURNED).pluck().get(scopeParameter(scope)) ?? 0;
}

/** How many aggregate findings each school has. */
export function aggregateCountsOf({ db }: Survey, scope: SchoolScope): Map<string, number> {
  const rows = db
    .select({ school: findings.school, count: count() })
    .from(findings)
    .where(and(eq(findings.record, 0), withinScope(findings.school, scope)))
    .groupBy(sql`+${findings.school}`)
    .all();
  return new Map(rows.map((row) => [row.school, row.count]));
}

// Naming the rules lets the district's count be read from an index alone.
const EXCEPTED_IN_DISTRICT = `
  select count(distinct record) from findings indexed by findings_rule
  where format = @format and excused = 0 and urgency = ${URGENCY.exception} and rule in (
    select rule from finding_counts where excused = 0 and format = @format and kind = 'exception')`;
const EXCEPTED_IN_SCHOOLS = `
  select count(distinct record) from findings indexed by findings_school
  where school in (select value from json_each(@scope))
    and excused = 0 and urgency = ${URGENCY.exception} and format = @format`;

/** The records that have an open exception, whatever else they have. */
export function exceptionRecordsOf(survey: Survey, scope: SchoolScope, format: string): number {
  const query = scope === null ? EXCEPTED_IN_DISTRICT : EXCEPTED_IN_SCHOOLS;
  return survey.statement<number>(query).pluck().get(parametersOf(scope, format)) ?? 0;
}

export function hasRecords(survey: Survey, format: string): boolean {
  return survey.statement("select 1 from record_counts where format = ?").get(format) !== undefined;
}

const ADD_RECORDS = `
  insert into record_counts values (@format, @school, @accepted, @rejected, @duplicates, @withValidations, @withExceptions)
  on conflict do update set
    accepted = accepted + excluded.accepted,
    rejected = rejected + excluded.rejected,
    duplicates = duplicates + excluded.duplicates,
    with_validations = with_validations + excluded.with_validations,
    with_exceptions = with_exceptions + excluded.with_exceptions`;

const DROP_EMPTY_RECORDS = `
  delete from record_counts where format = @format and school = @school and accepted + rejected + duplicates = 0`;

const ADD_FINDINGS = `
  insert into finding_counts values (@format, @school, @rule, @kind, @excused, @count)
  on conflict do update set count = count + excluded.count`;

const DROP_EMPTY_FINDINGS = `
  delete from finding_counts where (excused, format, rule, kind, school, count)
    = (@excused, @format, @rule, @kind, @school, 0)`;

const ADD_TREND =
  "insert into error_trend values (?, ?, ?) on conflict do update set rise = rise + excluded.rise";

export type FindingCount = Pick<RecordCount, "format" | "school"> & {
  rule: string;
  kind: string;
  excused: number;
  count: number;
};

/** Adds to the stored counts, and to the trend of errors for that date. */
export function addToRecordCounts(survey: Survey, counts: RecordCount, date: string): void {
  survey.statement(ADD_RECORDS).run(counts);
  survey.statement(DROP_EMPTY_RECORDS).run(counts);
  if (errorsIn(counts) !== 0)
    survey.statement(ADD_TREND).run(date, counts.school, errorsIn(counts));
}

export function addToFindingCounts(survey: Survey, counts: FindingCount): void {
  survey.statement(ADD_FINDINGS).run(counts);
  survey.statement(DROP_EMPTY_FINDINGS).run(counts);
}
