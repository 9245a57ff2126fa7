import { toIsoDay } from "@/lib/engine/dates";
import type { Field } from "@/lib/engine/edition";
import { parseTyped } from "@/lib/engine/records/field-text";
import { readDay, readText } from "@/lib/engine/records/record-image";
import { readAmount } from "@/lib/engine/records/signed-number";

interface Test {
  words: string;
  /** Whether it takes no value, one, or several with commas between. */
  values: "none" | "one" | "many";
  suits: (field: Field) => boolean;
  write: (id: string, literals: string) => string;
}

const any = (): boolean => true;
const isDate = ({ type }: Field): boolean => type === "date";
const isNumber = ({ type }: Field): boolean => type === "number" || type === "money";

function comparing(words: string, operator: string, suits: Test["suits"] = any): Test {
  return { words, suits, values: "one", write: (id, value) => `${id} ${operator} ${value}` };
}

function calling(words: string, start: string, suits: Test["suits"] = any): Test {
  return { words, suits, values: "none", write: (id) => `${start}(${id})` };
}

const TESTS: readonly Test[] = [
  comparing("is", "=="),
  comparing("is not", "!="),
  comparing("is at least", ">=", isNumber),
  comparing("is at most", "<=", isNumber),
  comparing("is on or after", ">=", isDate),
  comparing("is on or before", "<=", isDate),
  {
    words: "is one of",
    suits: (field) => !isDate(field) && !isNumber(field),
    values: "many",
    write: (id, list) => `${id} in [${list}]`,
  },
  calling("is blank", "blank"),
  calling("is not blank", "!blank"),
  calling("is one of its codes", "known", ({ codes }) => codes !== undefined),
  calling("is a number", "valid", isNumber),
  calling("is a real date", "valid", isDate),
];

export function testsFor(field: Field): Test[] {
  return TESTS.filter(({ suits }) => suits(field));
}

type Written = { text: string } | { problem: string };

function literal(typed: string, field: Field): Written {
  if (typed.trim() === "") return { problem: `Enter a value for ${field.name}.` };
  const parsed = parseTyped(typed, field);
  if ("problem" in parsed) return parsed;
  const whole = { start: 0, end: parsed.raw.length };
  if (!isDate(field) && !isNumber(field))
    return { text: JSON.stringify(readText(parsed.raw, whole)) };
  const value = isDate(field)
    ? readDay(parsed.raw, whole)
    : readAmount(parsed.raw, { ...field, ...whole });
  if (value === undefined)
    return {
      problem: `${field.name} is "${typed}". Use ${isDate(field) ? "a date, as MM/DD/YYYY" : "a number"}.`,
    };
  return { text: isDate(field) ? `date("${toIsoDay(value)}")` : String(value) };
}

/** A test of a field as an expression, from a value as people write it: $3.61 becomes 361. */
export function clauseFor(field: Field, test: Test, typed: string): Written {
  const values = { none: [], one: [typed], many: typed.split(",") }[test.values];
  const literals = values.map((value) => literal(value, field));
  const texts = literals.flatMap((each) => ("text" in each ? each.text : []));
  return (
    literals.find((each) => "problem" in each) ?? { text: test.write(field.id, texts.join(", ")) }
  );
}

/** The brackets keep "either A or B, and C" from being read as "either A, or B and C". */
export function joined(expression: string, operator: "&&" | "||", clause: string): string {
  const before = expression.trim();
  if (before === "") return clause;
  const isLooser = before.includes("?") || (operator === "&&" && before.includes("||"));
  return `${isLooser ? `(${before})` : before} ${operator} ${clause}`;
}
