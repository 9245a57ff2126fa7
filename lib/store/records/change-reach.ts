import { and, count, desc, eq, exists, inArray, lt, min, or, sql, type SQL } from "drizzle-orm";
import { clashes, lineChanges } from "@/db/survey/extract-schema";
import { changes, recordChanges, reports, submissions } from "@/db/survey/schema";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import { withinScope } from "../findings/counts";
import type { ScopedSurvey } from "../handles/scoped-survey";
import type { Survey } from "../handles/survey";
import type { Change } from "./changes";

// Which records a change touched, in the schools that someone may see.

function stepsIn(change: number | typeof changes.id, scope: SchoolScope): SQL | undefined {
  const sides = [recordChanges.before, recordChanges.after];
  return and(
    eq(recordChanges.change, change),
    scope === null
      ? undefined
      : or(...sides.map((state) => inArray(sql`${state} ->> 'school'`, [...scope]))),
  );
}

function linesIn(change: number | typeof changes.id, scope: SchoolScope): SQL | undefined {
  return and(eq(lineChanges.change, change), withinScope(lineChanges.school, scope));
}

/** The rows of `record_changes`, and the id of the first. */
export function countSteps(
  { db }: Survey,
  change: number,
  scope: SchoolScope,
): { count: number; first: number | null } {
  const counted = db
    .select({ count: count(), first: min(recordChanges.id) })
    .from(recordChanges)
    .where(stepsIn(change, scope))
    .get();
  return counted ?? { count: 0, first: null };
}

/** The rows of `line_changes`, counted in its index. */
export function countLines({ db }: Survey, change: number, scope: SchoolScope): number {
  return (
    db.select({ count: count() }).from(lineChanges).where(linesIn(change, scope)).get()?.count ?? 0
  );
}

/** By change: the records of each format's first extract, which has its report and no other rows. */
export function countFirstExtracts({ db }: Survey, scope: SchoolScope): Map<number, number> {
  const hasLines = db
    .select()
    .from(lineChanges)
    .where(
      and(eq(lineChanges.change, submissions.change), eq(lineChanges.format, submissions.format)),
    );
  const firsts = db
    .select({ change: submissions.change, totals: submissions.totals, schools: reports.schools })
    .from(submissions)
    .leftJoin(reports, eq(reports.id, submissions.report))
    .where(
      and(
        inArray(submissions.status, ["loaded", "rolled-back"]),
        sql`case when ${submissions.differences} ->> '$.lines.added' = ${submissions.totals} ->> 'submitted'
          then not ${exists(hasLines)} end`,
      ),
    )
    .all();
  const counts = new Map<number, number>();
  for (const { change, totals, schools } of firsts) {
    const seen = schools?.filter(({ number }) => inScope(scope, number)) ?? [];
    const parts = scope === null ? [totals] : seen.map((school) => school.totals);
    const sum = parts.reduce((all, { submitted }) => all + submitted, counts.get(change) ?? 0);
    if (sum > 0) counts.set(change, sum);
  }
  return counts;
}

/** A condition on `changes`: it touched a record of these schools, or settled a clash of theirs. */
function touchesScope({ db }: Survey, scope: readonly string[]): SQL | undefined {
  const settled = and(eq(clashes.settledBy, changes.id), withinScope(clashes.school, scope));
  const one = { one: sql`1` };
  return or(
    exists(db.select(one).from(recordChanges).where(stepsIn(changes.id, scope))),
    exists(db.select(one).from(lineChanges).where(linesIn(changes.id, scope))),
    exists(db.select(one).from(clashes).where(settled)),
  );
}

/** Newest first. `firstExtracts` are the changes that are in scope with no rows to show it. */
export function changesInScope(
  { survey, scope }: ScopedSurvey,
  firstExtracts: number[],
  { before, limit }: { before?: number; limit: number },
): Change[] {
  const touchesView =
    scope === null
      ? undefined
      : or(inArray(changes.id, firstExtracts), touchesScope(survey, scope));
  return survey.db
    .select()
    .from(changes)
    .where(and(before === undefined ? undefined : lt(changes.id, before), touchesView))
    .orderBy(desc(changes.id))
    .limit(limit)
    .all();
}
