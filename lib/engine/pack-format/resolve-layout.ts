import type { Composite, Field, Span } from "../edition";
import { widthOf } from "../records/record-image";
import { ownEntry } from "../rules/own-entry";
import { rangeOf } from "./compare-editions";
import { PackError } from "./pack-error";
import type { FieldDocument } from "./schema";

type FieldDocuments = Readonly<Record<string, FieldDocument>>;
type Placed = FieldDocument & { name: string; at: Span };

const DATE_WIDTH = 8;
/** Wider numbers would lose digits in a JavaScript number. */
const WIDEST_NUMBER = 15;

function place(id: string, document: FieldDocument, common: FieldDocuments): Placed {
  const base = document.use === undefined ? {} : ownEntry(common, document.use);
  if (!base)
    throw new PackError(`Field ${id} uses "${document.use}", which no common file has.`, [
      "fields",
      id,
    ]);
  const { name, at, ...rest } = { ...base, ...document };
  if (!name || !at)
    throw new PackError(`Field ${id} needs a name and its positions (at).`, ["fields", id]);
  return { ...rest, name, at };
}

function toField(id: string, document: Placed): Field {
  const { name, at, type = "text", table, help, section } = document;
  const codes =
    document.codes && Object.entries(document.codes).map(([code, meaning]) => ({ code, meaning }));
  const numeric = type === "number" || type === "money";
  if (codes?.some(({ code }) => code.length > widthOf(at))) {
    throw new PackError(`Field ${id} has a code that is wider than the field.`, ["fields", id]);
  }
  if (document.discloses !== undefined && !codes?.some(({ code }) => code === document.discloses))
    throw new PackError(`Field ${id} discloses on "${document.discloses}", which is not its code.`);
  if (type === "date" && widthOf(at) !== DATE_WIDTH) {
    throw new PackError(`Field ${id} is a date, which takes ${DATE_WIDTH} positions.`, [
      "fields",
      id,
    ]);
  }
  if (numeric && widthOf(at) > WIDEST_NUMBER) {
    throw new PackError(`Field ${id} is too wide for a number: make it digits.`, ["fields", id]);
  }
  if (document.signed && !(numeric && widthOf(at) > 1)) {
    throw new PackError(
      `Field ${id} is signed, so it must be a number or money, with room for the sign.`,
      ["fields", id],
    );
  }
  return {
    id,
    name,
    ...at,
    type,
    decimals: document.decimals ?? (type === "money" ? 2 : 0),
    signed: document.signed,
    // Objects list keys such as "10" before "01", so the order written cannot be relied on.
    codes: codes?.every(({ code }) => /^\d+$/.test(code))
      ? codes.sort((a, b) => a.code.localeCompare(b.code))
      : codes,
    table,
    help,
    section,
    sensitive: document.sensitive ?? false,
    withheld: document.withheld,
    discloses: document.discloses,
    provisional: document.provisional ?? false,
  };
}

/** The parts of a composite. Their positions count from its start, or from each slot's. */
function partsOf(id: string, whole: Placed, common: FieldDocuments): Field[] {
  const slots = whole.repeats ?? 1;
  const slotWidth = widthOf(whole.at) / slots;
  const parts = Object.entries(whole.parts ?? {}).map(
    ([partId, part]) => [partId, place(partId, part, common)] as const,
  );
  if (!Number.isInteger(slotWidth) || parts.some(([, part]) => part.at.end > slotWidth)) {
    throw new PackError(`The parts of ${id} do not fit its positions.`, ["fields", id]);
  }
  return Array.from({ length: slots }, (_, slot) => slot).flatMap((slot) =>
    parts.map(([partId, part], index) => {
      const offset = whole.at.start + slot * slotWidth;
      const number = whole.repeats ? String(slot + 1) : "";
      return toField(partId + number, {
        sensitive: whole.sensitive,
        withheld: whole.withheld,
        provisional: whole.provisional,
        section: slot === 0 && index === 0 ? whole.section : undefined,
        ...part,
        name: `${part.name} ${number}`.trim(),
        at: { start: offset + part.at.start, end: offset + part.at.end },
      });
    }),
  );
}

function checkPositions(fields: readonly Field[], length: number): void {
  let previous: Field | undefined;
  for (const field of fields.toSorted((a, b) => a.start - b.start)) {
    if (previous && field.start < previous.end) {
      throw new PackError(
        `Fields ${previous.id} and ${field.id} overlap. ${previous.name} is at ${rangeOf(previous)}, and ${field.name} at ${rangeOf(field)}.`,
        ["fields", field.id],
      );
    }
    if (field.end > length)
      throw new PackError(`Field ${field.id} ends beyond the record.`, ["fields", field.id]);
    previous = field;
  }
}

/** The order written, except that a field with `after` follows the one that it names. */
function inFormOrder(documents: FieldDocuments): [string, FieldDocument][] {
  const written = Object.entries(documents);
  const following = (id: string | undefined): [string, FieldDocument][] =>
    written
      .filter(([, { after }]) => after === id)
      .flatMap((entry) => [entry, ...following(entry[0])]);
  const ordered = following(undefined);
  const stray = written.find((entry) => !ordered.includes(entry));
  if (stray) {
    const [id, { after = "" }] = stray;
    throw new PackError(
      `Field ${id} is after "${after}", which has no place of its own on the form.`,
      ["fields", id],
    );
  }
  return ordered;
}

export function resolveLayout(
  documents: FieldDocuments,
  common: FieldDocuments,
  length: number,
): { fields: Field[]; composites: Composite[] } {
  const fields: Field[] = [];
  const composites: Composite[] = [];
  for (const [id, document] of inFormOrder(documents)) {
    const placed = place(id, document, common);
    if (!placed.parts) {
      fields.push(toField(id, placed));
      continue;
    }
    const parts = partsOf(id, placed, common);
    fields.push(...parts);
    composites.push({
      id,
      name: placed.name,
      ...placed.at,
      fields: parts.map((part) => part.id),
      repeats: placed.repeats
        ? { slots: placed.repeats, members: Object.keys(placed.parts) }
        : undefined,
    });
  }
  checkPositions(fields, length);
  return { fields, composites };
}
