import type { Job } from "@/lib/domain/job";
import { ApiError, call, type Connection } from "./client";
import { getJob } from "./operations/surveys";

const FIRST_WAIT_MS = 60;
const LONGEST_WAIT_MS = 400;
/** A job outlives a restart of the server, so a short silence is waited out. */
const MOST_MISSED_ANSWERS = 50;

/** Follows a job to its end. A failed job is thrown like any other refusal. */
export async function awaitJob<Started extends Job>(
  started: Started,
  connection?: Connection,
  onUpdate?: (job: Job) => void,
): Promise<NonNullable<Started["result"]>> {
  let job: Job = started;
  let missed = 0;
  for (let wait = FIRST_WAIT_MS; ; wait = Math.min(wait * 1.5, LONGEST_WAIT_MS)) {
    if (job.failure) throw new ApiError(job.failure);
    if (job.result) return job.result;
    onUpdate?.(job);
    await new Promise((resolve) => setTimeout(resolve, wait));
    try {
      job = await call(getJob, { job: job.id }, connection);
      missed = 0;
    } catch (error) {
      const isSilence =
        error instanceof ApiError && ["unreachable", "unexpected"].includes(error.failure.code);
      if (!isSilence || ++missed > MOST_MISSED_ANSWERS) throw error;
    }
  }
}
