import { and, gt, ne } from "drizzle-orm";
import { changes, recordChanges } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";
import type { StoredRecord } from "./records";

export type RecordStep = typeof recordChanges.$inferSelect;

/** How the changes after a revision were made, apart from on-line saves. */
export function otherMethodsSince({ db }: Survey, revision: number): string[] {
  return db
    .selectDistinct({ method: changes.method })
    .from(changes)
    .where(and(gt(changes.id, revision), ne(changes.method, "online")))
    .all()
    .map(({ method }) => method);
}

export function stepsSince({ db }: Survey, revision: number, limit: number): RecordStep[] {
  return db
    .select()
    .from(recordChanges)
    .where(gt(recordChanges.change, revision))
    .limit(limit)
    .all();
}

/** In every format. */
export function recordsOfPerson(survey: Survey, person: string): StoredRecord[] {
  if (person === "") return [];
  return survey.statement<StoredRecord>("select * from records where person = ?").all(person);
}
