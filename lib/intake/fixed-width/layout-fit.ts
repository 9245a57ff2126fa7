import type { Edition, Field, Span } from "@/lib/engine/edition";
import { readDay, readNumber, readRaw, readText } from "@/lib/engine/records/record-image";
import { readSigned } from "@/lib/engine/records/signed-number";
import { isSchoolYear } from "@/lib/engine/school-year";

export type Verdict = "fits" | "blank" | "breaks";

/** A field whose content shows whether a record stands where the layout has it. */
export interface Probe {
  field: Field;
  /** Looks `offset` positions to the right of the field. */
  judge(image: string, offset: number): Verdict;
}

export interface Tally {
  fits: number;
  faults: number;
}

/** Many fields may be left blank, so a blank one says little against a layout. */
const OPTIONAL_BLANK = 0.25;
/** Unused slots are filled with zeros, which fit one layout as well as another. */
const ALL_ZEROS = 0.1;
const OVERRUN = 2;
/** Blanks, or the Zs with which the manuals fill a number that does not apply. */
const NOT_GIVEN = /^Z*$/;

function testFor(field: Field): ((image: string, span: Span) => boolean) | undefined {
  if (field.id === "year") return (image, span) => isSchoolYear(readRaw(image, span));
  if (field.codes) {
    const codes = new Set(field.codes.map(({ code }) => code));
    return (image, span) => codes.has(readText(image, span));
  }
  if (field.type === "date") {
    return (image, span) => readNumber(image, span) === 0 || readDay(image, span) !== undefined;
  }
  const read = field.signed ? readSigned : readNumber;
  return field.type === "text" ? undefined : (image, span) => read(image, span) !== undefined;
}

function probeFor(field: Field): Probe | undefined {
  const test = testFor(field);
  if (!test) return undefined;
  const judge = (image: string, offset: number): Verdict => {
    const span = { start: field.start + offset, end: field.end + offset };
    if (span.start < 0) return "breaks";
    if (test(image, span)) return "fits";
    return NOT_GIVEN.test(readRaw(image, span).trim()) ? "blank" : "breaks";
  };
  return { field, judge };
}

/** The stretches of a record that none of the spans covers. */
export function gapsBetween(spans: readonly Span[], length: number): Span[] {
  const gaps: Span[] = [];
  let position = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (start > position) gaps.push({ start: position, end: start });
    position = Math.max(position, end);
  }
  return position < length ? [...gaps, { start: position, end: length }] : gaps;
}

/** From 0, when nothing fits, to 1. */
export function shareOf({ fits, faults }: Tally): number {
  return fits === 0 ? 0 : fits / (fits + faults);
}

/** Measures how well text follows a layout, from nothing but its fields' types and codes. */
export class LayoutFit {
  /** In order of position. */
  readonly probes: readonly Probe[];
  /** No position is confirmed. The guesses can still show what a file is, but cannot fault a record. */
  readonly isGuesswork: boolean;
  private readonly freeText: readonly Field[];
  private readonly fillers: readonly Span[];
  private readonly required: ReadonlySet<string>;

  constructor(readonly edition: Edition) {
    const { fields, errorCodes, length, key } = edition;
    this.isGuesswork = fields.every(({ provisional }) => provisional);
    const placed = fields
      .filter(({ provisional }) => this.isGuesswork || !provisional)
      .sort((a, b) => a.start - b.start);
    this.probes = placed.flatMap((field) => probeFor(field) ?? []);
    this.freeText = placed.filter((field) => !testFor(field));
    this.fillers = gapsBetween(errorCodes ? [...fields, errorCodes] : fields, length);
    this.required = new Set([...key, "transaction"]);
  }

  /** Counts only what lies wholly inside `part`. */
  tally(text: string, part: Span = { start: 0, end: Infinity }): Tally {
    const isInside = ({ start, end }: Span): boolean => start >= part.start && end <= part.end;
    const hasText = (span: Span): boolean => /[^ ]/.test(readRaw(text, span));
    const tally = { fits: 0, faults: 0 };
    for (const probe of this.probes) {
      if (!isInside(probe.field)) continue;
      const verdict = probe.judge(text, 0);
      if (verdict === "fits") tally.fits += readNumber(text, probe.field) === 0 ? ALL_ZEROS : 1;
      else if (verdict === "breaks" || this.required.has(probe.field.id)) tally.faults++;
      else tally.faults += OPTIONAL_BLANK;
    }
    // Text is left-justified, and fillers are blank.
    for (const field of this.freeText) {
      if (isInside(field) && text[field.start] === " " && hasText(field)) tally.faults++;
    }
    tally.faults += this.fillers.filter((filler) => isInside(filler) && hasText(filler)).length;
    const beyond = { start: this.edition.length, end: Infinity };
    if (isInside(beyond) && hasText(beyond)) tally.faults += OVERRUN;
    return tally;
  }

  meanShare(texts: readonly string[]): number {
    const total = texts.reduce((sum, text) => sum + shareOf(this.tally(text)), 0);
    return texts.length === 0 ? 0 : total / texts.length;
  }
}
