import { makeDay, type Day } from "../dates";
import type { Composite, Edition, Field, Span } from "../edition";

// A record is its fixed-width image: a string with one character to a position.

const ZERO = 48;
const BLANK = 32;

export function readRaw(image: string, span: Span): string {
  return image.slice(span.start, span.end);
}

/** The text without its trailing blanks. Tabs and the like stay, for the rules to find. */
export function readText(image: string, { start, end }: Span): string {
  let last = end;
  while (last > start && image.charCodeAt(last - 1) === BLANK) last--;
  return image.slice(start, last);
}

/** The digits as a whole number, implied decimals included; undefined unless all are digits. */
export function readNumber(image: string, { start, end }: Span): number | undefined {
  let value = 0;
  for (let position = start; position < end; position++) {
    const digit = image.charCodeAt(position) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

/** An MMDDYYYY field; undefined unless it names a real day. */
export function readDay(image: string, span: Span): Day | undefined {
  const digits = readNumber(image, span);
  if (digits === undefined) return undefined;
  return makeDay(digits % 10_000, Math.trunc(digits / 1e6), Math.trunc(digits / 10_000) % 100);
}

export function widthOf(span: Span): number {
  return span.end - span.start;
}

/** Puts a value in its place, left-justified. A value that does not fit is never cut short. */
export function writeRaw(image: string, span: Span, value: string): string {
  if (value.length > widthOf(span)) {
    throw new RangeError(`"${value}" does not fit in ${widthOf(span)} positions.`);
  }
  const padded = value.padEnd(widthOf(span));
  if (image.startsWith(padded, span.start)) return image;
  return image.slice(0, span.start) + padded + image.slice(span.end);
}

const fieldsById = new WeakMap<readonly Field[], Map<string, Field>>();

export function findField({ fields }: Edition, id: string): Field | undefined {
  let byId = fieldsById.get(fields);
  if (!byId) fieldsById.set(fields, (byId = new Map(fields.map((field) => [field.id, field]))));
  return byId.get(id);
}

export function findElement(edition: Edition, id: string): Field | Composite | undefined {
  return findField(edition, id) ?? edition.composites.find((composite) => composite.id === id);
}

export function getElement(edition: Edition, id: string): Field | Composite {
  const element = findElement(edition, id);
  if (!element) throw new RangeError(`${edition.format.name} has no field "${id}".`);
  return element;
}

/** The ids with each composite replaced by its fields. */
export function leafIds(edition: Edition, ids: readonly string[]): string[] {
  return ids.flatMap((id) => edition.composites.find((each) => each.id === id)?.fields ?? [id]);
}

/** Lays raw values, by field id, over an image or over a blank record. */
export function buildImage(
  edition: Edition,
  values: Readonly<Record<string, string>>,
  base = " ".repeat(edition.length),
): string {
  let image = base;
  for (const [id, value] of Object.entries(values)) {
    image = writeRaw(image, getElement(edition, id), value);
  }
  return image;
}

/** A function that joins these fields of a record into one comparable string. */
export function joiner(edition: Edition, ids: readonly string[]): (image: string) => string {
  const spans: Span[] = [];
  for (const { start, end } of ids.map((id) => getElement(edition, id))) {
    const previous = spans.at(-1);
    if (previous?.end === start) previous.end = end;
    else spans.push({ start, end });
  }
  return (image) => {
    let joined = "";
    for (const span of spans) joined += readRaw(image, span);
    return joined;
  };
}
