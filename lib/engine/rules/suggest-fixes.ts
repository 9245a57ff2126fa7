import type { Edition, Field } from "../edition";
import type { Finding } from "../finding";
import { findField, readRaw, widthOf, writeRaw } from "../records/record-image";

export interface Suggestion {
  field: string;
  raw: string;
  reason: string;
  /** It mends how the value was written, so it suits any record that has the same value. */
  isRewriting?: boolean;
}

/** What is known beyond the record itself. */
export interface Evidence {
  /** The values that the field's code table allows. */
  listed(field: Field): readonly string[];
  /** The field's value on the person's other accepted records. */
  elsewhere(field: Field): readonly string[];
  /** Everything that would be wrong with the record if it were this image. */
  judge(image: string): readonly Finding[];
}

type Candidate = [value: string, reason: string];

const MOST_NEAR_MISSES = 3;

/** An identifier or a code seldom starts with more than two zeros, and a zip code with more than one. */
function mostZerosLost({ sensitive, codes, table }: Field): number {
  return sensitive || codes || table ? 2 : 1;
}

/** Repairs of how a value was written, which leave what was meant alone. */
function* rewritings(field: Field, raw: string): Generator<Candidate> {
  const text = raw.trim();
  const width = widthOf(field);
  const digits = text.replace(/[Oo]/g, "0").replace(/[Il]/g, "1");
  if (text === "") return;
  yield [text, "Moved to the start of the field"];
  yield [text.toUpperCase(), "In capitals"];
  yield [digits, "Letters that look like digits, read as digits"];
  if (field.codes) yield [text.replaceAll("0", "O"), "The digit 0, read as the letter O"];
  if (/^[\d -]+$/.test(text)) yield [text.replace(/[ -]/g, ""), "Without hyphens or blanks"];
  if (!/^\d+$/.test(digits)) return;

  if (field.type !== "text") yield [digits.padStart(width, "0"), "Leading zeros restored"];
  for (let zeros = 1; field.type === "text" && zeros <= mostZerosLost(field); zeros++) {
    yield ["0".repeat(zeros) + digits, "Leading zeros restored"];
  }
  if (field.type === "text" && digits.length === 5 && width === 9)
    yield [`${digits}0000`, "A five-digit zip code, filled out"];
  if (field.type === "date") {
    yield [digits.slice(2, 4) + digits.slice(0, 2) + digits.slice(4), "Day and month swapped"];
    yield [digits.slice(4) + digits.slice(0, 4), "The year moved to the end"];
  }
}

/** One character wrong, or two neighbours swapped. */
function isNearMiss(sent: string, code: string): boolean {
  if (sent.length !== code.length || sent.length < 2) return false;
  const [first, second, ...more] = [...sent].flatMap((character, index) =>
    character === code[index] ? [] : [index],
  );
  if (first === undefined || more.length > 0) return false;
  return (
    second === undefined ||
    (second === first + 1 && sent[first] === code[second] && sent[second] === code[first])
  );
}

function suggestionsFor(
  field: Field,
  image: string,
  clears: (image: string) => boolean,
  evidence: Evidence,
): Suggestion[] {
  const sent = readRaw(image, field);
  const confirmed = (candidates: Iterable<Candidate>): Suggestion[] =>
    [...candidates]
      .filter(([value]) => value.length <= widthOf(field))
      .map(([value, reason]) => ({ field: field.id, raw: value.padEnd(widthOf(field)), reason }))
      .filter(({ raw }) => raw !== sent && clears(writeRaw(image, field, raw)));

  const rewritten = confirmed(rewritings(field, sent))
    .slice(0, field.type === "date" ? 2 : 1)
    .map((each) => ({ ...each, isRewriting: true }));
  const others = new Set(field.sensitive ? [] : evidence.elsewhere(field));
  const agreed = confirmed(
    others.size === 1
      ? [...others].map((value) => [value, "As on this person's other records"])
      : [],
  );
  if (rewritten.length + agreed.length > 0) {
    return [
      ...rewritten,
      ...agreed.filter(({ raw }) => rewritten.every((other) => other.raw !== raw)),
    ];
  }
  const codes = field.codes?.map(({ code }) => code) ?? evidence.listed(field);
  if (codes.includes(sent.trimEnd())) return [];
  const nearMisses = confirmed(
    codes
      .filter((code) => isNearMiss(sent.trimEnd(), code))
      .map((code) => [code, "Close to what was sent"]),
  );
  return nearMisses.length <= MOST_NEAR_MISSES ? nearMisses : [];
}

/** A private number copied to another field is still that number with a zero put before it. */
function isOneOfACopy(field: Field, fields: readonly Field[], image: string): boolean {
  const textOf = (each: Field): string => readRaw(image, each).trim();
  return fields.some(
    (other) => other.id !== field.id && other.sensitive && textOf(other) === textOf(field),
  );
}

/** Fixes that the data supports. Each clears the finding, and breaks no rule that held before. */
export function suggestFixes(
  edition: Edition,
  image: string,
  finding: Finding,
  evidence: Evidence,
): Suggestion[] {
  const others = new Set(evidence.judge(image).map(({ rule }) => rule));
  // If judging the record does not raise this finding, any candidate would seem to clear it.
  if (!others.delete(finding.rule)) return [];
  const clears = (candidate: string): boolean =>
    evidence.judge(candidate).every(({ rule }) => others.has(rule));
  const fields = finding.fields.flatMap((id) => findField(edition, id) ?? []);
  return fields.flatMap((field) =>
    suggestionsFor(field, image, clears, evidence).filter(
      ({ isRewriting }) => !isRewriting || !isOneOfACopy(field, fields, image),
    ),
  );
}
