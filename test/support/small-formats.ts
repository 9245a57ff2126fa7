import path from "node:path";
import { Catalog } from "@/lib/catalog/catalog";
import { buildImage } from "@/lib/engine/records/record-image";

export const SMALL_CATALOG = new Catalog(path.join(import.meta.dirname, "packs"));

const PUPIL = { pupilId: "900000001X" };
const LESSON = { school: "0021", course: "M", period: "1" };

/** Together, these break no reject rule and no validation. */
const SOUND = {
  pupil: { ...PUPIL, school: "0021", grade: "1", birthDate: "02021996" },
  seat: { ...PUPIL, ...LESSON },
  lesson: LESSON,
  award: { ...PUPIL, course: "M" },
};

export type SmallFormat = keyof typeof SOUND;

export const SMALL_FORMATS = Object.keys(SOUND) as SmallFormat[];

export function small(format: SmallFormat, values: Record<string, string> = {}) {
  const envelope = { district: "03", year: "0304", survey: "2", transaction: "A" };
  const edition = SMALL_CATALOG.edition(format, "0304")!;
  return buildImage(edition, { ...envelope, ...SOUND[format], ...values });
}
