import { eq } from "drizzle-orm";
import { finishedJobs } from "@/db/survey/schema";
import type { JobResult } from "@/lib/domain/job";
import type { Survey } from "../handles/survey";

/** Call it within the job's change, so that a job which runs again after a crash does nothing twice. */
export function keepJobResult({ db }: Survey, job: string, result: JobResult): void {
  db.insert(finishedJobs).values({ job, result }).run();
}

export function findJobResult({ db }: Survey, job: string): JobResult | undefined {
  return db.select().from(finishedJobs).where(eq(finishedJobs.job, job)).get()?.result;
}
