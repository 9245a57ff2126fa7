import type { FindingKind } from "@/lib/engine/edition";
import { TWIN_GONE, type Finding } from "@/lib/engine/finding";
import type { SurveyDatabase } from "../handles/survey-database";
import { recordsWithKey, type StoredRecord } from "../records/records";

/** A duplicate's finding is stored as it was raised, and the record that it gave way to may since have gone. */
export function asItStands<Each extends Finding<FindingKind>>(
  survey: SurveyDatabase,
  { id, format, key }: StoredRecord,
  finding: Each,
): Each {
  if (finding.kind !== "duplicate") return finding;
  const hasTwin = recordsWithKey(survey, format, key).some(
    (other) => other.id !== id && other.status !== "duplicate",
  );
  return hasTwin ? finding : { ...finding, detail: TWIN_GONE };
}
