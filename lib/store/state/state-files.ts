import { and, eq, getTableColumns, inArray, lt, notInArray, sql } from "drizzle-orm";
import { changes } from "@/db/survey/schema";
import {
  stateDeliveries,
  stateFilePieces,
  stateFileRecords,
  stateFiles,
} from "@/db/survey/state-schema";
import type { Fate } from "@/lib/domain/state/state-file";
import { found } from "@/lib/support/refusal";
import type { Survey } from "../handles/survey";

export type StateFile = typeof stateFiles.$inferSelect & { by: string; at: string };
export type NewStateFile = Omit<typeof stateFiles.$inferInsert, "id">;

/** Oldest first: of one format, or of all. One that went by SFTP dates from then, since deadlines do. */
export function listStateFiles({ db }: Survey, format?: string): StateFile[] {
  return db
    .select({
      ...getTableColumns(stateFiles),
      by: sql<string>`coalesce(${stateDeliveries.by}, ${changes.actor})`,
      at: sql<string>`coalesce(${stateDeliveries.at}, ${changes.at})`,
    })
    .from(stateFiles)
    .innerJoin(changes, eq(changes.id, stateFiles.change))
    .leftJoin(
      stateDeliveries,
      and(eq(stateDeliveries.file, stateFiles.id), eq(stateDeliveries.outcome, "delivered")),
    )
    .where(format === undefined ? undefined : eq(stateFiles.format, format))
    .orderBy(stateFiles.id)
    .all();
}

export function getStateFile(survey: Survey, id: number): StateFile {
  return found(
    listStateFiles(survey).find((file) => file.id === id),
    "such file",
  );
}

/** Gives its id. */
export function addStateFile(survey: Survey, file: NewStateFile, pieces: Iterable<Buffer>): number {
  const { id } = survey.db.insert(stateFiles).values(file).returning({ id: stateFiles.id }).get();
  const add = survey.statement("insert into state_file_pieces (file, bytes) values (?, ?)");
  for (const piece of pieces) add.run(id, piece);
  return id;
}

export function* piecesOf(survey: Survey, file: number): Generator<Buffer> {
  const query = "select bytes from state_file_pieces where file = @file order by id";
  for (const { bytes } of survey.rows<{ bytes: Buffer }>(query, { file })) yield bytes;
}

export function hasPieces(survey: Survey, file: number): boolean {
  return survey.statement("select 1 from state_file_pieces where file = ?").get(file) !== undefined;
}

/** A newer copy says all that an older one did, unless a snapshot rests on it. Their receipts stay. */
export function dropCopiesBefore(
  { db }: Survey,
  format: string,
  newest: number,
  spared: number[],
): void {
  const older = db
    .select({ id: stateFiles.id })
    .from(stateFiles)
    .where(
      and(
        eq(stateFiles.format, format),
        eq(stateFiles.kind, "held"),
        lt(stateFiles.id, newest),
        notInArray(stateFiles.id, spared),
      ),
    );
  db.delete(stateFilePieces).where(inArray(stateFilePieces.file, older)).run();
}

export function setFate({ db }: Survey, file: number, fate: Fate | null): void {
  db.update(stateFiles).set({ fate }).where(eq(stateFiles.id, file)).run();
}

export type Run = Pick<typeof stateFileRecords.$inferSelect, "first" | "last">;

export function addRuns(survey: Survey, file: number, runs: readonly Run[]): void {
  const add = survey.statement("insert into state_file_records values (?, ?, ?)");
  for (const { first, last } of runs) add.run(file, first, last);
}

/** Whether a record went in a sent file, or agreed with a copy. */
export function hasRecord(survey: Survey, file: number, record: number): boolean {
  const query = `
    select last from state_file_records where file = ? and first <= ? order by first desc limit 1`;
  return (survey.statement<number>(query).pluck().get(file, record) ?? 0) >= record;
}

/** By sent file, how many of its lines the state's error files have refused. */
export function refusedLines(survey: Survey): Map<number, number> {
  const query = `
    select sent_file, count(distinct sent_line) from state_errors where sent_file is not null group by 1`;
  return new Map(survey.statement<[number, number]>(query).raw().all());
}
