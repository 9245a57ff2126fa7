import { and, count, eq, gt, inArray, sql, type SQL } from "drizzle-orm";
import { clearedFindings } from "@/db/survey/history-schema";
import { changes, findings, submissions } from "@/db/survey/schema";
import { sumDifferences } from "@/lib/domain/extracts/extract-outcome";
import type {
  FixedFilter,
  FixedFinding,
  Fixer,
  Movement,
  Overnight,
} from "@/lib/domain/extracts/overnight";
import { schoolFromParameter } from "@/lib/domain/workbench";
import { findRule } from "@/lib/engine/finding";
import { withinScope } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { findRecord } from "@/lib/store/records/records";
import { latestNight, type Night } from "@/lib/store/submissions/nights";
import { Ages } from "../queue/ages";
import type { SurveyView } from "../survey-view";

interface SchoolCount {
  school: string;
  count: number;
}

function noMovement(): Movement {
  return { new: 0, back: 0, fixedByExtract: 0, fixedByCorrections: 0 };
}

/** The same condition serves the counts and their rows. What has come back is no longer fixed. */
function isFixed({ survey, scope }: SurveyView, night: Night, by: Fixer): SQL | undefined {
  const { cleared, ending, reopened, school } = clearedFindings;
  const corrections = survey.db
    .select({ id: changes.id })
    .from(changes)
    .where(and(gt(changes.id, night.first), inArray(changes.method, ["online", "bulk"])));
  return and(
    by === "extract" ? inArray(cleared, night.changes) : inArray(cleared, corrections),
    eq(ending, "fixed"),
    eq(reopened, false),
    withinScope(school, scope),
  );
}

function countFixed(view: SurveyView, night: Night, by: Fixer): SchoolCount[] {
  return view.survey.db
    .select({ school: clearedFindings.school, count: count() })
    .from(clearedFindings)
    .where(isFixed(view, night, by))
    .groupBy(clearedFindings.school)
    .all();
}

function countOpen({ survey, scope }: SurveyView, age: SQL | undefined): SchoolCount[] {
  const isCounted = and(eq(findings.excused, false), withinScope(findings.school, scope), age);
  return survey.db.all(sql`
    select school, count(*) count from findings indexed by findings_age
    where ${isCounted} group by school`);
}

function filesOf({ db }: Survey, night: Night): Overnight["files"] {
  const receipts = db
    .select({ differences: submissions.differences })
    .from(submissions)
    .where(inArray(submissions.change, night.changes))
    .all();
  const { lines, corrections } = sumDifferences(receipts);
  return { formats: receipts.length, lines, fixedAtSource: corrections.fixedAtSource };
}

export function overnightOf(view: SurveyView): Overnight | null {
  const { survey, scope } = view;
  const ages = new Ages(survey);
  const { night } = ages;
  if (!night) return null;

  const total = noMovement();
  const schools = new Map<string, Movement>();
  const tally = (kind: keyof Movement, rows: readonly SchoolCount[]): void => {
    for (const { school, count } of rows) {
      schools.set(school, { ...(schools.get(school) ?? noMovement()), [kind]: count });
      total[kind] += count;
    }
  };
  tally("new", countOpen(view, ages.matching({ age: "new" })));
  tally("back", countOpen(view, ages.matching({ age: "back" })));
  tally("fixedByExtract", countFixed(view, night, "extract"));
  tally("fixedByCorrections", countFixed(view, night, "corrections"));

  const earlier = "select 1 from submissions where change < ? and status = 'loaded'";
  return {
    extractedAt: night.at,
    isFirst: survey.statement(earlier).get(night.first) === undefined,
    findings: total,
    schools: Object.fromEntries(schools),
    files: scope === null ? filesOf(survey, night) : null,
  };
}

export function fixedPage(
  view: SurveyView,
  { by, after, limit, ...filter }: FixedFilter & { after: number; limit: number },
): FixedFinding[] {
  const { survey } = view;
  const night = latestNight(survey);
  if (!night) return [];
  const school = schoolFromParameter(filter.school);
  const atSchool = school === undefined ? undefined : eq(clearedFindings.school, school);
  return survey.db
    .select({ finding: clearedFindings, fixedBy: changes.actor, fixedAt: changes.at })
    .from(clearedFindings)
    .innerJoin(changes, eq(changes.id, clearedFindings.cleared))
    .where(and(isFixed(view, night, by), atSchool, gt(clearedFindings.id, after)))
    .orderBy(clearedFindings.id)
    .limit(limit)
    .all()
    .map(({ finding: { id, format, school, rule, kind, ...finding }, fixedBy, fixedAt }) => {
      const stored = findRecord(survey, finding.record);
      // The fix may have been to move the record to a school that is not the reader's.
      const record = stored && view.sees(stored) ? stored : undefined;
      return {
        cursor: id,
        record: record?.id ?? null,
        name: record ? view.nameOf(record) : null,
        formatName: view.formatName(format),
        school,
        schoolName: view.schoolName(school),
        rule,
        kind,
        title: findRule(view.rules.edition(format), rule)?.title ?? `Rule ${rule}`,
        fixedBy,
        fixedAt,
      };
    });
}
