import { and, count, eq, gt, inArray, notInArray, sql, type SQL } from "drizzle-orm";
import { clearedFindings } from "@/db/survey/history-schema";
import { changes, findings, submissions } from "@/db/survey/schema";
import type { FixedFilter, Fixer } from "@/lib/domain/extracts/overnight";
import { schoolFromParameter } from "@/lib/domain/workbench";
import type { ScopedSurvey } from "../handles/scoped-survey";
import type { Night } from "../submissions/nights";
import { isNews } from "./age-conditions";
import type { ClearedFinding } from "./cleared-findings";
import { withinScope } from "./counts";

export interface SchoolCount {
  school: string;
  count: number;
}

/** Shared by the counts and their lists, so that they agree. A finding that came back is not fixed. */
function isFixed({ survey, scope }: ScopedSurvey, night: Night, by: Fixer): SQL | undefined {
  const { cleared, ending, reopened, school, raised, returned } = clearedFindings;
  const corrections = survey.db
    .select({ id: changes.id })
    .from(changes)
    .where(and(gt(changes.id, night.first), inArray(changes.method, ["online", "bulk"])));
  const takenBack = survey.db
    .select({ change: submissions.change })
    .from(submissions)
    .where(eq(submissions.status, "rolled-back"));
  return and(
    // What an extract raised went with it when it was taken back, so fixing that gained nothing.
    notInArray(sql`coalesce(${returned}, ${raised}, 0)`, takenBack),
    by === "extract" ? inArray(cleared, night.changes) : inArray(cleared, corrections),
    eq(ending, "fixed"),
    eq(reopened, false),
    withinScope(school, scope),
  );
}

export function countFixed(view: ScopedSurvey, night: Night, by: Fixer): SchoolCount[] {
  return view.survey.db
    .select({ school: clearedFindings.school, count: count() })
    .from(clearedFindings)
    .where(isFixed(view, night, by))
    .groupBy(clearedFindings.school)
    .all();
}

export function countNews(
  { survey, scope }: ScopedSurvey,
  night: Night,
  news: "new" | "back",
): SchoolCount[] {
  const isCounted = and(
    eq(findings.excused, false),
    withinScope(findings.school, scope),
    isNews(night, news),
  );
  return survey.db.all(sql`
    select school, count(*) count from findings indexed by findings_age
    where ${isCounted} group by school`);
}

export type FixedPage = FixedFilter & { after: number; limit: number };

export function fixedFindings(
  view: ScopedSurvey,
  night: Night,
  { by, after, limit, ...filter }: FixedPage,
): { finding: ClearedFinding; fixedBy: string; fixedAt: string }[] {
  const school = schoolFromParameter(filter.school);
  const atSchool = school === undefined ? undefined : eq(clearedFindings.school, school);
  return view.survey.db
    .select({ finding: clearedFindings, fixedBy: changes.actor, fixedAt: changes.at })
    .from(clearedFindings)
    .innerJoin(changes, eq(changes.id, clearedFindings.cleared))
    .where(and(isFixed(view, night, by), atSchool, gt(clearedFindings.id, after)))
    .orderBy(clearedFindings.id)
    .limit(limit)
    .all();
}
