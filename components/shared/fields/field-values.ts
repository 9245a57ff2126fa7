import type { LoadedEdition } from "@/components/data/survey";
import type { Code, Field } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";
import { widthOf } from "@/lib/engine/records/record-image";
import { rowsByKey, SCHOOLS_TABLE, schoolsOf } from "@/lib/engine/table";

/** A field's raw value as people write it. */
export function textOfRaw(raw: string, field: Field): string {
  return displayValue(raw.padEnd(widthOf(field)), { ...field, start: 0, end: widthOf(field) });
}

/** The values that a field can be chosen from, or undefined if it is free text. */
export function choicesOf(
  field: Field,
  { tables }: LoadedEdition,
  district: string,
): readonly Code[] | undefined {
  const table = tables.find(({ shape }) => shape.id === field.table);
  if (field.codes || !table?.content) return field.codes;
  const label = table.shape.label ?? "";
  const pairs =
    table.shape.id === SCHOOLS_TABLE
      ? [...schoolsOf(table, district)]
      : [...rowsByKey(table.shape, table.content)].map(([code, row]) => [code, row[label]]);
  return pairs.map(([code = "", meaning = ""]) => ({ code, meaning }));
}

export function inputIdOf(fieldId: string): string {
  return `field-${fieldId}`;
}

export function focusField(fieldId: string | undefined, { scroll = true } = {}): void {
  const input = document.getElementById(inputIdOf(fieldId ?? ""));
  if (!(input instanceof HTMLInputElement)) return;
  input.focus({ preventScroll: true });
  input.select();
  if (scroll) input.scrollIntoView({ block: "nearest" });
}
