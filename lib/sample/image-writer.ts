import type { Edition } from "@/lib/engine/edition";
import { buildImage, widthOf } from "@/lib/engine/records/record-image";
import type { Values } from "./raw-values";

const BLANK = 32;

/**
 * Lays Latin-1 values over the usual ones, as `buildImage` does. That makes a new string for each
 * field, which is too slow for the millions of course records of a large district.
 */
export function imageWriter(edition: Edition, usual: Values): (values: Values) => string {
  const base = Buffer.from(buildImage(edition, usual), "latin1");
  const image = Buffer.from(base);
  const fields = new Map(edition.fields.map((field) => [field.id, field]));

  return (values) => {
    image.set(base);
    for (const id in values) {
      const span = fields.get(id);
      if (!span) throw new RangeError(`${edition.format.name} has no field "${id}".`);
      const value = values[id] ?? "";
      const width = widthOf(span);
      if (value.length > width) throw new RangeError(`"${value}" does not fit in ${id}.`);
      for (let offset = 0; offset < width; offset++) {
        image[span.start + offset] = offset < value.length ? value.charCodeAt(offset) : BLANK;
      }
    }
    return image.toString("latin1");
  };
}
