import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { entriesOf } from "@/lib/load/report-lines";
import { entriesInMemory } from "@/lib/reports/entries-in-memory";
import type { ReportSource } from "@/lib/reports/report";
import { reportSchools } from "@/lib/reports/report-schools";
import type { CheckedFile } from "./check-survey";

export function checkedSource(checked: CheckedFile, survey: SurveyRules): ReportSource {
  const { district, year, survey: period } = survey.context;
  return {
    survey: { district, year, survey: period },
    districtName: survey.districtName(),
    edition: checked.edition,
    createdAt: new Date(),
    file: { name: checked.name, type: "initial", held: checked.held },
    final: false,
    notChecked: checked.notChecked,
    schools: reportSchools(checked.totals.bySchool, checked.aggregates, survey.schoolNames()),
    wholeDistrict: true,
    entries: entriesInMemory(entriesOf(checked, checked.survey)),
  };
}
