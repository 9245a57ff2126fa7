import type { JobResult } from "@/lib/domain/job";
import type { Survey } from "@/lib/store/handles/survey";
import { keepJobResult } from "@/lib/store/jobs/job-results";
import { changeSurvey } from "./change-survey";
import type { Cause, SurveyWriter } from "./survey-writer";

export interface Performer extends Pick<Cause, "author" | "onProgress"> {
  /** The job that is being run, if the task came through the queue. */
  job?: string;
}

/** A job's change waits as long as it must, and stores its result, so that it is never made twice. */
export function changeForJob<Result extends JobResult>(
  survey: Survey,
  performer: Performer,
  { method, summary, trial }: Pick<Cause, "method" | "summary"> & { trial?: boolean },
  work: (writer: SurveyWriter) => Result,
): Promise<Result> {
  const recorded = (writer: SurveyWriter): Result => {
    const result = work(writer);
    if (performer.job) keepJobResult(survey, performer.job, result);
    return result;
  };
  const options = { trial, patienceMs: Infinity };
  return changeSurvey(survey, { ...performer, method, summary }, recorded, options);
}
