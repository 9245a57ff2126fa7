import { sumDifferences } from "@/lib/domain/extracts/extract-outcome";
import type { FixedFinding, Movement, Overnight } from "@/lib/domain/extracts/overnight";
import { findRule } from "@/lib/engine/finding";
import {
  countFixed,
  countNews,
  fixedFindings,
  type FixedPage,
  type SchoolCount,
} from "@/lib/store/findings/overnight";
import type { Survey } from "@/lib/store/handles/survey";
import { findRecord } from "@/lib/store/records/records";
import {
  differencesOfNight,
  isFirstNight,
  latestNight,
  type Night,
} from "@/lib/store/submissions/nights";
import type { SurveyView } from "../survey-view";

function noMovement(): Movement {
  return { new: 0, back: 0, fixedByExtract: 0, fixedByCorrections: 0 };
}

function filesOf(survey: Survey, night: Night): Overnight["files"] {
  const receipts = differencesOfNight(survey, night);
  const { lines, corrections } = sumDifferences(receipts);
  return { formats: receipts.length, lines, fixedAtSource: corrections.fixedAtSource };
}

export function overnightOf(view: SurveyView): Overnight | null {
  const { survey, scope } = view;
  const night = latestNight(survey);
  if (!night) return null;

  const total = noMovement();
  const schools = new Map<string, Movement>();
  const tally = (kind: keyof Movement, rows: readonly SchoolCount[]): void => {
    for (const { school, count } of rows) {
      schools.set(school, { ...(schools.get(school) ?? noMovement()), [kind]: count });
      total[kind] += count;
    }
  };
  tally("new", countNews(view, night, "new"));
  tally("back", countNews(view, night, "back"));
  tally("fixedByExtract", countFixed(view, night, "extract"));
  tally("fixedByCorrections", countFixed(view, night, "corrections"));

  return {
    extractedAt: night.at,
    isFirst: isFirstNight(survey, night),
    findings: total,
    schools: Object.fromEntries(schools),
    files: scope === null ? filesOf(survey, night) : null,
  };
}

export function fixedPage(view: SurveyView, page: FixedPage): FixedFinding[] {
  const { survey } = view;
  const night = latestNight(survey);
  if (!night) return [];
  return fixedFindings(view, night, page).map(
    ({ finding: { id, format, school, rule, kind, ...finding }, fixedBy, fixedAt }) => {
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
    },
  );
}
