import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import excel from "exceljs";
import yazl from "yazl";
import { builtInCatalog } from "@/lib/catalog/catalog";
import type { Edition } from "@/lib/engine/edition";
import { buildImage, findField, getElement, readText } from "@/lib/engine/records/record-image";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { openFile } from "@/lib/intake/open-file";
import { Question, type ReadOptions } from "@/lib/intake/read-options";
import type { SurveyFile } from "@/lib/intake/survey-file";
import { folderWith } from "./scratch-files";

// Invented files for the tests of reading.

export type Content = string | Uint8Array;
export type Values = Record<string, string>;

export const folder = folderWith();

export function editionOf(format: string, year = "0304"): Edition {
  const edition = builtInCatalog().edition(format, year);
  if (!edition) throw new Error(`There is no pack ${format}.`);
  return edition;
}

export const DEMOGRAPHIC = editionOf("staff-demographic");
export const PAYROLL = editionOf("staff-payroll");

/** The pack's own example record, with some values changed. */
export function record(edition: Edition, changes: Values = {}): string {
  const example = builtInCatalog().pack(edition.format.id, edition.year)?.base.record;
  const submission = { district: "03", year: edition.year, survey: edition.surveys[0] ?? "" };
  const present = Object.entries(submission).filter(([id]) => findField(edition, id));
  return buildImage(
    edition,
    changes,
    buildImage(edition, { ...Object.fromEntries(present), ...example }),
  );
}

export function valueOf(edition: Edition, sent: SentRecord | undefined, id: string): string {
  return readText(sent?.image ?? "", getElement(edition, id));
}

/** Headings, then the example record once for each set of cells to put in its place. */
export function table(edition: Edition, ...rows: Values[]): string[][] {
  const image = record(edition);
  return [
    edition.fields.map(({ name }) => name),
    ...rows.map((cells) =>
      edition.fields.map((field) => cells[field.id] ?? readText(image, field)),
    ),
  ];
}

export function csv(rows: readonly (readonly string[])[], separator = ","): string {
  const quote = (cell: string): string =>
    /[",;|\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((cells) => `${cells.map(quote).join(separator)}\r\n`).join("");
}

export async function workbook(
  sheets: Record<string, excel.CellValue[][]>,
  adjust?: (book: excel.Workbook) => void,
): Promise<Uint8Array> {
  const book = new excel.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  adjust?.(book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

export function zip(members: Record<string, Content>, compress = true): Promise<Buffer> {
  const archive = new yazl.ZipFile();
  for (const [name, content] of Object.entries(members))
    archive.addBuffer(Buffer.from(content), name, { compress });
  archive.end();
  return buffer(archive.outputStream);
}

export function saved(content: Content): string {
  const file = path.join(folder, randomUUID());
  writeFileSync(file, content);
  return file;
}

export async function open(
  content: Content,
  name = "sent.txt",
  options?: ReadOptions,
): Promise<SurveyFile> {
  const [file] = await openFile(saved(content), name, folder, options);
  if (!file) throw new Error(`${name} gave no file.`);
  return file;
}

export async function read(
  content: Content,
  edition: Edition,
  options?: ReadOptions,
): Promise<{ records: SentRecord[]; images: string[]; notes: string[] }> {
  const file = await open(content, "sent.txt", options);
  const records = [...file.records(edition)];
  return { records, images: records.map(({ image }) => image), notes: file.notes() };
}

export async function questionFrom(reading: Promise<unknown>): Promise<Question> {
  const outcome = await reading.catch((error: unknown) => error);
  if (outcome instanceof Question) return outcome;
  throw new Error("Nothing was asked.", { cause: outcome });
}
