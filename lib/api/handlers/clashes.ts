import { keepSource, restoreOurs } from "@/lib/cycle/clashes/settle";
import { csvLines } from "@/lib/reports/spreadsheet/csv-lines";
import { clashPage } from "@/lib/workbench/clashes/clashes";
import { clashRows } from "@/lib/workbench/clashes/clashes-sheet";
import { SurveyView } from "@/lib/workbench/survey-view";
import { CONTENT_TYPES, surveyDownload } from "../download";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/clashes";
import { read, write } from "./work";

export const clashHandlers = [
  handleInSurvey(operations.listClashes, (call) =>
    read(call, (view) => clashPage(view, call.input, call.input)),
  ),

  handleInSurvey(operations.downloadClashes, ({ survey: shared, scope, input }) =>
    surveyDownload(shared, (survey) => ({
      name: `clashes-${survey.key}.csv`,
      type: CONTENT_TYPES.csv,
      chunks: csvLines(clashRows(new SurveyView(survey, scope), input)),
    })),
  ),

  handleInSurvey(operations.keepSource, (call) =>
    write(call, "review", (writer) => keepSource(writer, call.input.clashes, call.scope)),
  ),

  handleInSurvey(operations.restoreOurs, (call) =>
    write(call, "online", (writer) => restoreOurs(writer, call.input, call.scope)),
  ),
];
