import { refreshSurvey } from "@/lib/cycle/closing/close-cycle";
import { destroySurvey } from "@/lib/cycle/closing/destroy-survey";
import { applyBulkFix } from "@/lib/cycle/correcting/bulk-fix";
import { undoChange } from "@/lib/cycle/correcting/undo-change";
import { declareEmpty } from "@/lib/cycle/loading/declare-empty";
import { rollBack } from "@/lib/cycle/loading/roll-back";
import { submitFiles } from "@/lib/cycle/loading/submit-files";
import { produceReports } from "@/lib/cycle/reporting/produce-reports";
import { exportRecords } from "@/lib/cycle/transmitting/export-records";
import { adoptPacks, isBehindPacks } from "@/lib/cycle/validating/adopt-packs";
import { changeForJob, type Performer } from "@/lib/cycle/writing/change-for-job";
import type { SurveyWriter } from "@/lib/cycle/writing/survey-writer";
import type { JobResult, Task } from "@/lib/domain/job";
import { DRAFT } from "@/lib/domain/rulebook";
import type { Survey } from "@/lib/store/handles/survey";
import { withCopyOf } from "@/lib/store/handles/survey-copy";
import { saveFix } from "@/lib/store/installation/saved-fixes";
import type { ChangeMethod } from "@/lib/store/records/changes";

export type SurveyTask = Exclude<Task, { kind: "inspect" }>;

type Work = (writer: SurveyWriter) => JobResult;

function change(
  survey: Survey,
  performer: Performer,
  method: ChangeMethod,
  summary: string,
  work: Work,
  trial = false,
): Promise<JobResult> {
  return changeForJob(survey, performer, { method, summary, trial }, work);
}

async function bulkFix(
  survey: Survey,
  { fix, scope, remember }: Extract<Task, { kind: "bulk-fix" }>,
  performer: Performer,
): Promise<JobResult> {
  const work: Work = (writer) => ({ change: applyBulkFix(writer, fix, scope) });
  const result = await change(survey, performer, "bulk", "Bulk fix", work, fix.preview);
  if (remember && !fix.preview) saveFix(survey, fix, performer.author.name);
  return result;
}

export function performTask(
  survey: Survey,
  task: SurveyTask,
  performer: Performer,
): Promise<JobResult> {
  const system = (summary: string, work: Work): Promise<JobResult> =>
    change(survey, performer, "system", summary, work);
  switch (task.kind) {
    case "submit":
      return submitFiles(survey, task.request, performer);
    case "rollback":
      return rollBack(survey, task.change, performer);
    case "report":
      return system("Produced reports on request", (writer) => ({
        reports: produceReports(writer, task.request, "request"),
      }));
    case "weekend-reports":
      return system("Produced the weekend reports", (writer) => ({
        reports: produceReports(writer, { type: "report" }, "weekend"),
      }));
    case "export":
      return system(`Exported ${survey.rules().edition(task.format).format.name}`, (writer) => ({
        export: exportRecords(writer, task.format),
      }));
    case "refresh":
      return system("Revalidated the survey", (writer) => ({ reports: refreshSurvey(writer) }));
    case "adopt-rules":
      if (!isBehindPacks(survey)) return Promise.resolve({});
      return system("New rules", (writer) => ({
        effect: adoptPacks(writer, survey.installation.packs.activeVersion()),
      }));
    case "preview-rules": {
      const work: Work = (writer) => ({ effect: adoptPacks(writer, DRAFT) });
      return withCopyOf(survey, (copy) => change(copy, performer, "system", "Preview", work, true));
    }
    case "destroy":
      destroySurvey(survey, performer.author);
      return Promise.resolve({});
    case "bulk-fix":
      return bulkFix(survey, task, performer);
    case "undo":
      return change(survey, performer, "undo", "Undo", (writer) => ({
        change: undoChange(writer, task.change, task.scope),
      }));
    case "declare-empty":
      return change(survey, performer, "initial", "Declaration", (writer) => {
        declareEmpty(writer, task.format);
        return {};
      });
  }
}
