import type { Edition } from "@/lib/engine/edition";
import { rowsByKey, type Table } from "@/lib/engine/table";
import type { SurveyRules } from "./survey-rules";

/** The table in which a field's code has a name, if there is one. */
export function codeTableOf(
  rules: SurveyRules,
  edition: Edition,
  fieldId: string,
): Table | undefined {
  const id = edition.fields.find((field) => field.id === fieldId)?.table;
  const table = id === undefined ? undefined : rules.context.table(id, edition.tables[id]);
  return table?.shape.label && table.shape.key.length === 1 ? table : undefined;
}

export function nameOfCode(
  rules: SurveyRules,
  edition: Edition,
  fieldId: string,
  code: string,
): string | undefined {
  const table = codeTableOf(rules, edition, fieldId);
  return (
    table?.content && rowsByKey(table.shape, table.content).get(code)?.[table.shape.label ?? ""]
  );
}
