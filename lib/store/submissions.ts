import { desc, eq, sql } from "drizzle-orm";
import { submissions } from "@/db/survey/schema";
import { found } from "@/lib/support/refusal";
import { prepared } from "./prepared";
import type { Survey } from "./survey";

export type Submission = typeof submissions.$inferSelect;

const newestFirst = prepared((db) => db.select().from(submissions).orderBy(desc(submissions.id)));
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

/** The files still held of those that were submitted with this one, in the order that they came. */
export function heldWith(survey: Survey, { change }: Submission): Submission[] {
  return listSubmissions(survey)
    .filter((each) => each.change === change && each.status === "held")
    .reverse();
}
