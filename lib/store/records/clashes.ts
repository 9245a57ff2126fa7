import {
  and,
  count,
  eq,
  getTableColumns,
  gt,
  inArray,
  isNull,
  or,
  sql,
  type SQL,
  type SQLWrapper,
} from "drizzle-orm";
import { clashes } from "@/db/survey/extract-schema";
import { changes, recordChanges, records } from "@/db/survey/schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import { schoolFromParameter, type FindingFilter } from "@/lib/domain/workbench";
import type { Survey } from "../handles/survey";
import type { Change } from "./changes";

export type StoredClash = typeof clashes.$inferSelect;
export type ClashFilter = Pick<FindingFilter, "school" | "format">;

export interface ClashPosition {
  after?: number;
  limit: number;
}

const isOpen = isNull(clashes.settledBy);
const ofItsRecord = eq(records.id, clashes.record);
/** A clash goes with its record to another school, so that it is seen by those who see the record. */
const school = sql<string>`coalesce(${records.school}, ${clashes.school})`;

function clashesWhere({ db }: Survey, condition: SQL | undefined, limit = -1): StoredClash[] {
  return db
    .select({ ...getTableColumns(clashes), school })
    .from(clashes)
    .leftJoin(records, ofItsRecord)
    .where(condition)
    .orderBy(clashes.id)
    .limit(limit)
    .all();
}

function matching(scope: SchoolScope, filter: ClashFilter): SQL | undefined {
  const chosen = schoolFromParameter(filter.school);
  return and(
    isOpen,
    scope === null ? undefined : inArray(school, [...scope]),
    chosen === undefined ? undefined : eq(school, chosen),
    filter.format ? eq(clashes.format, filter.format) : undefined,
  );
}

export function countOpenClashes({ db }: Survey, scope: SchoolScope, filter: ClashFilter): number {
  const row = db
    .select({ total: count() })
    .from(clashes)
    .leftJoin(records, ofItsRecord)
    .where(matching(scope, filter))
    .get();
  return row?.total ?? 0;
}

export function openClashes(
  survey: Survey,
  scope: SchoolScope,
  filter: ClashFilter,
  { after = 0, limit }: ClashPosition,
): StoredClash[] {
  return clashesWhere(survey, and(matching(scope, filter), gt(clashes.id, after)), limit);
}

/** Its own, and those that it is a candidate for. */
export function openClashesOf(survey: Survey, scope: SchoolScope, record: number): StoredClash[] {
  const isCandidate = sql`${record} in (select value from json_each(${clashes.candidates}))`;
  return clashesWhere(
    survey,
    and(matching(scope, {}), or(eq(clashes.record, record), isCandidate)),
  );
}

/** Those that a change could bear on: of its records, or with no record and of its schools. */
export function openClashesNear(survey: Survey, change: number): StoredClash[] {
  const touched = (value: SQL): SQLWrapper =>
    survey.db.select({ value }).from(recordChanges).where(eq(recordChanges.change, change));
  const isOfItsRecords = inArray(clashes.record, touched(sql`${recordChanges.record}`));
  const isOfItsSchools = inArray(clashes.school, touched(sql`${recordChanges.after} ->> 'school'`));
  return clashesWhere(
    survey,
    and(isOpen, or(isOfItsRecords, and(isNull(records.id), isOfItsSchools))),
  );
}

export function findClash(survey: Survey, id: number): StoredClash | undefined {
  return clashesWhere(survey, eq(clashes.id, id))[0];
}

export function settledIn(survey: Survey, change: number): StoredClash[] {
  return clashesWhere(survey, eq(clashes.settledBy, change));
}

/** The reviews in which someone kept the source's side of a record. */
export function sourceKeptFor({ db }: Survey, record: number): Change[] {
  return db
    .selectDistinct(getTableColumns(changes))
    .from(clashes)
    .innerJoin(changes, eq(changes.id, clashes.settledBy))
    .where(and(eq(clashes.record, record), eq(changes.method, "review")))
    .all();
}

/** Null opens it again. */
export function setSettledBy(survey: Survey, clash: number, change: number | null): void {
  updateClash(survey, clash, { settledBy: change });
}

/** The clashes that an extract brought are over, and those that it settled are open again. */
export function takeBackClashes({ db }: Survey, extract: number, change: number): void {
  db.update(clashes).set({ settledBy: null }).where(eq(clashes.settledBy, extract)).run();
  db.update(clashes)
    .set({ settledBy: change })
    .where(and(eq(clashes.change, extract), isNull(clashes.settledBy)))
    .run();
}

export function storeClash({ db }: Survey, clash: typeof clashes.$inferInsert): void {
  db.insert(clashes).values(clash).run();
}

export function updateClash({ db }: Survey, id: number, set: Partial<StoredClash>): void {
  db.update(clashes).set(set).where(eq(clashes.id, id)).run();
}

/** As stored, so with the school that each had when it was last followed. */
export function openClashesOfFormat({ db }: Survey, format: string): StoredClash[] {
  return db
    .select()
    .from(clashes)
    .where(and(isNull(clashes.settledBy), eq(clashes.format, format)))
    .all();
}
