import { addDays, ageOn, daysBetween, makeDay, parseIsoDay, partsOf } from "../dates";
import { formatNumber } from "../records/field-text";
import { counted } from "../rules/wording";
import {
  ABSENT,
  BOOL,
  constant,
  DATE,
  derived,
  elementType,
  ExpressionError,
  INT,
  isUntold,
  requireScalar,
  runAs,
  STRING,
  valueOf,
  type Run,
  type Scalar,
  type Term,
  type Type,
  type Value,
} from "./term";
import { patternTest, rangesTest, type TextTest } from "./text-tests";

type Builtin = (name: string, operands: readonly Term[]) => Term;

function only(name: string, operands: readonly Term[]): Term {
  const [operand] = operands;
  if (!operand || operands.length > 1) throw new ExpressionError(`${name} takes 1 argument`);
  return operand;
}

const unused: Run = () => false;

/** A function of plain values, which cannot be told unless they all can. */
function plain<Arguments extends Value[]>(
  parameters: { [Index in keyof Arguments]: Type },
  result: Type,
  apply: (...values: Arguments) => Value,
): Builtin {
  return (name, operands) => {
    if (operands.length !== parameters.length) {
      throw new ExpressionError(`${name} takes ${counted(parameters.length, "argument")}`);
    }
    const runs = operands.map((operand, index) =>
      runAs(operand, parameters[index] ?? ABSENT, `Argument ${index + 1} of ${name}`),
    );
    // No function takes more than three, and gathering them in an array would cost more than most do.
    const [first = unused, second = unused, third = unused] = runs;
    const applyToThree = apply as (...values: Value[]) => Value;
    return derived(result, operands, (frame) => {
      const a = first(frame);
      const b = second(frame);
      const c = third(frame);
      return a === undefined || b === undefined || c === undefined
        ? undefined
        : applyToThree(a, b, c);
    });
  };
}

/** A function of a field's own positions, whatever its type makes of them. */
function ofPositions(result: Type, apply: (raw: string) => Value): Builtin {
  return (name, operands) => {
    const field = only(name, operands);
    if (isUntold(field)) return constant(result, undefined, field.waitsOn);
    if (!field.source) throw new ExpressionError(`${name} takes a field`);
    const { element } = field.source;
    return derived(result, [field], (frame) => {
      const raw = element(frame);
      return raw === undefined ? undefined : apply(raw);
    });
  };
}

function testOfText(subject: Term, name: string, test: TextTest): Term {
  const run = runAs<string>(subject, STRING, `What ${name} tests`);
  return derived(BOOL, [subject], (frame) => {
    const text = run(frame);
    return text === undefined ? undefined : test(text);
  });
}

/** A test prepared once from a literal second argument. */
function prepared(prepare: (literal: string) => TextTest): Builtin {
  return (name, [subject, literal, ...rest]) => {
    const text = literal?.constant ? valueOf(literal) : undefined;
    if (!subject || typeof text !== "string" || rest.length > 0) {
      throw new ExpressionError(`${name} takes a text and a literal text`);
    }
    return testOfText(subject, name, prepare(text));
  };
}

const isDigits: TextTest = (text) => /^\d+$/.test(text);

/** CEL allows a sign. A number too long to hold exactly cannot be told. */
function parseInteger(text: string): number | undefined {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(value) ? value + 0 : undefined;
}

function upperAscii(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

const valid: Builtin = (name, operands) => {
  const field = only(name, operands);
  const { type, source, run } = field;
  if (!source || (type.is !== "int" && type.is !== "date")) {
    return ofPositions(BOOL, isDigits)(name, operands);
  }
  // A field of a record that is not there is neither right nor wrong.
  return derived(BOOL, [field], (frame) => {
    if (run(frame) !== undefined) return true;
    return source.element(frame) === undefined ? undefined : false;
  });
};

const known: Builtin = (name, operands) => {
  const field = only(name, operands);
  const codes = field.source?.field?.codes;
  if (!codes && !isUntold(field)) throw new ExpressionError(`${name} takes a field that has codes`);
  const listed = new Set(codes?.map(({ code }) => code));
  return testOfText(field, name, (text) => listed.has(text));
};

const size: Builtin = (name, operands) => {
  const operand = only(name, operands);
  if (operand.type.is !== "string") elementType(operand, "The argument of size");
  const { run } = operand;
  return derived(INT, [operand], (frame) => (run(frame) as string | Value[] | undefined)?.length);
};

/** A function of a whole list, which cannot be told unless every item can. */
function ofList(
  itemType: Type,
  resultType: (item: Type) => Type,
  apply: (items: Scalar[]) => Value,
): Builtin {
  return (name, operands) => {
    const list = only(name, operands);
    const run = runAs<Value[]>(list, { is: "list", of: itemType }, `The argument of ${name}`);
    const item = elementType(list, name);
    requireScalar(item, `An item given to ${name}`);
    return derived(resultType(item), [list], (frame) => {
      const items = run(frame);
      return !items || items.includes(undefined) ? undefined : apply(items as Scalar[]);
    });
  };
}

function extreme(prefers: (a: Scalar, b: Scalar) => boolean): Builtin {
  return ofList(
    ABSENT,
    (item) => item,
    (items) => (items.length > 0 ? items.reduce((a, b) => (prefers(b, a) ? b : a)) : undefined),
  );
}

const date: Builtin = (name, operands) => {
  const term =
    operands.length === 1
      ? plain([STRING], DATE, parseIsoDay)(name, operands)
      : plain([INT, INT, INT], DATE, makeDay)(name, operands);
  if (isUntold(term) && !operands.some(isUntold))
    throw new ExpressionError("There is no such date");
  return term;
};

/** Every function can be written either way round: `size(list)` or `list.size()`. */
export const FUNCTIONS = new Map<string, Builtin>(
  Object.entries({
    valid,
    known,
    size,
    date,
    raw: ofPositions(STRING, (raw) => raw),
    blank: ofPositions(BOOL, (raw) => /^ *$/.test(raw)),
    zeros: ofPositions(BOOL, (raw) => /^0+$/.test(raw)),
    matches: prepared(patternTest),
    within: prepared(rangesTest),
    int: plain([STRING], INT, parseInteger),
    startsWith: plain([STRING, STRING], BOOL, (text: string, part: string) =>
      text.startsWith(part),
    ),
    endsWith: plain([STRING, STRING], BOOL, (text: string, part: string) => text.endsWith(part)),
    contains: plain([STRING, STRING], BOOL, (text: string, part: string) => text.includes(part)),
    substring: plain([STRING, INT, INT], STRING, (text: string, start: number, end: number) =>
      start < 0 || end < start ? undefined : text.slice(start, end),
    ),
    upperAscii: plain([STRING], STRING, upperAscii),
    characters: plain([STRING], { is: "list", of: STRING }, (text: string) => [...text]),
    dollars: plain([INT], STRING, (cents: number) =>
      formatNumber(cents, { type: "money", decimals: 2 }),
    ),
    getFullYear: plain([DATE], INT, (day: number) => partsOf(day)[0]),
    addDays: plain([DATE, INT], DATE, addDays),
    daysBetween: plain([DATE, DATE], INT, daysBetween),
    age: plain([DATE, DATE], INT, ageOn),
    sum: ofList(
      INT,
      () => INT,
      (items) => items.reduce<number>((total, item) => total + Number(item), 0),
    ),
    distinct: ofList(
      ABSENT,
      (item) => ({ is: "list", of: item }),
      (items) => [...new Set(items)],
    ),
    min: extreme((a, b) => a < b),
    max: extreme((a, b) => a > b),
  }),
);
