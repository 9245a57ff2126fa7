import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Edition } from "@/lib/engine/edition";
import { readText } from "@/lib/engine/records/record-image";
import type { Survey } from "../handles/survey";
import type { StoredRecord } from "../records/records";

/** Asking a survey for its rules takes several queries, too many to make for each record. */
export interface RuledSurvey {
  survey: Survey;
  rules: SurveyRules;
}

/**
 * Whether the record's withheld fields may be shown: some record of the person must say so, and
 * none otherwise. Where that record is missing or wrong, the person may well be exempt.
 */
export function isDisclosed(
  { survey, rules }: RuledSurvey,
  edition: Edition,
  image: string,
): boolean {
  if (!edition.fields.some(({ withheld }) => withheld)) return true;
  const answers = survey
    .statement<Pick<StoredRecord, "format" | "image">>(
      "select format, image from records where person = ?",
    )
    .all(rules.of(edition.format.id).links.person(image))
    .flatMap((record) =>
      rules
        .edition(record.format)
        .fields.filter(({ discloses }) => discloses !== undefined)
        .map((field) => readText(record.image, field) === field.discloses),
    );
  return answers.length > 0 && answers.every(Boolean);
}
