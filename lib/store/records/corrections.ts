import { and, count, eq } from "drizzle-orm";
import { corrections } from "@/db/survey/schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Correction } from "@/lib/domain/correction";
import { scopeParameter, WITHIN_SCOPE, withinScope } from "../findings/counts";
import type { Survey } from "../handles/survey";

// A bulk fix runs these once for every record, so they are prepared statements.
const FIND = `
  select record, format, school, sent, sent_as_duplicate sentAsDuplicate, misfit, current,
    corrected_by correctedBy, corrected_at correctedAt
  from corrections where record = ?`;
const PUT = `
  replace into corrections (record, format, school, sent, sent_as_duplicate, misfit, current, corrected_by, corrected_at)
  values (@record, @format, @school, @sent, @sentAsDuplicate, @misfit, @current, @correctedBy, @correctedAt)`;

type Row = Omit<Correction, "sentAsDuplicate" | "misfit"> & {
  sentAsDuplicate: number;
  misfit: string | null;
};

export function findCorrection(survey: Survey, record: number): Correction | undefined {
  const row = survey.statement<Row>(FIND).get(record);
  if (!row) return undefined;
  const misfit = JSON.parse(row.misfit ?? "null") as Correction["misfit"];
  return { ...row, misfit, sentAsDuplicate: row.sentAsDuplicate === 1 };
}

export function correctionsOf({ db }: Survey, format: string): Correction[] {
  return db.select().from(corrections).where(eq(corrections.format, format)).all();
}

export function storeCorrection(survey: Survey, correction: Correction): void {
  const { sentAsDuplicate, misfit } = correction;
  survey.statement(PUT).run({
    ...correction,
    sentAsDuplicate: Number(sentAsDuplicate),
    misfit: misfit && JSON.stringify(misfit),
  });
}

export function forgetCorrection(survey: Survey, record: number): void {
  survey.statement("delete from corrections where record = ?").run(record);
}

export function forgetCorrectionsOf({ db }: Survey, format: string): void {
  db.delete(corrections).where(eq(corrections.format, format)).run();
}

export function countCorrections(survey: Survey, format: string, scope: SchoolScope): number {
  const corrected = survey.db
    .select({ count: count() })
    .from(corrections)
    .where(and(eq(corrections.format, format), withinScope(corrections.school, scope)))
    .get();
  return corrected?.count ?? 0;
}

// Drizzle would hold every row at once, and a bulk fix can make hundreds of thousands.
const IN_SCOPE = `
  select record, format, school, sent, current, corrected_by correctedBy, corrected_at correctedAt from corrections
  where ${WITHIN_SCOPE} order by format, school, record`;

export function correctionsInScope(
  survey: Survey,
  scope: SchoolScope,
): Iterable<Omit<Correction, "sentAsDuplicate" | "misfit">> {
  return survey.rows(IN_SCOPE, scopeParameter(scope));
}
