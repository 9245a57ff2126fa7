import { bulkField } from "@/lib/cycle/correcting/bulk-fix";
import {
  addRecord,
  deleteRecord,
  recordInScope,
  requireOpenCycle,
  saveRecord,
  unchangedSince,
} from "@/lib/cycle/correcting/edit-online";
import { reviewException } from "@/lib/cycle/correcting/review";
import { may } from "@/lib/domain/access/roles";
import { bulkFixSchema } from "@/lib/domain/correction";
import { schoolFromParameter } from "@/lib/domain/workbench";
import { aRecordOf } from "@/lib/engine/rules/wording";
import { openSurveyReport } from "@/lib/report-kinds/choose-report";
import { corrections } from "@/lib/report-kinds/kinds/corrections";
import { audit } from "@/lib/store/installation/audit-log";
import type { StoredRecord } from "@/lib/store/records/records";
import { SEARCH_PAGE } from "@/lib/store/records/search";
import { surveyHistory } from "@/lib/workbench/history/history";
import { applicableFixes } from "@/lib/workbench/queue/saved-fixes";
import { valueGroups } from "@/lib/workbench/queue/value-groups";
import { countByRule, queuePage } from "@/lib/workbench/queue/work-queue";
import { unmaskedEdit } from "@/lib/workbench/record/hidden-values";
import { recordDetail } from "@/lib/workbench/record/record-detail";
import { removedRecord } from "@/lib/workbench/record/removed-record";
import { searchRecords } from "@/lib/workbench/search/search-records";
import { SurveyView } from "@/lib/workbench/survey-view";
import { surveyDownload } from "../download";
import { handleInSurvey, type SurveyCall } from "../handler";
import * as operations from "../operations/records";
import { asDownload } from "./report-files";
import { queue, read, readAtLength, write } from "./work";

function auditReveal(
  { installation, actor, survey }: SurveyCall,
  record: StoredRecord,
  did: string,
): void {
  const summary = `${did} ${aRecordOf(survey.rules().edition(record.format).format.name)}`;
  audit(installation, actor, { topic: "reveal", summary, survey: survey.key, record: record.id });
}

export const recordHandlers = [
  handleInSurvey(operations.listFindings, (call) =>
    read(call, (view) => queuePage(view, call.input, call.input)),
  ),

  handleInSurvey(operations.countFindings, (call) =>
    read(call, (view) => countByRule(view, call.input)),
  ),

  handleInSurvey(operations.searchRecords, (call) => {
    const mayReveal = may(call.actor, "reveal", call.survey.id.district);
    const records = read(call, (view) => searchRecords(view, call.input, mayReveal));
    return { records, hasMore: records.length === SEARCH_PAGE };
  }),

  handleInSurvey(operations.getRecord, (call) =>
    read(call, (view) =>
      recordDetail(view, recordInScope(call.survey, call.input.record, call.scope)),
    ),
  ),

  handleInSurvey(operations.getRemovedRecord, (call) =>
    read(call, (view) => removedRecord(view, call.input.record)),
  ),

  handleInSurvey(operations.revealRecord, (call) => {
    const record = recordInScope(call.survey, call.input.record, call.scope);
    auditReveal(call, record, "Revealed the hidden values of");
    return { image: record.image };
  }),

  handleInSurvey(operations.saveRecord, (call) => {
    const { survey, scope, input } = call;
    const edit = read(call, (view) => {
      const record = unchangedSince(survey, input, scope);
      const unmasked = unmaskedEdit(view, record.format, input, record);
      // They could be moved into a field that is shown, or that a refusal quotes.
      if (unmasked.image !== input.image)
        auditReveal(call, record, "Edited the positions, hidden ones included, of");
      return unmasked;
    });
    return write(call, "online", (writer) =>
      saveRecord(writer, input, { ...edit, carry: input.carry }, scope),
    );
  }),

  handleInSurvey(operations.addRecord, (call) => {
    const { survey, scope, input } = call;
    const model = input.from === undefined ? undefined : recordInScope(survey, input.from, scope);
    const edit = read(call, (view) => unmaskedEdit(view, input.format, input, model));
    return write(call, "online", (writer) => addRecord(writer, input.format, edit, scope));
  }),

  handleInSurvey(operations.deleteRecord, (call) =>
    write(call, "online", (writer) => deleteRecord(writer, call.input, call.scope)),
  ),

  handleInSurvey(operations.reviewException, (call) =>
    write(call, "review", (writer) => reviewException(writer, call.input, call.scope)),
  ),

  handleInSurvey(operations.groupFindings, (call) =>
    readAtLength(call, (view) =>
      valueGroups(view, { ...call.input, school: schoolFromParameter(call.input.school) }),
    ),
  ),

  handleInSurvey(operations.applyBulkFix, (call) => {
    const { survey, input, scope } = call;
    requireOpenCycle(survey);
    const fix = bulkFixSchema.parse({ ...input, school: schoolFromParameter(input.school) });
    // Refused here, so that the queue never holds an identifier.
    bulkField(survey.rules().edition(fix.format), fix.field);
    return queue(call, { kind: "bulk-fix", fix, scope, remember: input.remember });
  }),

  handleInSurvey(operations.listSavedFixes, ({ survey, scope }) =>
    applicableFixes(new SurveyView(survey, scope)),
  ),

  handleInSurvey(operations.listChanges, (call) =>
    read(call, (view) => surveyHistory(view, call.input.before, call.input.limit)),
  ),

  handleInSurvey(operations.undoChange, (call) => {
    requireOpenCycle(call.survey);
    return queue(call, { kind: "undo", change: call.input.change, scope: call.scope });
  }),

  handleInSurvey(operations.downloadCorrections, ({ survey: shared, scope }) =>
    surveyDownload(shared, async (survey) =>
      asDownload(
        await openSurveyReport(corrections, { survey, schools: scope }).write({
          form: "csv",
          unmasked: true,
        }),
      ),
    ),
  ),
];
