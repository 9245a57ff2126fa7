import { parseIsoDay } from "../dates";
import type { Composite, Edition, Field, Span } from "../edition";
import {
  findElement,
  getElement,
  leafIds,
  readDay,
  readNumber,
  readRaw,
  readText,
} from "../records/record-image";
import { readSigned } from "../records/signed-number";
import { ownEntry } from "../rules/own-entry";
import { formatSchoolYear } from "../school-year";
import type { SurveyContext } from "../survey-context";
import type { Table, TableRow } from "../table";
import {
  ABSENT,
  constant,
  DATE,
  derived,
  ExpressionError,
  INT,
  isUntold,
  STRING,
  typeName,
  varying,
  waiting,
  type Run,
  type Term,
  type Type,
  type Value,
} from "./term";

/** How fields are reached: the record's layout, and whether provisional positions count. */
export interface Layout {
  edition: Edition;
  trustsProvisional: boolean;
  context: SurveyContext;
}

/** The layout of related records, whose provisional positions count by how they themselves came. */
export function relatedLayout(layout: Layout, edition: Edition, elsewhere = false): Layout {
  const { id } = edition.format;
  if (elsewhere) return { ...layout, edition, trustsProvisional: false };
  if (id === layout.edition.format.id) return layout;
  return { ...layout, edition, trustsProvisional: layout.context.cameByName?.(id) ?? false };
}

/** The first of these elements whose position is a guess that cannot be trusted here. */
export function guessedAmong(
  { edition, trustsProvisional }: Layout,
  ids: readonly string[],
): Field | undefined {
  if (trustsProvisional) return undefined;
  const leaves = leafIds(edition, ids);
  return edition.fields.find(({ id, provisional }) => provisional && leaves.includes(id));
}

type Reader = (image: string, span: Span) => Value;

const READERS: Record<Field["type"], [Type, Reader]> = {
  text: [STRING, readText],
  digits: [STRING, readText],
  number: [INT, readNumber],
  money: [INT, readNumber],
  date: [DATE, readDay],
};

function fieldOf(element: Field | Composite): Field | undefined {
  return "type" in element ? element : undefined;
}

function readerOf(element: Field | Composite): [Type, Reader] {
  const field = fieldOf(element);
  return field?.signed ? [INT, readSigned] : READERS[field?.type ?? "text"];
}

function unconfirmed(layout: Layout, id: string): Term | undefined {
  if (!guessedAmong(layout, [id])) return undefined;
  const element = getElement(layout.edition, id);
  return waiting(readerOf(element)[0], `a confirmed position for ${element.name}`);
}

/** A field of the record being judged. A repeating group is the list of its slots. */
export function ownField(layout: Layout, element: Field | Composite): Term {
  const ids = leafIds(layout.edition, [element.id]);
  const [type, read] = readerOf(element);
  // A span of one shape, whatever the element's, keeps the readers fast.
  const span = { start: element.start, end: element.end };
  const reading =
    <T extends Value>(reader: (image: string, span: Span) => T): Run<T> =>
    (frame) => {
      frame.trail?.add(element);
      return reader(frame.image, span);
    };
  const term: Term = {
    ...varying(type, [], reading(read)),
    fields: ids,
    blame: (_frame, fields) => ids.forEach((id) => fields.add(id)),
    source: { element: reading(readRaw), field: fieldOf(element) },
  };
  const untold = unconfirmed(layout, element.id);
  if (!("repeats" in element) || !element.repeats) return untold ?? term;

  const slots = Array.from({ length: element.repeats.slots }, (_, slot) => slot);
  const list: Type = { is: "list", of: { is: "slot", group: element } };
  return untold ? { ...untold, type: list } : { ...term, type: list, run: () => slots, fields: [] };
}

function slotMember(layout: Layout, slot: Term, group: Composite, member: string): Term {
  if (!group.repeats?.members.includes(member)) {
    throw new ExpressionError(`${group.name} has no member "${member}"`);
  }
  const ids = Array.from({ length: group.repeats.slots }, (_, index) => `${member}${index + 1}`);
  const terms = ids.map((id) => ownField(layout, getElement(layout.edition, id)));
  const first = ownField(layout, getElement(layout.edition, `${member}1`));
  if (isUntold(first)) return first;

  const runSlot = slot.run as Run<number>;
  return {
    ...varying(first.type, [slot, ...terms], (frame) => terms[runSlot(frame) ?? -1]?.run(frame)),
    blame: (frame, fields) => terms[runSlot(frame) ?? -1]?.blame(frame, fields),
    source: {
      element: (frame) => terms[runSlot(frame) ?? -1]?.source?.element(frame),
      field: first.source?.field,
    },
  };
}

function relatedField(layout: Layout, record: Term, id: string): Term {
  const { edition } = layout;
  const element = findElement(edition, id);
  // The related format has its own editions, and this year's may not have the field.
  if (!element) {
    const year = formatSchoolYear(edition.year);
    return waiting(ABSENT, `the field "${id}", which ${edition.format.name} ${year} lacks`);
  }
  const [type, read] = readerOf(element);
  const runRecord = record.run as Run<string>;
  const reading =
    <T extends Value>(reader: (image: string, span: Span) => T): Run<T> =>
    (frame) => {
      const image = runRecord(frame);
      return image === undefined ? undefined : reader(image, element);
    };
  return (
    unconfirmed(layout, id) ?? {
      ...derived(type, [record], reading(read)),
      source: { element: reading(readRaw), field: fieldOf(element) },
    }
  );
}

const CELL_READERS: Record<string, [Type, (cell: string) => Value]> = {
  number: [INT, (cell) => (cell === "" ? undefined : Number(cell))],
  date: [DATE, parseIsoDay],
};

function rowColumn(row: Term, { shape, content }: Table, id: string): Term {
  const column = ownEntry(shape.columns, id);
  if (!column) throw new ExpressionError(`The ${shape.name} has no column "${id}"`);
  const [type, read] = CELL_READERS[column.type] ?? [STRING, (cell: string) => cell];
  if (content && !content.columns.includes(id)) {
    return waiting(type, `the column ${column.heading} of the ${shape.name}`);
  }
  const runRow = row.run as Run<TableRow>;
  return derived(type, [row], (frame) => {
    const cell = runRow(frame)?.[id];
    return cell === undefined ? undefined : read(cell);
  });
}

/** `owner.name`. */
export function member(layout: Layout, owner: Term, name: string): Term {
  const { type } = owner;
  switch (type.is) {
    case "absent":
      return constant(ABSENT, undefined, owner.waitsOn);
    case "slot":
      return slotMember(layout, owner, type.group, name);
    case "record":
      return relatedField(relatedLayout(layout, type.edition, type.elsewhere), owner, name);
    case "row":
      return rowColumn(owner, type.table, name);
    case "namespace": {
      const found = ownEntry(type.members, name);
      if (!found) throw new ExpressionError(`${type.name} has no member "${name}"`);
      return found;
    }
    default:
      throw new ExpressionError(`A value of type ${typeName(type)} has no member "${name}"`);
  }
}
