import { describeFormats } from "@/lib/domain/extracts/extract-wording";
import type { JobResult } from "@/lib/domain/job";
import type { FileOutcome, SubmissionRequest, SubmissionType } from "@/lib/domain/submission";
import { listOf } from "@/lib/engine/rules/wording";
import { readLines } from "@/lib/load/read-lines";
import { withWorkspace, type Workspace } from "@/lib/load/workspace";
import type { Survey } from "@/lib/store/handles/survey";
import { markApprovalsUsed } from "@/lib/store/installation/approvals";
import { rememberColumns } from "@/lib/store/installation/column-mappings";
import { keepUploads } from "@/lib/store/installation/uploads";
import { isBehindCalendar, refreshSurvey } from "../closing/close-cycle";
import { admit, type AdmittedFile } from "../receiving/admit-files";
import { openUploads } from "../receiving/open-uploads";
import { tidyExtracts } from "../receiving/tidy-extracts";
import { renewReports } from "../reporting/produce-reports";
import { changeForJob, type Performer } from "../writing/change-for-job";
import type { SurveyWriter } from "../writing/survey-writer";
import { applyFiles, atOneMoment, requireCurrent, untilCurrent } from "./apply-files";
import { applyBatches, isOvertaken } from "./batches/apply-batches";
import { judgeBatches, type JudgedBatches } from "./batches/judge-batches";
import { outcomeOf, type FileReport } from "./file-report";
import { judgeWholeFiles, readFiles } from "./judge-whole-files";
import { closeExtractReceipt, closeReceipt, openReceipt, type Receipt } from "./keep-receipts";
import { keepTrialDocument } from "./trial-document";

const TITLES: Record<SubmissionType, string> = {
  initial: "Initial file",
  batch: "Batch update",
  extract: "Extract",
};

/** A batch that saves overtake this often is judged under the lock, so that it cannot starve. */
const TRIES_WITHOUT_LOCK = 2;

/** Thrown under the lock, to give it up, when a batch has to be judged again. */
class Overtaken extends Error {}

/** One submission on its way into a survey. */
interface Load {
  survey: Survey;
  request: SubmissionRequest;
  admitted: readonly AdmittedFile[];
  performer: Performer;
  workspace: Workspace;
}

function withReceipts(
  outcomes: readonly FileOutcome[],
  byFormat: ReadonlyMap<string, number>,
): FileOutcome[] {
  return outcomes.map((each) => ({ ...each, submission: byFormat.get(each.format) ?? null }));
}

function conclude(
  writer: SurveyWriter,
  { type, files: sent }: SubmissionRequest,
  files: FileOutcome[],
): JobResult<"submit"> {
  const names = files.map(({ formatName, held }) => (held ? `${formatName} (held)` : formatName));
  const isPlainExtract = type === "extract" && !files.some(({ held }) => held);
  writer.describe(
    `${TITLES[type]} of ${isPlainExtract ? describeFormats(names) : listOf(names, "and")}`,
  );
  // Night after night these would be the same long reports, so a district asks when it wants them.
  const loaded = files
    .filter(({ held }) => !held && type !== "extract")
    .map(({ format }) => format);
  renewReports(writer, loaded);
  // Before the commit: an original kept for nothing does less harm than a receipt without one.
  keepUploads(
    writer.survey.installation,
    sent.map(({ upload }) => upload),
  );
  return { files };
}

/** The five stages: read, compare and judge while clerks go on saving, then apply and report. */
async function loadWholeFiles({
  survey,
  request,
  admitted,
  performer,
  workspace,
}: Load): Promise<JobResult<"submit">> {
  const { type, trial } = request;
  const { moment, result } = atOneMoment(survey, () => {
    const read = readFiles(survey, admitted, request, workspace);
    const judged = judgeWholeFiles(survey, read, request, workspace);
    return { ...judged, outcomes: judged.reports.map(outcomeOf) };
  });
  const { files, reports, consequences, outcomes } = result;
  if (trial && type !== "extract") return { files: outcomes };
  if (trial)
    return {
      files: outcomes,
      trialDocument: await keepTrialDocument(survey, reports, performer.author),
    };

  const receipts = new Map<FileReport, Receipt>();
  const cause = { method: type, summary: TITLES[type] };
  const applied = await changeForJob(survey, performer, cause, (writer) => {
    requireCurrent(writer, moment);
    for (const report of reports) receipts.set(report, openReceipt(writer, type, report));
    const byFormat = new Map(
      [...receipts].map(([{ sent }, each]) => [sent.format, each.submission]),
    );
    applyFiles(writer, moment, files, byFormat, consequences);
    if (type !== "extract")
      for (const [report, receipt] of receipts) closeReceipt(survey, type, report, receipt);
    return conclude(writer, request, withReceipts(outcomes, byFormat));
  });
  if (type === "extract")
    for (const [report, receipt] of receipts) await closeExtractReceipt(survey, report, receipt);
  return applied;
}

/** The same stages. Each line is judged by what those before it did, so none can be judged again alone. */
async function loadBatches({
  survey,
  request,
  admitted,
  performer,
  workspace,
}: Load): Promise<JobResult<"submit">> {
  const { trial, keepCorrections } = request;
  const { moment: reading, result: files } = atOneMoment(survey, () =>
    admitted.map((sent) => {
      const edition = survey.rules().edition(sent.format);
      return { sent, lines: readLines(edition, sent.file.records(edition, survey.id), workspace) };
    }),
  );
  const judge = (): JudgedBatches & { outcomes: FileOutcome[] } => {
    requireCurrent({ survey }, reading);
    const judged = judgeBatches(survey, files, { keepCorrections, workspace });
    const outcomes = admitted.flatMap((each) =>
      judged.batches.filter(({ sent }) => sent === each).map(({ report }) => outcomeOf(report)),
    );
    return { ...judged, outcomes };
  };

  const cause = { method: "batch", summary: TITLES.batch } as const;
  for (let tries = 1; ; tries++) {
    const { moment, result } = atOneMoment(survey, judge);
    if (trial) return { files: result.outcomes };
    try {
      return await changeForJob(survey, performer, cause, (writer) => {
        requireCurrent(writer, moment);
        const stands = !isOvertaken(writer, moment.change, result);
        if (!stands && tries < TRIES_WITHOUT_LOCK) throw new Overtaken();
        const judged = stands ? result : judge();
        const receipts = applyBatches(writer, stands ? moment.change : writer.change, judged);
        return conclude(writer, request, withReceipts(judged.outcomes, receipts));
      });
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error;
    }
  }
}

/** Takes in the files of one submission, all or none. The outcomes are in the order of the files. */
export async function submitFiles(
  survey: Survey,
  request: SubmissionRequest,
  performer: Performer,
): Promise<JobResult<"submit">> {
  const { installation } = survey;
  if (!request.trial && isBehindCalendar(survey)) {
    const refresh = { method: "system", summary: "Revalidated the survey" } as const;
    await changeForJob(survey, { ...performer, job: undefined }, refresh, (writer) => ({
      reports: refreshSurvey(writer),
    }));
  }
  const attempt = async (workspace: Workspace, scratch: string): Promise<JobResult<"submit">> => {
    const opened = await openUploads(survey, request.files, scratch);
    const admitted = opened.map((file) => admit(survey, file, request));
    const load = { survey, request, admitted, performer, workspace };
    return request.type === "batch" ? loadBatches(load) : loadWholeFiles(load);
  };
  const options = { parent: installation.scratchFolder, onProgress: performer.onProgress };
  const result = await untilCurrent(() => withWorkspace(attempt, options));
  rememberColumns(installation, survey.id.district, request.files);
  markApprovalsUsed(survey);
  if (!request.trial && request.type !== "batch")
    await tidyExtracts(
      survey,
      request.files.map(({ format }) => format),
    );
  return result;
}
