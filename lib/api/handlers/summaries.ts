import { liveSummary } from "@/lib/report-kinds/kinds/summary";
import { keptSummary } from "@/lib/store/reports/kept-summaries";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/summaries";
import { read } from "./work";

export const summaryHandlers = [
  handleInSurvey(operations.listSummaries, (call) =>
    read(call, ({ survey, scope }) =>
      call.input.report === undefined
        ? survey.arrivedFormats().flatMap((format) => liveSummary(survey, format, scope) ?? [])
        : [keptSummary(survey, call.input.report, scope)],
    ),
  ),
];
