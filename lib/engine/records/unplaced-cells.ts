import type { Composite, Edition, Field } from "../edition";
import { findElement, getElement, leafIds, readRaw, writeRaw } from "./record-image";

// A spreadsheet's cell that does not fit its field is kept whole after the end of the record, as
// JSON by field id. The image then says by itself which fields wait, and that the rest are in place.

/** The text as it was sent, by the id of a field or composite. */
export type Cells = ReadonlyMap<string, string>;

const NO_CELLS: Cells = new Map();
const FILLING = "#";

/** Why a row's cells were set aside. It has the shape of a `Misfit`. */
interface Reasons {
  detail: string;
  fields: string[];
}

const OPENING = "The spreadsheet's ";

export function fillingFor({ start, end }: Field | Composite): string {
  return FILLING.repeat(end - start);
}

export function withCells(edition: Edition, image: string, cells: Cells): string {
  const record = image.slice(0, edition.length);
  return cells.size === 0 ? record : `${record} ${JSON.stringify(Object.fromEntries(cells))}`;
}

/** Empty for a record that fits, and for one that is too long for any other reason. */
export function unplacedCells(edition: Edition, image: string): Cells {
  if (!image.startsWith(' {"', edition.length)) return NO_CELLS;
  try {
    const entries = Object.entries(JSON.parse(image.slice(edition.length)) as object);
    const isCell = ([id, text]: [string, unknown]): boolean =>
      typeof text === "string" && findElement(edition, id) !== undefined;
    return entries.every(isCell) ? new Map<string, string>(entries) : NO_CELLS;
  } catch {
    return NO_CELLS;
  }
}

/** The cell that was sent for a field, if it did not fit. */
export function cellOf(edition: Edition, image: string, field: Field): string | undefined {
  if (image.length <= edition.length) return undefined;
  for (const [id, text] of unplacedCells(edition, image))
    if (leafIds(edition, [id]).includes(field.id)) return text;
  return undefined;
}

/** Two cells that did not fit look alike in their field, so the cells are compared as well. */
export function differsIn(edition: Edition, field: Field, a: string, b: string): boolean {
  return (
    readRaw(a, field) !== readRaw(b, field) ||
    cellOf(edition, a, field) !== cellOf(edition, b, field)
  );
}

function withoutCells(edition: Edition, image: string, isGone: (id: string) => boolean): string {
  const cells = [...unplacedCells(edition, image)];
  if (cells.length === 0) return image;
  return withCells(edition, image, new Map(cells.filter(([id]) => !isGone(id))));
}

/** A value that is taken over also takes the place of any cell that was waiting for its field. */
export function withValuesOf(
  edition: Edition,
  image: string,
  giver: string,
  fields: readonly Field[],
): string {
  const merged = fields.reduce((all, field) => writeRaw(all, field, readRaw(giver, field)), image);
  const waiting = unplacedCells(edition, giver);
  const isTaken = (id: string): boolean =>
    fields.some((field) => leafIds(edition, [id]).includes(field.id));
  return withoutCells(edition, merged, (id) => isTaken(id) && !waiting.has(id));
}

export interface Reason {
  element: Field | Composite;
  sentence: string;
}

/** `quoted` is left out where the cell is private. */
export function reasonFor(element: Field | Composite, problem: string, quoted?: string): Reason {
  const value = quoted === undefined ? "" : `, "${quoted}",`;
  return { element, sentence: `${OPENING}${element.name}${value} ${problem}.` };
}

export function joinReasons(edition: Edition, reasons: readonly Reason[]): Reasons {
  const ids = reasons.map(({ element }) => element.id);
  return {
    detail: reasons.map(({ sentence }) => sentence).join(" "),
    fields: leafIds(edition, ids),
  };
}

/**
 * The reverse of `joinReasons`, and empty for any other misfit. It goes by the wording, which is all
 * that tells the cells apart in a row that release 0.1.0 stored.
 */
function splitReasons({ fields, composites }: Edition, { detail }: Reasons): Reason[] {
  if (!detail.startsWith(OPENING)) return [];
  const longestFirst = [...fields, ...composites].sort((a, b) => b.name.length - a.name.length);
  return detail.split(new RegExp(`(?<=\\.) (?=${OPENING})`)).flatMap((sentence) => {
    const element = longestFirst.find(({ name }) => sentence.startsWith(OPENING + name));
    return element ? [{ element, sentence }] : [];
  });
}

/** For a row that came back as a fixed-width line, in which the cells came without their reasons. */
function plainReasons(edition: Edition, image: string): Reason[] {
  return [...unplacedCells(edition, image).keys()].map((id) =>
    reasonFor(getElement(edition, id), "does not fit its field"),
  );
}

/** A row's reasons, less those for cells that this image of it no longer has. */
export function reasonsLeft(edition: Edition, image: string, all: Reasons): Reasons | undefined {
  const cells = unplacedCells(edition, image);
  if (cells.size === 0) return image.length > edition.length ? all : undefined;
  const reasons = splitReasons(edition, all);
  if (reasons.length === 0) return joinReasons(edition, plainReasons(edition, image));
  const left = reasons.filter(({ element }) => cells.has(element.id));
  return left.length === reasons.length ? all : joinReasons(edition, left);
}

export interface Placing {
  image: string;
  /** How many cells have given way to a value. */
  placed: number;
  /** Undefined once no cell is left. */
  left?: Reasons;
}

/** Drops the cells whose fields were `given` a value in this image. Undefined if the row has none. */
export function placeCells(
  edition: Edition,
  image: string,
  all: Reasons,
  given: readonly string[],
): Placing | undefined {
  const stated = splitReasons(edition, all);
  const reasons = stated.length > 0 ? stated : plainReasons(edition, image);
  if (reasons.length === 0) return undefined;
  const isPlaced = (id: string): boolean => {
    const fields = edition.fields.filter((field) => leafIds(edition, [id]).includes(field.id));
    return (
      fields.some((field) => given.includes(field.id)) &&
      fields.every((field) => readRaw(image, field) !== fillingFor(field))
    );
  };
  const left = reasons.filter(({ element }) => !isPlaced(element.id));
  const placed = reasons.length - left.length;
  if (left.length === 0) return { image: image.slice(0, edition.length), placed };
  return {
    image: withoutCells(edition, image, isPlaced),
    placed,
    left: joinReasons(edition, left),
  };
}
