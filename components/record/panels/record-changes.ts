import { changedParts, type Part, type PartChange, type Sides } from "@/lib/domain/editing/merge";
import type { Edition, Field } from "@/lib/engine/edition";
import { displayBeside } from "@/lib/engine/records/field-text";
import { readRaw, readText, writeRaw } from "@/lib/engine/records/record-image";

function partOf(field: Field, images: readonly string[]): Part<string> {
  return {
    id: field.id,
    label: field.name,
    text(image) {
      const value = displayBeside(image, images, field);
      const meaning = field.codes?.find(({ code }) => code === readText(image, field))?.meaning;
      return value && meaning ? `${value} (${meaning})` : value;
    },
    copy: (from, into) => writeRaw(into, field, readRaw(from, field)),
  };
}

/** Who changed which field. A mask can hide their change, so one of mine to a hidden field needs a choice. */
export function recordChanges(
  { fields }: Edition,
  sides: Sides<string>,
  hidden: readonly string[],
): PartChange<string>[] {
  const parts = fields.map((field) => partOf(field, [sides.opened, sides.theirs, sides.mine]));
  return changedParts(parts, sides).map(({ part, by }) => ({
    part,
    by: by === "mine" && hidden.includes(part.id) ? "both" : by,
  }));
}
