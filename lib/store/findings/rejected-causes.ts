import type { FormatRules } from "@/lib/engine/rules/format-rules";
import type { Survey } from "../handles/survey";
import { linkedRecords, type StoredRecord } from "../records/records";

/** The rejected records that a broken rule would have seen, had they been accepted. */
export function rejectedBehind(
  survey: Survey,
  rules: FormatRules,
  record: StoredRecord,
  rule: string,
): StoredRecord[] {
  if (record.status !== "accepted") return [];
  return rules.relationsWithin(rule, record.image).flatMap(([, { format, by, via }]) => {
    const value = !via && by !== "school" ? rules.links[by](record.image) : "";
    if (value === "") return [];
    return linkedRecords(survey, format, by, value, "rejected");
  });
}
