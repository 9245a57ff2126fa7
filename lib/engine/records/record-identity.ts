import type { Edition } from "../edition";
import { ERROR_CODE_WIDTH } from "../state-profile";
import { displayValue } from "./field-text";
import { findField, leafIds, readRaw, readText, writeRaw } from "./record-image";
import { differsIn } from "./unplaced-cells";

/** Fields that are the same on every record of a submission, or that say nothing about the data. */
const ENVELOPE = ["district", "year", "survey", "transaction"];

export function isEnvelope(fieldId: string): boolean {
  return ENVELOPE.includes(fieldId);
}

/** Unused positions, which a layout names only so that a rule can require them to be blank. */
export function isFiller(fieldId: string): boolean {
  return fieldId === "filler";
}

/** The key fields that tell one record of a survey from another. */
export function tellingKey(edition: Edition): string[] {
  return leafIds(edition, edition.key).filter((id) => !isEnvelope(id));
}

export function describeKey(edition: Edition, image: string): string {
  const fields = tellingKey(edition).flatMap((id) => findField(edition, id) ?? []);
  if (fields.length === 0) return "The district's record";
  const values = fields.map((field) => displayValue(image, field));
  // A blank part of the key is shown only if a later part has a value.
  const shown = values.slice(0, Math.max(1, values.findLastIndex(Boolean) + 1));
  return shown.map((value) => value || "blank").join(" · ");
}

/** "Last, First", for a format that has names. */
export function personName(edition: Edition, image: string): string | undefined {
  const part = (id: string): string => {
    const field = findField(edition, id);
    return field ? readText(image, field).trim() : "";
  };
  const [last, first] = [part("lastName"), part("firstName")];
  return last && first ? `${last}, ${first}` : last || first || undefined;
}

/** Upper case and without accents, so that a search for munoz finds Muñoz. */
export function foldName(name: string): string {
  return name.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase();
}

export function transactionOf(edition: Edition, image: string): string | undefined {
  const field = findField(edition, "transaction");
  return field && readRaw(image, field);
}

export function withTransaction(edition: Edition, image: string, code: string): string {
  const field = findField(edition, "transaction");
  return field ? writeRaw(image, field, code) : image;
}

/** The form in which an accepted record is kept: an add, with no codes left from an error file. */
export function asStored(edition: Edition, image: string): string {
  const { errorCodes } = edition;
  return withTransaction(edition, errorCodes ? writeRaw(image, errorCodes, "") : image, "A");
}

/** The rule numbers that the state wrote into a line. It may pad a number with a zero or a blank. */
export function errorCodesOn({ errorCodes }: Edition, image: string): string[] {
  const written = errorCodes ? readRaw(image, errorCodes) : "";
  const numbers = new Set<string>();
  for (let at = 0; at < written.length; at += ERROR_CODE_WIDTH)
    numbers.add(
      written
        .slice(at, at + ERROR_CODE_WIDTH)
        .trim()
        .replace(/^0+/, ""),
    );
  numbers.delete("");
  return [...numbers];
}

/** Whether a line is the one from which a record was stored. */
export function isSameLine(edition: Edition, stored: string, line: string): boolean {
  return stored === line || stored === asStored(edition, line);
}

/** The fields whose values differ, the transaction code aside. */
export function differingFields(edition: Edition, a: string, b: string): Edition["fields"] {
  return edition.fields.filter(
    (field) => field.id !== "transaction" && differsIn(edition, field, a, b),
  );
}

/** False for a format such as a budget, whose records belong to the district alone. */
export function countsTowardsSchools({ links, schoolFrom }: Edition): boolean {
  return links.school.length > 0 || schoolFrom !== undefined;
}
