import type { corrections, RecordState } from "@/db/survey/schema";
import { differingFields } from "@/lib/engine/record-identity";
import type { StoredRecord } from "@/lib/store/records";
import type { SurveyWriter } from "./survey-writer";

export type Correction = typeof corrections.$inferSelect;

// A bulk fix runs these once for every record, so they are prepared statements.
const FIND = "select sent, sent_as_duplicate duplicate from corrections where record = ?";
const FORGET = "delete from corrections where record = ?";
const PUT = `
  replace into corrections (record, format, school, sent, sent_as_duplicate, current, corrected_by, corrected_at)
  values (@record, @format, @school, @sent, @sentAsDuplicate, @current, @correctedBy, @correctedAt)`;

/** Stores a correction, or forgets it if the record is back to what the district's file said. */
export function putCorrection(writer: SurveyWriter, correction: Correction): void {
  const { survey } = writer;
  const { record, format, sent, sentAsDuplicate, current } = correction;
  const differs =
    sent === null || current === null
      ? sent !== current
      : differingFields(writer.rules.edition(format), sent, current).length > 0;
  if (differs)
    survey.statement(PUT).run({ ...correction, sentAsDuplicate: Number(sentAsDuplicate) });
  else survey.statement(FORGET).run(record);
}

/** Notes what a change by hand leaves different from the district's files. */
export function trackCorrection(
  writer: SurveyWriter,
  record: StoredRecord,
  before: RecordState | null,
  after: RecordState | null,
): void {
  // Discarding a rejected record loses nothing: if it is sent again it is rejected again.
  if (!(before && after) && (before ?? after)?.status !== "accepted") {
    writer.survey.statement(FORGET).run(record.id);
    return;
  }
  const earlier = writer.survey
    .statement<{ sent: string | null; duplicate: number }>(FIND)
    .get(record.id);
  putCorrection(writer, {
    record: record.id,
    format: record.format,
    school: record.school,
    sent: earlier ? earlier.sent : (before?.image ?? null),
    sentAsDuplicate: earlier ? earlier.duplicate === 1 : before?.status === "duplicate",
    misfit: null,
    current: after?.image ?? null,
    correctedBy: writer.cause.author.name,
    correctedAt: writer.at,
  });
}
