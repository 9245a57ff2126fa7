import { and, desc, eq, gt, lt, ne, notInArray } from "drizzle-orm";
import { changes, recordChanges, type CHANGE_METHODS, type RecordState } from "@/db/survey/schema";
import { found } from "@/lib/support/refusal";
import { INSERT } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";

export type Change = typeof changes.$inferSelect;

export type Step = typeof recordChanges.$inferSelect;

export function getChange({ db }: Survey, id: number): Change {
  return found(db.select().from(changes).where(eq(changes.id, id)).get(), "such change");
}

/** Oldest first. */
export function stepsOf({ db }: Survey, record: number): Step[] {
  return db
    .select()
    .from(recordChanges)
    .where(eq(recordChanges.record, record))
    .orderBy(recordChanges.id)
    .all();
}

export type ChangeMethod = (typeof CHANGE_METHODS)[number];

/** Gives the change's id. */
export function addChange({ db }: Survey, change: typeof changes.$inferInsert): number {
  return db.insert(changes).values(change).returning().get().id;
}

export function updateChange(
  { db }: Survey,
  id: number,
  set: Partial<Pick<Change, "summary" | "undoneBy">>,
): void {
  db.update(changes).set(set).where(eq(changes.id, id)).run();
}

const ADD_STEP = `${INSERT} record_changes (change, record, format, before, after) values (?, ?, ?, ?, ?)`;

export function addStep(
  survey: Survey,
  { change, record, format, before, after }: Omit<Step, "id">,
): void {
  const json = (state: RecordState | null): string | null => state && JSON.stringify(state);
  survey.statement(ADD_STEP).run(change, record, format, json(before), json(after));
}

/** Newest first. */
export function stepsOfChange({ db }: Survey, change: number): Step[] {
  return db
    .select()
    .from(recordChanges)
    .where(eq(recordChanges.change, change))
    .orderBy(desc(recordChanges.id))
    .all();
}

export type { RecordState };

/** Zero if the survey has never been changed. */
export function latestChangeId(survey: Survey): number {
  return survey.statement<number | null>("select max(id) from changes").pluck().get() ?? 0;
}

/** Reviews, exchanges with the state and the system's own upkeep do not count. */
export function hasChangedSince({ db }: Survey, change: number): boolean {
  const later = db
    .select()
    .from(changes)
    .where(
      and(
        gt(changes.id, change),
        notInArray(changes.method, ["review", "transmit", "answer", "system"]),
      ),
    )
    .get();
  return later !== undefined;
}

export function timeOfChange(survey: Survey, id: number): string | undefined {
  return survey.statement<string>("select at from changes where id = ?").pluck().get(id);
}

export function findStep({ db }: Survey, id: number): Step | undefined {
  return db.select().from(recordChanges).where(eq(recordChanges.id, id)).get();
}

export function stepsSince({ db }: Survey, change: number, limit = -1): Step[] {
  return db.select().from(recordChanges).where(gt(recordChanges.change, change)).limit(limit).all();
}

/** How the changes after one and before another were made. */
export function methodsBetween({ db }: Survey, after: number, before: number): ChangeMethod[] {
  return db
    .selectDistinct({ method: changes.method })
    .from(changes)
    .where(and(gt(changes.id, after), lt(changes.id, before)))
    .all()
    .map(({ method }) => method);
}

/** How the changes after a revision were made, apart from on-line saves. */
export function otherMethodsSince({ db }: Survey, revision: number): string[] {
  return db
    .selectDistinct({ method: changes.method })
    .from(changes)
    .where(and(gt(changes.id, revision), ne(changes.method, "online")))
    .all()
    .map(({ method }) => method);
}
