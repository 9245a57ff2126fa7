import type { Edition, Field } from "../edition";
import { LAYOUT_RULE, type Finding } from "../finding";
import { leafIds, readRaw, writeRaw } from "./record-image";
import { unplacedCells, withCells, type Cells } from "./unplaced-cells";

export const HIDDEN = "*";
/** Stands for a hidden character of a value that is suggested, and not yet stored. */
export const MENDED = "•";

const CHARACTERS_SHOWN = 4;
/** A spreadsheet may have dropped an identifier's leading zeros, or set it out in groups. */
const COULD_HOLD_AN_IDENTIFIER = /\d{3,}[- ]\d\d[- ]\d{4,}|\d{6,}/g;
/** Zeros are no one's number, and fill many other fields. */
const WHOLE_SSN = /^(?!000)\d{9}/;
const LIKE_AN_SSN = /(?<!\d)(?!000)\d{3}[- ]?\d\d[- ]?\d{4}(?!\d)/g;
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

function withFieldsHidden(image: string, fields: readonly Field[]): string {
  return fields.reduce(
    (masked, field) => writeRaw(masked, field, maskRaw(field, readRaw(masked, field))),
    image,
  );
}

/** The other fields of such a row are in place, and are masked as in any record. */
function maskRow(edition: Edition, image: string, cells: Cells, hidden: readonly Field[]): string {
  const identifiers = edition.fields
    .filter(({ sensitive }) => sensitive)
    .map((field) => WHOLE_SSN.exec(readRaw(image, field))?.[0]);
  const maskCell = (id: string, text: string): string => {
    const isPrivate =
      hidden.some((field) => leafIds(edition, [id]).includes(field.id)) ||
      identifiers.some((ssn) => ssn !== undefined && text.includes(ssn));
    // As long as it is with its escapes, so that no position moves.
    return isPrivate ? hide(JSON.stringify(text).slice(1, -1)) : text.replace(LIKE_AN_SSN, hide);
  };
  let masked = withCopiesHidden(edition, image);
  // An identifier that is missing from its field may have been typed in another column.
  if (identifiers.includes(undefined))
    for (const field of edition.fields.filter((each) => !hidden.includes(each)))
      masked = writeRaw(masked, field, readRaw(masked, field).replace(LIKE_AN_SSN, hide));
  const maskedCells = new Map([...cells].map(([id, text]) => [id, maskCell(id, text)]));
  return withCells(edition, withFieldsHidden(masked, hidden), maskedCells);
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
  const cells = unplacedCells(edition, image);
  if (cells.size > 0) return maskRow(edition, image, cells, fields);
  const masked = withFieldsHidden(
    isMisfit ? image.replace(COULD_HOLD_AN_IDENTIFIER, hide) : withCopiesHidden(edition, image),
    fields,
  );
  // What runs on after the record may be a withheld value.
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
