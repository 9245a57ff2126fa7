import type { Edition, Rule } from "../edition";
import { ownEntry } from "../rules/own-entry";
import { tableName } from "./names";

/** The words of an expression, apart from members and what stands in quotes. */
function namesIn(expression = ""): string[] {
  return expression.replace(/"[^"]*"|'[^']*'/g, "").match(/(?<![.\w])\w+/g) ?? [];
}

/** The definitions that these expressions name, and those that they name in turn. */
export function definitionsUsed(
  { definitions }: Pick<Edition, "definitions">,
  expressions: readonly (string | undefined)[],
): Map<string, string> {
  const used = new Map<string, string>();
  const visit = (expression = ""): void => {
    for (const name of namesIn(expression)) {
      const definition = ownEntry(definitions, name);
      if (definition === undefined || used.has(name)) continue;
      used.set(name, definition);
      visit(definition);
    }
  };
  expressions.forEach((expression) => visit(expression));
  return used;
}

/** What follows a dot in these expressions: the columns of tables, and related records' fields. */
export function membersNamedBy(
  edition: Edition,
  expressions: readonly (string | undefined)[],
): Set<string> {
  const text = [...expressions, ...definitionsUsed(edition, expressions).values()].join(" ");
  return new Set(text.match(/(?<=\.)\w+/g));
}

/** The fields, relations, tables and definitions that a rule names, whether or not it can run. */
export function namesUsedBy(edition: Edition, { when, require, keepHighest }: Rule): string[] {
  const expressions = [when, require, keepHighest];
  return [...expressions, ...definitionsUsed(edition, expressions).values()].flatMap(namesIn);
}

export function tablesNamedBy(edition: Edition, rule: Rule): string[] {
  const names = namesUsedBy(edition, rule);
  return Object.keys(edition.tables).filter((id) => names.includes(tableName(id)));
}
