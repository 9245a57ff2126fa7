import { desc, eq } from "drizzle-orm";
import { recordExports } from "@/db/survey/schema";
import { found } from "@/lib/support/refusal";
import type { Survey } from "../handles/survey";

export type RecordExport = typeof recordExports.$inferSelect;

export function listExports({ db }: Survey): RecordExport[] {
  return db.select().from(recordExports).orderBy(desc(recordExports.id)).all();
}

export function getExport({ db }: Survey, id: number): RecordExport {
  return found(
    db.select().from(recordExports).where(eq(recordExports.id, id)).get(),
    "such export",
  );
}

function images(survey: Survey, sql: string, parameters: object): Iterable<string> {
  return {
    *[Symbol.iterator]() {
      for (const { image } of survey.rows<{ image: string }>(sql, parameters)) yield image;
    },
  };
}

/** The records now stored, in key order, as an initial file. */
export function storedImages(
  survey: Survey,
  format: string,
  schools: readonly string[] | null,
): Iterable<string> {
  const sql = `
    select image from records indexed by records_key where format = @format and status = 'accepted'
      and (@schools is null or school in (select value from json_each(@schools))) order by key`;
  return images(survey, sql, { format, schools: schools && JSON.stringify(schools) });
}

export function exportedImages(survey: Survey, { id }: RecordExport): Iterable<string> {
  return images(survey, "select image from export_records where export = @id order by key", { id });
}

/** Copies the format's accepted records, and gives the export's id. */
export function addExport(survey: Survey, about: Omit<RecordExport, "id" | "records">): number {
  const { format } = about;
  const row = { ...about, records: 0 };
  const { id } = survey.db.insert(recordExports).values(row).returning().get();
  const copy =
    "insert into export_records select ?, key, image from records where format = ? and status = 'accepted' order by key";
  const records = survey.statement(copy).run(id, format).changes;
  survey.db.update(recordExports).set({ records }).where(eq(recordExports.id, id)).run();
  return id;
}

/** The deletes, changes and adds that lead from one export to another, in that order. */
export function* differencesBetween(
  survey: Survey,
  earlier: RecordExport,
  later: RecordExport,
): Generator<{ code: string; image: string }> {
  const rows = (from: string, condition: string): string =>
    `select image from export_records one where export = @${from} and ${condition} order by key`;
  const inOther = (other: string): string =>
    `select 1 from export_records where export = @${other} and key = one.key`;
  const transactions = {
    D: rows("earlier", `not exists (${inOther("later")})`),
    C: rows("later", `exists (${inOther("earlier")} and image <> one.image)`),
    A: rows("later", `not exists (${inOther("earlier")})`),
  };
  for (const [code, sql] of Object.entries(transactions)) {
    for (const image of images(survey, sql, { earlier: earlier.id, later: later.id }))
      yield { code, image };
  }
}

export function acceptedInKeyOrder(
  survey: Survey,
  format: string,
): Iterable<{ id: number; image: string }> {
  const sql = `
    select id, image from records indexed by records_key
    where format = @format and status = 'accepted' order by key`;
  return survey.rows(sql, { format });
}
