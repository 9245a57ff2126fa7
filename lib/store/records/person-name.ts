import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { personName } from "@/lib/engine/records/record-identity";
import type { Survey } from "../handles/survey";
import type { StoredRecord } from "./records";

export type Named = Pick<StoredRecord, "format" | "image" | "name" | "person">;

/** The name on the record or, for a format without names, on another record of the person. */
export function nameOnRecords(survey: Survey, rules: SurveyRules, record: Named): string | null {
  const sql =
    "select format, image from records where person = ? and +name is not null order by status, id limit 1";
  const named =
    record.name !== null || record.person === ""
      ? record
      : survey.statement<Pick<StoredRecord, "format" | "image">>(sql).get(record.person);
  return (named && personName(rules.edition(named.format), named.image)) ?? null;
}
