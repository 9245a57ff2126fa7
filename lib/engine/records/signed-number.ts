import type { Field, Span } from "../edition";
import { readNumber } from "./record-image";

// A signed field holds a negative value as a minus in its first position, then digits: -000125.

export function readSigned(image: string, span: Span): number | undefined {
  if (image[span.start] !== "-") return readNumber(image, span);
  const size = readNumber(image, { start: span.start + 1, end: span.end });
  return size && -size;
}

/** A number or money field's value, with its decimals implied. */
export function readAmount(image: string, field: Field): number | undefined {
  return field.signed ? readSigned(image, field) : readNumber(image, field);
}

/** What follows the sign of -125, -$125 or $-125, or stands within an accountant's (125). */
export function sizeOfNegative(text: string, { signed }: Field): string | undefined {
  const match = signed ? /^(?:(?:\$ *)?[-−] *(.+)|(?:\$ *)?\((.+)\))$/.exec(text) : null;
  const size = (match?.[1] ?? match?.[2])?.trim();
  return size !== undefined && /^[$\d., ]*\d[$\d., ]*$/.test(size) ? size : undefined;
}

/** The positions that are left for the digits of a negative value. */
export function afterSign(field: Field): Field {
  return { ...field, start: field.start + 1, signed: false };
}

/** Zero has one spelling, so that equal amounts are equal text. */
export function withMinus(digits: string): string {
  return `${/^0+$/.test(digits) ? "0" : "-"}${digits}`;
}
