import { and, eq, inArray } from "drizzle-orm";
import { jobs } from "@/db/control/schema";
import { isExtract, type Task } from "@/lib/domain/job";
import type { Survey } from "../handles/survey";

/** In a clerk's words. Null where the task does not hold the survey's write lock. */
const HOLDS_UP_SAVES: Record<Task["kind"], string | null> = {
  inspect: null,
  "preview-rules": null,
  submit: "A file is being processed",
  rollback: "An extract is being taken back",
  "declare-empty": "A format is being declared to have nothing to report",
  report: "Reports are being made",
  "weekend-reports": "The weekend reports are being made",
  export: "Records are being exported",
  "bulk-fix": "A bulk fix is running",
  undo: "A change is being undone",
  refresh: "The survey is being checked against new dates or reference data",
  "adopt-rules": "New rules are being applied",
  destroy: "The survey is being destroyed",
};

/** What saves to this survey are waiting for, if a worker is writing to it. */
export function workUnderWay({ installation, key }: Survey): string | null {
  const job = installation.control
    .select({ task: jobs.task, progress: jobs.progress })
    .from(jobs)
    .where(and(eq(jobs.survey, key), eq(jobs.status, "running")))
    .get();
  const work = job && HOLDS_UP_SAVES[job.task.kind];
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
