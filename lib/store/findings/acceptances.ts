import { and, eq } from "drizzle-orm";
import { acceptances } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";

export type Acceptance = typeof acceptances.$inferSelect;
/** An acceptance is kept under its record's key, so that it outlasts a new file. */
type Accepted = Pick<Acceptance, "format" | "key" | "rule">;

const FIND = `
  select format, key, rule, basis acceptedValues, note, accepted_by acceptedBy, accepted_at acceptedAt
  from acceptances where format = ? and key = ? and rule = ?`;

export function findAcceptance(
  survey: Survey,
  { format, key, rule }: Accepted,
): Acceptance | undefined {
  return survey.statement<Acceptance>(FIND).get(format, key, rule);
}

export function acceptancesOf(
  { db }: Survey,
  { format, key }: Omit<Accepted, "rule">,
): Acceptance[] {
  return db
    .select()
    .from(acceptances)
    .where(and(eq(acceptances.format, format), eq(acceptances.key, key)))
    .all();
}

export function addAcceptance({ db }: Survey, acceptance: Acceptance): void {
  db.insert(acceptances).values(acceptance).run();
}

export function dropAcceptance(survey: Survey, { format, key, rule }: Accepted): void {
  survey
    .statement("delete from acceptances where format = ? and key = ? and rule = ?")
    .run(format, key, rule);
}

/** For a record whose key is now written differently. */
export function rekeyAcceptances(survey: Survey, format: string, from: string, to: string): void {
  const sql = "update or replace acceptances set key = ? where format = ? and key = ?";
  survey.statement(sql).run(to, format, from);
}
