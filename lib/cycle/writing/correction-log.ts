import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Correction } from "@/lib/domain/correction";
import { differingFields } from "@/lib/engine/records/record-identity";
import { misfitAmong } from "@/lib/load/holdings";
import type { Survey } from "@/lib/store/handles/survey";
import type { ChangeMethod, RecordState } from "@/lib/store/records/changes";
import { findCorrection, forgetCorrection, storeCorrection } from "@/lib/store/records/corrections";
import type { StoredRecord } from "@/lib/store/records/records";
import type { Submission } from "@/lib/store/submissions/submissions";

/** What the log needs to know of the change under way. */
interface ChangeByHand {
  survey: Survey;
  rules: SurveyRules;
  cause: { author: { name: string }; method: ChangeMethod };
  at: string;
  expectsExtracts: boolean;
  submissionOf(record: StoredRecord): Submission | undefined;
}

/** Stores a correction, or forgets it if the record is back to what the district's file said. */
export function putCorrection(writer: ChangeByHand, correction: Correction): void {
  const { record, format, sent, current } = correction;
  const differs =
    sent === null || current === null
      ? sent !== current
      : differingFields(writer.rules.edition(format), sent, current).length > 0;
  if (differs) storeCorrection(writer.survey, correction);
  else forgetCorrection(writer.survey, record);
}

/** Whether the next extract would undo this save, even if it changed no field. */
function outlastsItsLine(
  { sent, current, sentAsDuplicate, misfit }: Correction,
  after: RecordState,
): boolean {
  return sent !== current || (after.status === "accepted" && (sentAsDuplicate || misfit !== null));
}

/** Notes what a change by hand leaves different from the district's files. */
export function trackCorrection(
  writer: ChangeByHand,
  record: StoredRecord,
  before: RecordState | null,
  after: RecordState | null,
): void {
  const { survey, cause, at } = writer;
  const earlier = findCorrection(survey, record.id);
  // Where a file comes once, a rejected record that is discarded does not come again.
  const comesAgain = writer.expectsExtracts && writer.submissionOf(record)?.type !== "batch";
  const isRefusedAndAlone = !(before && after) && (before ?? after)?.status !== "accepted";
  if (isRefusedAndAlone && !(comesAgain && (before ?? earlier)))
    return forgetCorrection(survey, record.id);

  const { sent, sentAsDuplicate, misfit } = earlier ?? {
    sent: before?.image ?? null,
    sentAsDuplicate: before?.status === "duplicate",
    misfit: misfitAmong(before?.findings) ?? null,
  };
  const correction = {
    record: record.id,
    format: record.format,
    school: record.school,
    sent,
    sentAsDuplicate,
    misfit,
    current: after?.image ?? null,
    correctedBy: cause.author.name,
    correctedAt: at,
  };
  // An undo that only restores a status is not a correction: nobody chose that record.
  const isChoice = earlier !== undefined || cause.method !== "undo";
  if (comesAgain && after && isChoice && outlastsItsLine(correction, after))
    storeCorrection(survey, correction);
  else putCorrection(writer, correction);
}
