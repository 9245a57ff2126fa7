import { findField, readRaw } from "@/lib/engine/records/record-image";
import { isSameLayout, NoRoom, relayout } from "@/lib/engine/records/relayout";
import type { StoredClash } from "@/lib/store/records/clashes";
import type { RuledSurvey } from "@/lib/store/submissions/disclosure";

export interface OurSide {
  image: string;
  /** The raw values of the fields that clash, by id. */
  values: Record<string, string>;
}

/** Our record in today's layout. Undefined if we deleted it, or it has a value that no longer fits. */
export function ourSide({ survey, rules }: RuledSurvey, clash: StoredClash): OurSide | undefined {
  const { change, format, ours, fields } = clash;
  if (ours === null) return undefined;
  const from = survey.editionUnder(survey.packVersion(change), format);
  const to = rules.edition(format);
  try {
    const image = isSameLayout(from, to) ? ours : relayout(from, to, ours, { byName: true });
    const kept = fields.flatMap((id) => findField(to, id) ?? []);
    return {
      image,
      values: Object.fromEntries(kept.map((field) => [field.id, readRaw(image, field)])),
    };
  } catch (error) {
    if (error instanceof NoRoom) return undefined;
    throw error;
  }
}
