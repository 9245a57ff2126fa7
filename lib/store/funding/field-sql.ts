import type { Field } from "@/lib/engine/edition";
import { widthOf } from "@/lib/engine/records/record-image";

/** A field's text in SQL, as `readText` gives it. */
export function fieldSql(field: Field): string {
  return `rtrim(substr(image, ${field.start + 1}, ${widthOf(field)}), ' ')`;
}
