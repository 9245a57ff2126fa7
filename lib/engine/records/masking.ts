import type { Edition, Field } from "../edition";
import { LAYOUT_RULE, type Finding } from "../finding";
import { readRaw, writeRaw } from "./record-image";

export const HIDDEN = "*";
/** Stands for a hidden character of a value that is suggested, and not yet stored. */
export const MENDED = "•";

const CHARACTERS_SHOWN = 4;
/** A spreadsheet may have dropped an identifier's leading zeros, or set it out in groups. */
const COULD_HOLD_AN_IDENTIFIER = /\d{3,}[- ]\d\d[- ]\d{4,}|\d{6,}/g;
/** Zeros are no one's number, and fill many other fields. */
const WHOLE_SSN = /^(?!000)\d{9}/;
const HIDDEN_RUN = /\*+/g;

function hide(text: string): string {
  return HIDDEN.repeat(text.length);
}

export function isConcealed({ sensitive, withheld }: Field): boolean {
  return sensitive || withheld === true;
}

export function isPartlyHidden(text: string): boolean {
  return text.includes(HIDDEN) || text.includes(MENDED);
}

/** A blank stays blank, since that is often what is wrong. */
export function maskRaw({ sensitive }: Field, raw: string, mark = HIDDEN): string {
  const text = raw.replace(/ +$/, "");
  if (!sensitive) return text === "" ? raw : mark.repeat(raw.length);
  return text.slice(-CHARACTERS_SHOWN).padStart(text.length, mark).padEnd(raw.length);
}

/** A district may repeat the number in another field, such as its local identifier. */
function withCopiesHidden(edition: Edition, image: string): string {
  let masked = image;
  for (const field of edition.fields.filter(({ sensitive }) => sensitive)) {
    const ssn = WHOLE_SSN.exec(readRaw(image, field))?.[0];
    if (!ssn || image.indexOf(ssn) === image.lastIndexOf(ssn)) continue;
    const shown = ssn.slice(-CHARACTERS_SHOWN).padStart(ssn.length, HIDDEN);
    for (const other of edition.fields.filter(({ sensitive }) => !sensitive))
      masked = writeRaw(masked, other, readRaw(masked, other).replaceAll(ssn, shown));
  }
  return masked;
}

/**
 * Hides the sensitive fields and, unless the person is known to be `disclosed`, the withheld ones,
 * keeping every position. In a record that is too long, or whose findings say that it does not fit
 * the layout, an identifier may be anywhere, so all that could be one is hidden.
 */
export function maskImage(
  edition: Edition,
  image: string,
  findings: readonly Finding[] = [],
  disclosed = false,
): string {
  const isMisfit =
    image.length > edition.length || findings.some(({ rule }) => rule === LAYOUT_RULE.number);
  const fields = edition.fields.filter((field) =>
    disclosed ? field.sensitive : isConcealed(field),
  );
  let masked = isMisfit
    ? image.replace(COULD_HOLD_AN_IDENTIFIER, hide)
    : withCopiesHidden(edition, image);
  for (const field of fields)
    masked = writeRaw(masked, field, maskRaw(field, readRaw(masked, field)));
  // A spreadsheet's value that is too long for its field runs on after the record.
  if (!fields.some(({ withheld }) => withheld)) return masked;
  return masked.slice(0, edition.length) + masked.slice(edition.length).replace(/\S+/g, hide);
}

/** Each run that is wanted, as the first of that length after the one before. */
function firstMatches(
  wanted: readonly string[],
  runs: readonly RegExpExecArray[],
): (number | undefined)[] {
  let from = 0;
  return wanted.map((run) => {
    const place = runs.findIndex(([each], index) => index >= from && each === run);
    from = place === -1 ? runs.length : place + 1;
    return runs[place]?.index;
  });
}

/**
 * Puts back the hidden characters of a masked image that has been edited. Runs of asterisks may
 * have moved, or been typed over. Null if it cannot be told which is which.
 */
export function restoreHidden(edited: string, masked: string, whole: string): string | null {
  const wanted = edited.match(HIDDEN_RUN) ?? [];
  const runs = [...masked.matchAll(HIDDEN_RUN)];
  const starts = firstMatches(wanted, runs);
  const fromTheEnd = firstMatches(wanted.toReversed(), runs.toReversed()).reverse();
  if (starts.some((start, index) => start === undefined || start !== fromTheEnd[index]))
    return null;
  return edited.replace(HIDDEN_RUN, (run) => whole.slice(starts.shift()).slice(0, run.length));
}
