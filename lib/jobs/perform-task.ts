import { finishedJobs } from "@/db/survey/schema";
import { adoptPacks, isBehindPacks } from "@/lib/cycle/adopt-packs";
import { applyBulkFix } from "@/lib/cycle/bulk-fix";
import { changeSurvey } from "@/lib/cycle/change-survey";
import { refreshSurvey } from "@/lib/cycle/close-cycle";
import { destroySurvey } from "@/lib/cycle/destroy-survey";
import { exportRecords } from "@/lib/cycle/export-records";
import { rememberColumns } from "@/lib/cycle/inspect-upload";
import { openUploads } from "@/lib/cycle/open-uploads";
import { produceFteReports, produceReports, produceSummaries } from "@/lib/cycle/produce-reports";
import { declareEmpty, submitFiles } from "@/lib/cycle/submit-files";
import type { Cause, ChangeMethod, SurveyWriter } from "@/lib/cycle/survey-writer";
import { undoChange } from "@/lib/cycle/undo-change";
import type { JobResult, Task } from "@/lib/domain/job";
import { DRAFT } from "@/lib/domain/rulebook";
import type { SubmissionRequest } from "@/lib/domain/submission";
import { markApprovalsUsed } from "@/lib/store/approvals";
import type { Survey } from "@/lib/store/survey";
import { withCopyOf } from "@/lib/store/survey-copy";
import { keepUploads } from "@/lib/store/uploads";
import { withScratchFolder } from "@/lib/support/scratch-folder";
import { saveFix } from "@/lib/store/saved-fixes";

export type SurveyTask = Exclude<Task, { kind: "inspect" }>;

export interface Performer extends Pick<Cause, "author" | "onProgress"> {
  /** The job that is being run, if the task came through the queue. */
  job?: string;
}

type Work = (writer: SurveyWriter) => JobResult;

function change(
  survey: Survey,
  performer: Performer,
  method: ChangeMethod,
  summary: string,
  work: Work,
  trial = false,
): Promise<JobResult> {
  const recorded: Work = (writer) => {
    const result = work(writer);
    if (performer.job) survey.db.insert(finishedJobs).values({ job: performer.job, result }).run();
    return result;
  };
  return changeSurvey(survey, { ...performer, method, summary }, recorded, {
    trial,
    patienceMs: Infinity,
  });
}

function submit(
  survey: Survey,
  request: SubmissionRequest,
  performer: Performer,
): Promise<JobResult> {
  const { installation } = survey;
  return withScratchFolder(async (scratch) => {
    const opened = await openUploads(survey, request.files, scratch);
    const work: Work = (writer) => {
      const files = submitFiles(writer, opened, request);
      const loaded = files.filter(({ held }) => !held).map(({ format }) => format);
      if (!request.trial) produceFteReports(writer, loaded);
      if (!request.trial) produceSummaries(writer, loaded);
      // Before the commit: an original kept for nothing does less harm than a receipt without one.
      if (!request.trial)
        keepUploads(
          installation,
          request.files.map(({ upload }) => upload),
        );
      return { files };
    };
    const result = await change(survey, performer, request.type, "Submission", work, request.trial);
    rememberColumns(installation, survey.id.district, request.files);
    markApprovalsUsed(survey);
    return result;
  }, installation.scratchFolder);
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
      return submit(survey, task.request, performer);
    case "rollback":
      throw new Error("No extract has been loaded.");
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
