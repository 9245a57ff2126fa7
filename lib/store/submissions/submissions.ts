import { and, desc, eq, sql } from "drizzle-orm";
import { submissions } from "@/db/survey/schema";
import { found } from "@/lib/support/refusal";
import { prepared } from "../handles/prepared";
import type { Survey } from "../handles/survey";
import type { Change } from "../records/changes";

export type Submission = typeof submissions.$inferSelect;

const newestFirst = prepared((db) => db.select().from(submissions).orderBy(desc(submissions.id)));
const stillHeld = prepared((db) =>
  db.select().from(submissions).where(eq(submissions.status, "held")).orderBy(desc(submissions.id)),
);
const withId = prepared((db) =>
  db
    .select()
    .from(submissions)
    .where(eq(submissions.id, sql.placeholder("id"))),
);

/** Newest first. */
export function listSubmissions({ db }: Survey): Submission[] {
  return newestFirst(db).all();
}

export function getSubmission({ db }: Survey, id: number): Submission {
  return found(withId(db).get({ id }), "such submission");
}

export function submissionOfReport({ db }: Survey, report: number): Submission | undefined {
  return db.select().from(submissions).where(eq(submissions.report, report)).get();
}

/** Newest first. */
export function heldSubmissions({ db }: Survey): Submission[] {
  return stillHeld(db).all();
}

/** The files still held of those that were submitted with this one, in the order that they came. */
export function heldWith(survey: Survey, { change }: Submission): Submission[] {
  return heldSubmissions(survey)
    .filter((each) => each.change === change)
    .reverse();
}

/** The initial file or extract from which a format's records stand. */
export function wholeFileInForce(survey: Survey, format: string): Submission | undefined {
  const sql = `
    select id from submissions where format = ? and type <> 'batch' and status = 'loaded'
    order by id desc limit 1`;
  const id = survey.statement<number>(sql).pluck().get(format);
  return id === undefined ? undefined : getSubmission(survey, id);
}

/** Every format for which a file has been taken, even to be held. */
export function formatsSent(survey: Survey): string[] {
  return survey.statement<string>("select distinct format from submissions").pluck().all();
}

/** The format's newest file that is in force, of any type: of all, or of those before a change. */
export function lastLoaded(
  survey: Survey,
  format: string,
  before = Number.MAX_SAFE_INTEGER,
): Submission | undefined {
  const sql = `
    select id from submissions where format = ? and status = 'loaded' and change < ? order by id desc limit 1`;
  const id = survey.statement<number>(sql).pluck().get(format, before);
  return id === undefined ? undefined : getSubmission(survey, id);
}

export function isRolledBack(survey: Survey, { id, method }: Change): boolean {
  if (method !== "extract") return false;
  const takenBack = and(eq(submissions.change, id), eq(submissions.status, "rolled-back"));
  return (
    survey.db.select({ id: submissions.id }).from(submissions).where(takenBack).get() !== undefined
  );
}

export function submissionIn(
  { db }: Survey,
  change: number,
  format: string,
): Submission | undefined {
  return db
    .select()
    .from(submissions)
    .where(and(eq(submissions.change, change), eq(submissions.format, format)))
    .get();
}

export function supersedeHeld({ db }: Survey, format: string): void {
  db.update(submissions)
    .set({ status: "superseded" })
    .where(and(eq(submissions.format, format), eq(submissions.status, "held")))
    .run();
}

/** Gives its id. */
export function addSubmission({ db }: Survey, submission: typeof submissions.$inferInsert): number {
  return db.insert(submissions).values(submission).returning({ id: submissions.id }).get().id;
}

export function updateSubmission({ db }: Survey, id: number, set: Partial<Submission>): void {
  db.update(submissions).set(set).where(eq(submissions.id, id)).run();
}

/** The newest extract's files first, in the order that they came. */
export function loadedExtracts(survey: Survey): Submission[] {
  const { type, status, change, id } = submissions;
  return survey.db
    .select()
    .from(submissions)
    .where(and(eq(type, "extract"), eq(status, "loaded")))
    .orderBy(desc(change), id)
    .all();
}

export function markRolledBack(survey: Survey, extract: number): void {
  const isTakenBack = and(eq(submissions.change, extract), eq(submissions.status, "loaded"));
  survey.db.update(submissions).set({ status: "rolled-back" }).where(isTakenBack).run();
}

/** Whether an initial file has taken the place of a format's records since a change. */
export function isReloadedSince(survey: Survey, format: string, change: number): boolean {
  const sql =
    "select 1 from submissions where format = ? and change > ? and type = 'initial' and status = 'loaded'";
  return survey.statement(sql).get(format, change) !== undefined;
}
