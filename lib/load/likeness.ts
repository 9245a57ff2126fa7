import type { Edition } from "@/lib/engine/edition";
import { personName } from "@/lib/engine/records/record-identity";
import { findField, readRaw } from "@/lib/engine/records/record-image";

// Whether two records could be about the same person.

const MOST_CHARACTERS_MISTYPED = 2;
const PERSONAL_FIELDS = ["lastName", "firstName", "birthDate"];
/** Blank, or one character over and over after any letters that every identifier starts with. */
const PLACEHOLDER = /^(?:\s*|[A-Z]{0,2}(\S)\1{3,}X?\s*)$/;

/** Whether an identifier stands in for one that the source does not have. */
export function isPlaceholder(identifier: string): boolean {
  return PLACEHOLDER.test(identifier.replaceAll("-", ""));
}

/** Whether one identifier could be a slip for the other, separators and leading zeros aside. */
export function resembles(first: string, second: string): boolean {
  const bare = (identifier: string): string => identifier.replace(/[\s-]/g, "").replace(/^0+/, "");
  const [a, b] = [bare(first), bare(second)];
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  while (start < shortest && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shortest && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end <= MOST_CHARACTERS_MISTYPED;
}

/** The fields that tell people apart without an identifier. None if the format has no names. */
export function personalFields(edition: Edition): string[] {
  return findField(edition, "lastName")
    ? PERSONAL_FIELDS.filter((id) => findField(edition, id))
    : [];
}

/** Whether both records have a name, and agree in no part of it nor in the birth date. */
export function areStrangers(edition: Edition, a: string, b: string): boolean {
  if (!personName(edition, a) || !personName(edition, b)) return false;
  return personalFields(edition)
    .flatMap((id) => findField(edition, id) ?? [])
    .every((field) => readRaw(a, field) !== readRaw(b, field));
}
