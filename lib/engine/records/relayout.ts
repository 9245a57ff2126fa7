import type { Edition, Field } from "../edition";
import { displayValue, parseTyped } from "./field-text";
import { differingFields } from "./record-identity";
import { findField, readRaw, readText, widthOf, writeRaw } from "./record-image";

/** A stored value that another layout has no room for. The message never quotes it. */
export class NoRoom extends Error {}

function placeOf({ id, start, end, decimals }: Field): string {
  return [id, start, end, decimals].join();
}

/** Whether an image and the values that find it mean the same under both editions. */
export function isSameLayout(a: Edition, b: Edition): boolean {
  const outline = ({ length, fields, key, links, schoolFrom }: Edition): string =>
    JSON.stringify([length, fields.map(placeOf).sort(), key, links, schoolFrom]);
  return outline(a) === outline(b);
}

function valueFor(to: Field, image: string, from: Field): string {
  if (readText(image, from) === "") return "";
  if (widthOf(from) === widthOf(to) && from.decimals === to.decimals) return readRaw(image, from);
  const text = displayValue(image, from);
  const typed = parseTyped(to.type === "digits" ? text.replace(/^0+(?=\d)/, "") : text, to);
  if ("raw" in typed) return typed.raw;
  throw new NoRoom(`a value of ${from.name} that no longer fits the field`);
}

function moved(base: string, source: string, fields: readonly Field[], to: Edition): string {
  return fields.reduce((image, field) => {
    const target = findField(to, field.id);
    return target ? writeRaw(image, target, valueFor(target, source, field)) : image;
  }, base);
}

/** A record's values in another layout, only to be read. One that has no room there is left blank. */
export function valuesInLayout(from: Edition, to: Edition, image: string): string {
  return from.fields.reduce((result, field) => {
    try {
      return moved(result, image, [field], to);
    } catch (error) {
      if (error instanceof NoRoom) return result;
      throw error;
    }
  }, " ".repeat(to.length));
}

export interface Origin {
  /** It came from a spreadsheet or was added on-line. */
  byName: boolean;
  /** What the district's file said, if the record has since been corrected on-line. */
  sent?: string | null;
}

/**
 * A record of one layout in another. Values follow their fields. The exception is a provisional
 * field of a fixed-width record: nobody knew what stood there, so the district's bytes stay where
 * it put them, to be read at the new position.
 */
export function relayout(from: Edition, to: Edition, image: string, origin: Origin): string {
  if (origin.byName) return moved(" ".repeat(to.length), image, from.fields, to);
  const sent = (origin.sent ?? image).slice(0, from.length);
  const moving = from.fields.filter((field) => {
    const target = findField(to, field.id);
    return !field.provisional && (!target || placeOf(target) !== placeOf(field));
  });
  const vacated = moving.reduce((rest, field) => writeRaw(rest, field, ""), sent);
  if (vacated.slice(to.length).trim() !== "")
    throw new NoRoom(`characters beyond position ${to.length}`);
  const corrected = differingFields(from, sent, image);
  const base = vacated.slice(0, to.length).padEnd(to.length);
  const obstructed = moving
    .flatMap(({ id }) => findField(to, id) ?? [])
    .find((target) => readText(base, target) !== "");
  if (obstructed) throw new NoRoom(`other characters where ${obstructed.name} would go`);
  const asSent = moving.filter((field) => !corrected.includes(field));
  return moved(moved(base, sent, asSent, to), image, corrected, to);
}
