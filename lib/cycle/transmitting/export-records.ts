import { desc, eq } from "drizzle-orm";
import { recordExports } from "@/db/survey/schema";
import { withTransaction } from "@/lib/engine/records/record-identity";
import { isSameLayout } from "@/lib/engine/records/relayout";
import type { Survey } from "@/lib/store/handles/survey";
import { found, Refusal } from "@/lib/support/refusal";
import type { SurveyWriter } from "../writing/survey-writer";

export type RecordExport = typeof recordExports.$inferSelect;

/** Keeps a copy of a format's accepted records, to be sent on now and compared with later. */
export function exportRecords(
  writer: SurveyWriter,
  format: string,
  { final = false } = {},
): number {
  const { survey, cause, at } = writer;
  if (!survey.arrivedFormats().includes(format)) {
    throw new Refusal(
      "conflict",
      `${writer.rules.edition(format).format.name} has not been loaded, so there is nothing to export.`,
    );
  }
  const packVersion = survey.packVersion();
  const row = {
    format,
    packVersion,
    final,
    records: 0,
    createdBy: cause.author.name,
    createdAt: at,
  };
  const { id } = survey.db.insert(recordExports).values(row).returning().get();
  const copy =
    "insert into export_records select ?, key, image from records where format = ? and status = 'accepted' order by key";
  const records = survey.statement(copy).run(id, format).changes;
  survey.db.update(recordExports).set({ records }).where(eq(recordExports.id, id)).run();
  return id;
}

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

/**
 * The batch that turns one export into a later one. Deletes come first, so a changed key is
 * written as a delete and then an add.
 */
export function batchBetween(
  survey: Survey,
  earlier: RecordExport,
  later: RecordExport,
): Iterable<string> {
  if (earlier.format !== later.format || earlier.id >= later.id) {
    throw new Refusal("invalid", "Changes are counted from an earlier export of the same format.");
  }
  const edition = survey.editionUnder(later.packVersion, later.format);
  if (!isSameLayout(survey.editionUnder(earlier.packVersion, earlier.format), edition)) {
    throw new Refusal(
      "conflict",
      "The layout has changed since the earlier export, so no batch leads from it. Send the whole file.",
    );
  }
  const rows = (from: string, condition: string): string =>
    `select image from export_records one where export = @${from} and ${condition} order by key`;
  const inOther = (other: string): string =>
    `select 1 from export_records where export = @${other} and key = one.key`;
  const transactions = {
    D: rows("earlier", `not exists (${inOther("later")})`),
    C: rows("later", `exists (${inOther("earlier")} and image <> one.image)`),
    A: rows("later", `not exists (${inOther("earlier")})`),
  };
  return {
    *[Symbol.iterator]() {
      for (const [code, sql] of Object.entries(transactions)) {
        for (const image of images(survey, sql, { earlier: earlier.id, later: later.id }))
          yield withTransaction(edition, image, code);
      }
    },
  };
}
