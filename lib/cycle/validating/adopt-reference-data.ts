import { SurveyRules } from "@/lib/catalog/survey-rules";
import { suppliedTables } from "@/lib/store/installation/supplied-tables";
import { editRulesNotRun } from "@/lib/store/reports/report-sources";
import { listArrivals, markAllJudgedUnder } from "@/lib/store/submissions/arrivals";
import type { SurveyWriter } from "../writing/survey-writer";
import { judgeAgain, type EarlierJudgement, type Moved } from "./judge-again";

/**
 * Has the reject rules judge stored records by the reference files, cost factors and survey dates
 * now in force.
 */
export function adoptReferenceData(writer: SurveyWriter): Moved {
  const { survey } = writer;
  const { installation } = survey;
  // Read before the rules are, so that a file imported meanwhile is taken up by its own job.
  const inForce = survey.referenceData();
  const { catalog, circumstances } = writer.rules;
  const earlier = new Map<string, EarlierJudgement>();
  for (const { format, judgedUnder } of listArrivals(survey)) {
    if (JSON.stringify(judgedUnder) === JSON.stringify(inForce)) continue;
    const { tables, calendar } = judgedUnder;
    const supplied = suppliedTables(installation, tables);
    const rules = new SurveyRules(catalog, { ...circumstances, supplied, calendar });
    earlier.set(format, { rules, notRun: editRulesNotRun(survey, format) });
  }

  const moved = judgeAgain(writer, earlier);
  markAllJudgedUnder(survey, inForce);
  return moved;
}
