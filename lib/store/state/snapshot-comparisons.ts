import { eq } from "drizzle-orm";
import { snapshotComparisons, type snapshotDifferences } from "@/db/survey/state-schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Comparison } from "@/lib/domain/state/snapshot";
import { scopeParameter, WITHIN_SCOPE } from "../findings/counts";
import type { Survey } from "../handles/survey";

export type KeptComparison = typeof snapshotComparisons.$inferSelect;
export type SnapshotDifference = Omit<typeof snapshotDifferences.$inferSelect, "id" | "comparison">;

/** It takes the place of the last one of its kind. */
export function keepComparison(
  survey: Survey,
  kept: KeptComparison,
  differences: readonly SnapshotDifference[],
): void {
  survey.db
    .insert(snapshotComparisons)
    .values(kept)
    .onConflictDoUpdate({ target: snapshotComparisons.comparison, set: kept })
    .run();
  survey.statement("delete from snapshot_differences where comparison = ?").run(kept.comparison);
  const add = survey.statement(
    "insert into snapshot_differences values (null, ?, @format, @school, @earlier, @later)",
  );
  for (const difference of differences) add.run(kept.comparison, difference);
}

export function findComparison({ db }: Survey, comparison: Comparison): KeptComparison | undefined {
  const isWanted = eq(snapshotComparisons.comparison, comparison);
  return db.select().from(snapshotComparisons).where(isWanted).get();
}

export function comparedAt(survey: Survey, comparison: Comparison): string | undefined {
  const sql = "select at from snapshot_comparisons where comparison = ?";
  return survey.statement<string>(sql).pluck().get(comparison);
}

/** By format and key. */
export function snapshotDifferencesIn(
  survey: Survey,
  comparison: Comparison,
  scope: SchoolScope,
): Iterable<SnapshotDifference> {
  const sql = `
    select format, school, earlier, later from snapshot_differences
    where comparison = @comparison and ${WITHIN_SCOPE} order by id`;
  return survey.rows<SnapshotDifference>(sql, { ...scopeParameter(scope), comparison });
}
