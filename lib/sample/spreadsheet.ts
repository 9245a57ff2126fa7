import type { Edition } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";

function quoted(cell: string): string {
  return /[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** Records as a CSV file under the state's names for the fields, so that no position is relied on. */
export function spreadsheetOf({ fields }: Edition, images: readonly string[]): string {
  const rows = [
    fields.map(({ name }) => name),
    ...images.map((image) => fields.map((field) => displayValue(image, field))),
  ];
  return rows.map((cells) => `${cells.map(quoted).join(",")}\n`).join("");
}
