import type { Edition } from "@/lib/engine/edition";
import { findField, readRaw } from "@/lib/engine/records/record-image";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import type { FileLines } from "@/lib/load/file-lines";
import type { Merge } from "@/lib/load/merge-correction";
import { storeClash, updateClash, type StoredClash } from "@/lib/store/records/clashes";
import type { SurveyWriter } from "../writing/survey-writer";

/** The file's new lines must have their records by now, since a clash may offer them. */
export function addClash(
  writer: SurveyWriter,
  lines: FileLines,
  { before, line, clash }: Merge,
): void {
  if (!clash) return;
  const { record, format, school, sent: base, current: ours, correctedBy, correctedAt } = before;
  storeClash(writer.survey, {
    change: writer.change,
    record,
    format,
    correctedBy,
    correctedAt,
    school: line ? writer.schoolOf(format, line.image) : school,
    kind: clash.kind,
    fields: clash.fields,
    base,
    ours,
    theirs: line?.image ?? null,
    misfit: line?.misfit ?? before.misfit,
    candidates: (clash.candidates ?? []).map((row) => lines.record(row)),
  });
}

function hasOurValues(
  edition: Edition,
  { fields, ours }: StoredClash,
  image: string | undefined,
): boolean {
  if (ours === null || image === undefined) return ours === null && image === undefined;
  return fields
    .flatMap((id) => findField(edition, id) ?? [])
    .every((field) => readRaw(image, field) === readRaw(ours, field));
}

/**
 * Keeps an open clash true after its record's line has changed again. `image` is the record that
 * results, and `school` where it then is. The clash is over once the record is as it was corrected.
 */
export function followClash(
  writer: SurveyWriter,
  clash: StoredClash,
  { line, image, school }: { line?: SentRecord; image?: string; school: string },
): void {
  const edition = writer.survey.editionUnder(writer.survey.packVersion(clash.change), clash.format);
  const isDeletedHere = clash.ours === null;
  const followed: Partial<StoredClash> = {
    school,
    kind: isDeletedHere ? clash.kind : line ? "third-value" : "gone-from-source",
    theirs: line?.image ?? null,
    misfit: line?.misfit ?? clash.misfit,
  };
  const set = hasOurValues(edition, clash, image) ? { settledBy: writer.change } : followed;
  updateClash(writer.survey, clash.id, set);
}
