import { csvLines } from "@/lib/reports/spreadsheet/csv-lines";
import { SurveyView } from "@/lib/workbench/survey-view";
import type { ChosenSurvey, SurveyKind } from "../kind";

interface SheetKind extends Pick<SurveyKind, "id" | "title" | "permission"> {
  unmasked?: boolean;
  /** The headings come first. */
  rows: (view: SurveyView, filter: ChosenSurvey["filter"]) => Iterable<string[]>;
}

/** One CSV file about the whole survey, to work through in a spreadsheet. */
export function sheetKind({ rows, unmasked, ...kind }: SheetKind): SurveyKind {
  return {
    ...kind,
    about: "survey",
    forms: ["csv"],
    write: ({ survey, schools, filter }) => ({
      name: `${kind.id}-${survey.key}`,
      form: "csv",
      unmasked,
      chunks: csvLines(rows(new SurveyView(survey, schools), filter)),
    }),
  };
}
