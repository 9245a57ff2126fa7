import type { fteCounts } from "@/db/survey/fte-schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Field } from "@/lib/engine/edition";
import { widthOf } from "@/lib/engine/records/record-image";
import { scopeParameter, WITHIN_SCOPE } from "../findings/counts";
import { addToFteTrend, withdrawFromFteTrend } from "../findings/trends";
import type { Survey } from "../handles/survey";
import { fieldSql } from "./field-sql";

export type FteCount = typeof fteCounts.$inferSelect;

const DERIVED_TABLES = ["fte_counts", "fte_risks", "fte_holds", "fte_stakes"];

const MERGE =
  "on conflict do update set records = records + excluded.records, fte = fte + excluded.fte";

const ADD_COUNT = `
  insert into fte_counts values (@standing, @school, @program, @grade, @format, @rule, @records, @fte) ${MERGE}`;

const DROP_EMPTY_COUNT = `
  delete from fte_counts where (standing, school, program, grade, format, rule, records)
    = (@standing, @school, @program, @grade, @format, @rule, 0)`;

export function addToFteCounts(survey: Survey, counts: readonly FteCount[]): void {
  addToFteTrend(survey, counts);
  for (const count of counts) {
    survey.statement(ADD_COUNT).run(count);
    survey.statement(DROP_EMPTY_COUNT).run(count);
  }
}

/** Forgets all that was worked out about FTE, for a recount. */
export function clearFte(survey: Survey): void {
  withdrawFromFteTrend(survey);
  for (const table of DERIVED_TABLES) survey.db.$client.exec(`delete from ${table}`);
}

export function countAllAsFundable(
  { db }: Survey,
  format: string,
  fields: Record<"program" | "grade" | "fte", Field>,
): void {
  const fte = fieldSql(fields.fte);
  const sql = `
    insert into fte_counts
    select 'fundable', school, ${fieldSql(fields.program)}, ${fieldSql(fields.grade)}, '', '', count(*),
      sum(iif(${fte} glob '${"[0-9]".repeat(widthOf(fields.fte))}', cast(${fte} as integer), 0))
    from records where format = ? and status = 'accepted' group by 2, 3, 4 ${MERGE}`;
  db.$client.prepare(sql).run(format);
}

/** As reported, so whether or not the close would null it. */
export function acceptedFteBySchool(
  survey: Survey,
  scope: SchoolScope,
): { school: string; fte: number }[] {
  const sql = `
    select school, sum(fte) fte from fte_counts
    where standing in ('fundable', 'nulled') and ${WITHIN_SCOPE} group by school`;
  return survey.statement<{ school: string; fte: number }>(sql).all(scopeParameter(scope));
}
