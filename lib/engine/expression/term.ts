import type { Composite, Edition, Field, Span } from "../edition";
import type { Table, TableRow } from "../table";

export type Type =
  | { is: "bool" | "int" | "string" | "date" }
  /** The type of anything read from something absent. It passes every type check. */
  | { is: "absent" }
  | { is: "list"; of: Type }
  /** One that may be `elsewhere` is of a survey whose files may have come in another way. */
  | { is: "record"; edition: Edition; elsewhere?: boolean }
  | { is: "slot"; group: Composite }
  | { is: "table" | "row"; table: Table }
  | { is: "namespace"; name: string; members: Readonly<Record<string, Term>> };

export const BOOL: Type = { is: "bool" };
export const INT: Type = { is: "int" };
export const STRING: Type = { is: "string" };
export const DATE: Type = { is: "date" };
export const ABSENT: Type = { is: "absent" };

/**
 * Undefined means "cannot be told": letters in a number, a missing row, a file not given. As with
 * CEL's errors it spreads upwards, unless the other side of `&&` or `||` settles the matter.
 */
export type Value = Scalar | TableRow | readonly Value[] | undefined;
export type Scalar = boolean | number | string;

/** Whether the record is an update, and whether its key is stored. */
export const TRANSACTION = Symbol();
/** Other records, which may differ between two that are alike. */
export const BEYOND_THE_RECORD = Symbol();

/** Something that an expression has read. */
export type Input = Span | typeof TRANSACTION | typeof BEYOND_THE_RECORD;

/** The record being judged. */
export interface Frame {
  readonly image: string;
  /** Whether a stored record has this record's key. */
  readonly stored: boolean;
  /** Whether this is an update and not an initial submission. */
  readonly update: boolean;
  related(relation: string): readonly string[];
  locals: Value[];
  /** While it is set, it gathers what is read of this frame, in order. */
  trail?: Set<Input>;
}

export type Run<T extends Value = Value> = (frame: Frame) => T | undefined;

/** A type-checked expression, compiled to closures. */
export interface Term {
  type: Type;
  run: Run;
  /** The value does not depend on the record. */
  constant: boolean;
  /** An answer that this condition can never give, because something it needs is missing. */
  never?: boolean;
  fields: readonly string[];
  relations: readonly string[];
  /** The ids of the tables whose rows bear on the value. */
  tables: readonly string[];
  /** What is missing, in words that follow "Needs". */
  waitsOn: readonly string[];
  /** Adds the fields of the record that decided the value. */
  blame(frame: Frame, fields: Set<string>): void;
  /** Set when the term is a field, for functions that look at its positions. */
  source?: { element: Run<string>; field?: Field };
}

/**
 * The longest text that `+` makes or a pattern searches. Without it, each `.map(x, x + x)` of a
 * chain would double a text until memory ran out.
 */
export const LONGEST_TEXT = 250;

export class ExpressionError extends Error {}

const NO_FRAME: Frame = {
  image: "",
  stored: false,
  update: false,
  related: () => [],
  locals: [],
};

export function valueOf(term: Term): Value {
  return term.run(NO_FRAME);
}

export function constant(type: Type, value: Value, waitsOn: readonly string[] = []): Term {
  const reads = { fields: [], relations: [], tables: [] };
  return { type, run: () => value, constant: true, ...reads, waitsOn, blame() {} };
}

export function waiting(type: Type, need: string): Term {
  return constant(type, undefined, [need]);
}

export function isUntold(term: Term): boolean {
  return term.constant && valueOf(term) === undefined;
}

/** By loops, since it runs four times for each node of each rule and `flat` is slow. */
function union(lists: readonly (readonly string[])[]): string[] {
  const names: string[] = [];
  for (const list of lists) for (const name of list) if (!names.includes(name)) names.push(name);
  return names;
}

/** What is left of an expression once constants have chosen it. Their tables still bear on it. */
export function chosenBy(constants: readonly Term[], term: Term): Term {
  return { ...term, tables: union([...constants, term].map(({ tables }) => tables)) };
}

/** A term that varies with the record, and depends on whatever its operands do. */
export function varying(type: Type, operands: readonly Term[], run: Run): Term {
  return {
    type,
    run,
    constant: false,
    fields: union(operands.map((operand) => operand.fields)),
    relations: union(operands.map((operand) => operand.relations)),
    tables: union(operands.map((operand) => operand.tables)),
    waitsOn: union(operands.map((operand) => operand.waitsOn)),
    blame(frame, fields) {
      for (const operand of operands) operand.blame(frame, fields);
    },
  };
}

/** A term that needs all of its operands. It is worked out now if the record plays no part. */
export function derived(type: Type, operands: readonly Term[], run: Run): Term {
  const term = varying(type, operands, run);
  if (operands.some(isUntold)) return constant(type, undefined, term.waitsOn);
  if (operands.some((operand) => !operand.constant)) return term;
  return chosenBy(operands, constant(type, valueOf(term)));
}

/** Two types with the same name are the same type: a record's name says which format it is of. */
export function typeName(type: Type): string {
  switch (type.is) {
    case "list":
      return `list of ${typeName(type.of)}`;
    case "record":
      return `${type.edition.format.name} record`;
    case "slot":
      return `${type.group.name} slot`;
    case "table":
      return type.table.shape.name;
    case "row":
      return `${type.table.shape.name} row`;
    case "namespace":
      return type.name;
    default:
      return type.is;
  }
}

export function fits(actual: Type, wanted: Type): boolean {
  if (actual.is === "absent" || wanted.is === "absent") return true;
  if (actual.is === "list" && wanted.is === "list") return fits(actual.of, wanted.of);
  return actual.is === wanted.is && typeName(actual) === typeName(wanted);
}

const SCALARS: readonly Type["is"][] = ["bool", "int", "string", "date", "absent"];

export function isScalar(type: Type): boolean {
  return SCALARS.includes(type.is);
}

export function requireScalar(type: Type, subject: string): void {
  if (!isScalar(type)) throw new ExpressionError(`${subject} cannot be a ${typeName(type)}`);
}

/** Checks a term's type, which is what makes it safe to narrow its closure. */
export function runAs<T extends Value>(term: Term, wanted: Type, subject: string): Run<T> {
  if (!fits(term.type, wanted)) {
    throw new ExpressionError(`${subject} must be ${typeName(wanted)}, not ${typeName(term.type)}`);
  }
  return term.run as Run<T>;
}

export function elementType(list: Term, subject: string): Type {
  if (list.type.is === "absent") return ABSENT;
  if (list.type.is === "list") return list.type.of;
  throw new ExpressionError(`${subject} must be a list, not ${typeName(list.type)}`);
}
