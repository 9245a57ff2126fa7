import { and, eq, inArray } from "drizzle-orm";
import { jobs } from "@/db/control/schema";
import { isExtract, TASKS } from "@/lib/domain/job";
import type { Survey } from "../handles/survey";

/** What saves to this survey are waiting for, if a worker is writing to it. */
export function workUnderWay({ installation, key }: Survey): string | null {
  const job = installation.control
    .select({ task: jobs.task, progress: jobs.progress })
    .from(jobs)
    .where(and(eq(jobs.survey, key), eq(jobs.status, "running")))
    .get();
  const work = job && TASKS[job.task.kind].holdsUpSaves;
  if (!work) return null;
  return job.progress ? `${work} (${job.progress.step})` : work;
}

export function isExtractOnItsWay({ installation, key }: Survey): boolean {
  const isWaiting = and(inArray(jobs.status, ["queued", "running"]), eq(jobs.survey, key));
  const waiting = installation.control
    .select({ task: jobs.task })
    .from(jobs)
    .where(isWaiting)
    .all();
  return waiting.some(({ task }) => isExtract(task));
}
