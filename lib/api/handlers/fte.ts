import { recordInScope } from "@/lib/cycle/correcting/edit-online";
import { schoolFromParameter } from "@/lib/domain/workbench";
import { openReport } from "@/lib/report-kinds/choose-report";
import { kindNamed, REPORT_KINDS } from "@/lib/report-kinds/table";
import { riskOf } from "@/lib/store/funding/fte-risks";
import type { StoredRecord } from "@/lib/store/records/records";
import { SEARCH_PAGE } from "@/lib/store/records/search";
import { found } from "@/lib/support/refusal";
import { findCourses, findSchedules } from "@/lib/workbench/funding/find-schedules";
import { describeRisk, fteRecords, stakeOf } from "@/lib/workbench/funding/fte-records";
import { fteAtRisk, fteTotals } from "@/lib/workbench/funding/fte-totals";
import { hasClasses, rosterOf, scheduleOf } from "@/lib/workbench/funding/schedules";
import { tabularPage } from "@/lib/workbench/reports/tabular-screen";
import type { SurveyView } from "@/lib/workbench/survey-view";
import { handleInSurvey, requirePermission, type SurveyCall } from "../handler";
import * as operations from "../operations/fte";
import { read, readAtLength } from "./work";

function readRecord<T>(
  call: SurveyCall<{ record: number }>,
  look: (view: SurveyView, record: StoredRecord) => T,
): T {
  return read(call, (view) =>
    look(view, recordInScope(call.survey, call.input.record, call.scope)),
  );
}

export const fteHandlers = [
  handleInSurvey(operations.getFteAtRisk, (call) => read(call, fteAtRisk)),

  handleInSurvey(operations.getFteTotals, (call) =>
    read(call, (view) => fteTotals(view, call.input.by, call.input)),
  ),

  handleInSurvey(operations.listFteRecords, (call) =>
    read(call, (view) => fteRecords(view, call.input, call.input)),
  ),

  handleInSurvey(operations.getRecordFunding, (call) =>
    readRecord(call, (view, record) => {
      const stored = riskOf(view.survey, record.id);
      const risk = describeRisk(view, stored);
      return {
        isClosed: view.survey.isClosed(),
        risk: stored && risk ? { ...risk, fte: stored.fte } : null,
        stake: stakeOf(view, record.id),
        hasSchedule: hasClasses(view, record),
        hasRoster: view.rules.edition(record.format).schedule !== undefined,
      };
    }),
  ),

  handleInSurvey(operations.getSchedule, (call) => readRecord(call, scheduleOf)),

  handleInSurvey(operations.getRoster, (call) => readRecord(call, rosterOf)),

  handleInSurvey(operations.findSchedules, (call) => {
    const search = { ...call.input, school: schoolFromParameter(call.input.school) };
    const matches = read(call, (view) => findSchedules(view, search));
    return { matches, hasMore: matches.length === SEARCH_PAGE };
  }),

  handleInSurvey(operations.findCourses, (call) =>
    read(call, (view) => findCourses(view, call.input.text)),
  ),

  handleInSurvey(operations.getFteReportPage, (call) =>
    readAtLength(call, ({ survey, scope }) => {
      const { input } = call;
      const kind = kindNamed(
        input.role,
        REPORT_KINDS.filter(({ screen }) => screen === "table"),
      );
      requirePermission(call.actor, kind.permission, survey.id.district);
      const choice = { report: input.report, school: schoolFromParameter(input.school) };
      const table = openReport(survey, kind, choice, scope).table();
      return tabularPage(found(table, "such report"), input);
    }),
  ),
];
