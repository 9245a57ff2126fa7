import { keepSource, restoreOurs } from "@/lib/cycle/clashes/settle";
import { openSurveyReport } from "@/lib/report-kinds/choose-report";
import { clashes } from "@/lib/report-kinds/kinds/clashes";
import { clashPage } from "@/lib/workbench/clashes/clashes";
import { surveyDownload } from "../download";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/clashes";
import { asDownload } from "./report-files";
import { read, write } from "./work";

export const clashHandlers = [
  handleInSurvey(operations.listClashes, (call) =>
    read(call, (view) => clashPage(view, call.input, call.input)),
  ),

  handleInSurvey(operations.downloadClashes, ({ survey: shared, scope, input }) =>
    surveyDownload(shared, async (survey) =>
      asDownload(
        await openSurveyReport(clashes, { survey, schools: scope, filter: input }).write({
          form: "csv",
          unmasked: false,
        }),
      ),
    ),
  ),

  handleInSurvey(operations.keepSource, (call) =>
    write(call, "review", (writer) => keepSource(writer, call.input.clashes, call.scope)),
  ),

  handleInSurvey(operations.restoreOurs, (call) =>
    write(call, "online", (writer) => restoreOurs(writer, call.input, call.scope)),
  ),
];
