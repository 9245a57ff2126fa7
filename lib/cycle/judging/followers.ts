import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Survey } from "@/lib/store/handles/survey";
import { recordsOfPerson, type StoredRecord } from "@/lib/store/records/records";

/**
 * The records that a person's own record, such as their Demographic, would leave behind if it went
 * or took another identifier. None if they have a second such record, since they stay with that.
 */
export function followersOf(
  { survey, rules }: { survey: Survey; rules: SurveyRules },
  record: StoredRecord,
): StoredRecord[] {
  if (!rules.givesSchools(record.format)) return [];
  const others = recordsOfPerson(survey, record.person).filter(({ id }) => id !== record.id);
  return others.some(({ format }) => format === record.format) ? [] : others;
}
