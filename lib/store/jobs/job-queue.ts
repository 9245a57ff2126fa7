import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { and, desc, eq, isNotNull, isNull, notInArray, or, sql } from "drizzle-orm";
import { jobs } from "@/db/control/schema";
import {
  isFinished,
  type Failure,
  type Job,
  type JobResult,
  type Progress,
  type Task,
  type TaskKind,
} from "@/lib/domain/job";
import { parseSurveyKey, surveyKey } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";
import { found } from "@/lib/support/refusal";
import type { Installation } from "../handles/installation";
import { prepared } from "../handles/prepared";
import type { Author } from "../installation/audit-log";
import { findJobResult } from "./job-results";

export type StoredJob<Kind extends TaskKind = TaskKind> = typeof jobs.$inferSelect &
  Pick<Job<Kind>, "task" | "result">;

export interface JobRequest<Kind extends TaskKind = TaskKind> {
  survey: string | null;
  task: Task & { kind: Kind };
  author: Author;
}

/** A job that has brought its worker down this often is not tried again. */
const MOST_ATTEMPTS = 2;
const POLL_MS = 25;
const IN_ORDER_OF_ARRIVAL = sql`rowid`;

function row(
  installation: Installation,
  { survey, task, author }: JobRequest,
): typeof jobs.$inferInsert {
  return {
    id: randomUUID(),
    survey,
    task,
    requesterId: author.id,
    requestedBy: author.name,
    requestedAt: installation.timestamp(),
  };
}

export function enqueue<Kind extends TaskKind>(
  installation: Installation,
  request: JobRequest<Kind>,
): StoredJob<Kind> {
  return installation.control
    .insert(jobs)
    .values(row(installation, request))
    .returning()
    .get() as StoredJob<Kind>;
}

export function enqueueRefreshes(
  installation: Installation,
  surveys: readonly SurveyId[],
  author: Author,
): void {
  for (const id of surveys)
    enqueue(installation, { survey: surveyKey(id), task: { kind: "refresh" }, author });
}

/** For scheduled work: nothing happens if a job for this occasion was ever queued. */
export function enqueueOnce(
  installation: Installation,
  occasion: string,
  request: JobRequest,
): void {
  installation.control
    .insert(jobs)
    .values({ ...row(installation, request), occasion })
    .onConflictDoNothing()
    .run();
}

export function findJob({ control }: Installation, id: string): StoredJob | undefined {
  return control.select().from(jobs).where(eq(jobs.id, id)).get();
}

export function getJob(installation: Installation, id: string): StoredJob {
  return found(findJob(installation, id), "such job");
}

export function recentJobs<Kind extends TaskKind = TaskKind>(
  { control }: Installation,
  survey: string,
  limit: number,
  kind?: Kind,
): StoredJob<Kind>[] {
  const ofKind = kind && sql`${jobs.task} ->> 'kind' = ${kind}`;
  return control
    .select()
    .from(jobs)
    .where(and(eq(jobs.survey, survey), ofKind))
    .orderBy(desc(IN_ORDER_OF_ARRIVAL))
    .limit(limit)
    .all() as StoredJob<Kind>[];
}

export async function untilFinished(installation: Installation, id: string): Promise<StoredJob> {
  for (;;) {
    const job = getJob(installation, id);
    if (isFinished(job)) return job;
    await sleep(POLL_MS);
  }
}

/** The oldest job whose survey is free, so that one district's load never delays another's. */
const nextJob = prepared((control) => {
  const busy = control
    .select({ survey: jobs.survey })
    .from(jobs)
    .where(and(eq(jobs.status, "running"), isNotNull(jobs.survey)));
  return control
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(eq(jobs.status, "queued"), or(isNull(jobs.survey), notInArray(jobs.survey, busy))))
    .orderBy(IN_ORDER_OF_ARRIVAL)
    .limit(1);
});

export function claimNext({ control }: Installation, worker: number): StoredJob | undefined {
  // Looking first spares an idle worker the write lock.
  if (!nextJob(control).get()) return undefined;
  const claim = { status: "running" as const, worker, attempts: sql`${jobs.attempts} + 1` };
  return control.transaction(
    () => {
      const next = nextJob(control).get();
      return next && control.update(jobs).set(claim).where(eq(jobs.id, next.id)).returning().get();
    },
    { behavior: "immediate" },
  );
}

export function setProgress({ control }: Installation, id: string, progress: Progress): void {
  control.update(jobs).set({ progress }).where(eq(jobs.id, id)).run();
}

export function finishJob(
  installation: Installation,
  id: string,
  end: { result: JobResult } | { failure: Failure },
): void {
  const status = "result" in end ? "done" : "failed";
  const finishedAt = installation.timestamp();
  installation.control
    .update(jobs)
    .set({ ...end, status, finishedAt, progress: null, worker: null })
    .where(eq(jobs.id, id))
    .run();
}

/** Queues again the jobs that a shutdown cut short, without counting the attempt. */
export function releaseJobs({ control }: Installation): void {
  control
    .update(jobs)
    .set({ status: "queued", worker: null, progress: null, attempts: sql`${jobs.attempts} - 1` })
    .where(eq(jobs.status, "running"))
    .run();
}

/** Queues again the jobs of a worker that died or, if none is named, all that were left running. */
export function recoverJobs(installation: Installation, worker?: number): void {
  const { control } = installation;
  const orphaned = and(
    eq(jobs.status, "running"),
    worker === undefined ? undefined : eq(jobs.worker, worker),
  );
  for (const job of control.select().from(jobs).where(orphaned).all()) {
    if (job.attempts < MOST_ATTEMPTS) {
      control
        .update(jobs)
        .set({ status: "queued", worker: null, progress: null })
        .where(eq(jobs.id, job.id))
        .run();
      continue;
    }
    const result = committedResult(installation, job);
    const message =
      "The worker stopped twice while running this, and nothing was changed. Tell your administrator.";
    finishJob(
      installation,
      job.id,
      result ? { result } : { failure: { code: "unexpected", message } },
    );
  }
}

/** The result that a job committed to its survey, if it got that far before a crash. */
export function committedResult(installation: Installation, job: StoredJob): JobResult | undefined {
  const id = parseSurveyKey(job.survey ?? "");
  return id && findJobResult(installation.survey(id), job.id);
}
