import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import { headingOf } from "@/lib/reports/model/front-matter";
import { LISTING_FORMS } from "@/lib/reports/report";
import { SurveyView } from "@/lib/workbench/survey-view";
import { surveyReportName } from "../download-name";
import type { ChosenSurvey, SurveyKind } from "../kind";

interface SurveyTableKind extends Pick<SurveyKind, "id" | "title" | "opensOn" | "isOffered"> {
  build: (view: SurveyView) => Pick<TabularReport, "createdAt" | "facts" | "tables">;
}

/** Tables about the whole survey, to read on screen or download. They are always masked. */
export function surveyTableKind({ build, ...kind }: SurveyTableKind): SurveyKind {
  function table({ survey, schools }: ChosenSurvey): TabularReport {
    const view = new SurveyView(survey, schools);
    const { facts, ...built } = build(view);
    const covers = schools === null ? "The whole district." : `Schools ${schools.join(", ")}.`;
    return {
      ...built,
      ...headingOf({ survey: survey.id, districtName: view.rules.districtName() }),
      title: kind.title,
      dataSet: surveyReportName(kind.id, survey.key),
      facts: [...facts, ["Covers", covers]],
    };
  }
  return {
    ...kind,
    about: "survey",
    forms: LISTING_FORMS,
    permission: "view",
    screen: "table",
    table,
    write(chosen, { form }) {
      const report = table(chosen);
      return { name: report.dataSet, form, chunks: writeTabular(report, form) };
    },
  };
}
