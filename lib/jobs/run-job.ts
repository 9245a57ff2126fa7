import { collect } from "@/lib/cycle/delivering/collect";
import { inspectUpload } from "@/lib/cycle/receiving/inspect-upload";
import { thinOriginals } from "@/lib/cycle/receiving/originals";
import { failureOf } from "@/lib/domain/failure";
import { isExtract, type JobResult, type Progress } from "@/lib/domain/job";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import type { Installation } from "@/lib/store/handles/installation";
import { truncateLog, tuneForJob } from "@/lib/store/jobs/job-connection";
import {
  committedResult,
  finishJob,
  setProgress,
  type StoredJob,
} from "@/lib/store/jobs/job-queue";
import { logUnexpected } from "@/lib/support/log";
import { found } from "@/lib/support/refusal";
import { applyAutomaticFixes } from "./automatic-fixes";
import { performTask } from "./perform-task";

const PROGRESS_EVERY_MS = 200;

function progressReporter(
  installation: Installation,
  job: StoredJob,
): (progress: Progress) => void {
  let last = 0;
  return (progress) => {
    const now = performance.now();
    if (now - last < PROGRESS_EVERY_MS) return;
    last = now;
    setProgress(installation, job.id, progress);
  };
}

async function resultOf(installation: Installation, job: StoredJob): Promise<JobResult> {
  const { task } = job;
  if (task.kind === "inspect") return { inspected: await inspectUpload(installation, task) };
  const author = { id: job.requesterId, name: job.requestedBy };
  if (task.kind === "collect") return collect(installation, { ...task, author });
  const committed = committedResult(installation, job);

  const survey = installation.connect(found(parseSurveyKey(job.survey ?? ""), "such survey"));
  try {
    tuneForJob(survey);
    const result =
      committed ??
      (await performTask(survey, task, {
        author,
        job: job.id,
        onProgress: progressReporter(installation, job),
      }));
    await applyAutomaticFixes(survey, task, result);
    truncateLog(survey);
    return result;
  } finally {
    survey.close();
  }
}

/** Runs a claimed job to a final status, whatever happens. */
export async function runJob(installation: Installation, job: StoredJob): Promise<void> {
  try {
    finishJob(installation, job.id, { result: await resultOf(installation, job) });
  } catch (error) {
    const result = committedResult(installation, job);
    const failure = failureOf(error, { job: job.id, task: job.task.kind });
    finishJob(installation, job.id, result ? { result } : { failure });
  }
  // Done after the job, so that neither its sender nor its survey has to wait.
  if (isExtract(job.task))
    await thinOriginals(installation).catch((error: unknown) =>
      logUnexpected(error, { task: "originals" }),
    );
}
