import { formatDay } from "../dates";
import { describeValue } from "../records/field-text";
import { isConcealed } from "../records/masking";
import { widthOf } from "../records/record-image";
import { listOf } from "../rules/wording";
import { compileExpression } from "./compile";
import type { Scope } from "./names";
import {
  ExpressionError,
  isScalar,
  typeName,
  type Frame,
  type Scalar,
  type Term,
  type Type,
  type Value,
} from "./term";

const MOST_ITEMS_SHOWN = 8;

/** `sort` itself puts what is undefined last. */
function ascending(a: Scalar = "", b: Scalar = ""): number {
  return a < b ? -1 : Number(a > b);
}

function show(value: Value, type: Type): string {
  if (value === undefined) return "unknown";
  if (type.is === "list") {
    const values = [...new Set(value as readonly (Scalar | undefined)[])];
    const items = values.sort(ascending).map((item) => show(item, type.of));
    const more = items.splice(MOST_ITEMS_SHOWN).length;
    return listOf(more > 0 ? [...items, `${more} more`] : items, "and") || "none";
  }
  if (type.is === "date") return formatDay(value as number);
  return typeof value === "object" ? "" : String(value) || "blank";
}

function placeholder(term: Term): (frame: Frame) => string {
  const shown = term.type.is === "list" ? term.type.of : term.type;
  if (!isScalar(shown)) {
    throw new ExpressionError(`A detail cannot show a ${typeName(term.type)}`);
  }
  const { source } = term;
  if (!source?.field) return (frame) => show(term.run(frame), term.type);
  if (isConcealed(source.field))
    throw new ExpressionError(`A detail cannot show ${source.field.name}`);
  const alone = { ...source.field, start: 0, end: widthOf(source.field) };
  return (frame) => {
    const raw = source.element(frame);
    return raw === undefined ? "unknown" : describeValue(raw, alone);
  };
}

export interface Template {
  render(frame: Frame): string;
  relations: string[];
}

/** A sentence with `{expressions}` in it. */
export function compileTemplate(text: string, scope: Scope): Template {
  const relations: string[] = [];
  const parts = text.split(/\{([^{}]+)\}/).map((part, index) => {
    if (index % 2 === 0) return () => part;
    const term = compileExpression(part, scope);
    relations.push(...term.relations);
    return placeholder(term);
  });
  return { render: (frame) => parts.map((part) => part(frame)).join(""), relations };
}
