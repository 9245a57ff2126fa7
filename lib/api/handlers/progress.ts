import { schoolFromParameter } from "@/lib/domain/workbench";
import { fixedPage, overnightOf } from "@/lib/workbench/dashboard/overnight";
import { trendOf } from "@/lib/workbench/dashboard/trend";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/progress";
import { read } from "./work";

export const progressHandlers = [
  handleInSurvey(operations.getOvernight, (call) => ({ overnight: read(call, overnightOf) })),

  handleInSurvey(operations.listFixedFindings, (call) =>
    read(call, (view) => fixedPage(view, call.input)),
  ),

  handleInSurvey(operations.getTrend, (call) =>
    read(call, (view) => trendOf(view, schoolFromParameter(call.input.school))),
  ),
];
