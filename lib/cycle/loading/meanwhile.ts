import { INITIAL_ADD } from "@/lib/engine/rules/format-rules";
import { misfitFinding } from "@/lib/engine/rules/initial-edit";
import { amended, type RecordSource } from "@/lib/engine/rules/related-records";
import type { Difference } from "@/lib/load/differences";
import { misfitAmong } from "@/lib/load/holdings";
import { mergeCorrection, type Merge } from "@/lib/load/merge-correction";
import { NO_ROW } from "@/lib/load/row-index";
import { revertCorrection } from "@/lib/load/take-back";
import type { Survey } from "@/lib/store/handles/survey";
import { stepsSince } from "@/lib/store/records/changes";
import { findCorrection } from "@/lib/store/records/corrections";
import { findingsOf } from "@/lib/store/records/records";
import type { RecordContent, SurveyWriter } from "../writing/survey-writer";
import type { JudgedFile } from "./judge-files";

// Clerks go on saving while a load is judged. Their records are judged again under the lock.

/**
 * Gives the records saved since a change, and has the recheck go over all that those saves bore on.
 * The load judged their neighbours by the values that they had before.
 */
export function recheckSavesSince(writer: SurveyWriter, change: number): Set<number> {
  const steps = stepsSince(writer.survey, change);
  for (const { record, format, before, after } of steps)
    for (const state of [before, after])
      if (state) writer.recheck.touch(writer.recordOf(format, state, record, state.version));
  writer.recheck.holdReach();
  return new Set(steps.map(({ record }) => record));
}

/** The same for a whole file, whose lines may also claim the keys that those saves took or freed. */
export function takeUpSavesSince(writer: SurveyWriter, change: number): Set<number> {
  for (const { record, format, before, after } of stepsSince(writer.survey, change))
    for (const state of [before, after]) if (state) writer.contest(format, record, state.image);
  return recheckSavesSince(writer, change);
}

function mergeAgain(
  survey: Survey,
  file: JudgedFile,
  { record, after, merge }: Difference,
): Merge | undefined {
  const { lines, policy } = file;
  const correction = findCorrection(survey, record);
  if (typeof policy !== "string")
    return revertCorrection(lines.edition, policy.undone.get(record), correction, after);
  if (!correction) return undefined;
  // A discard made this very minute stands. If its twin has gone, the next file will say so.
  const isKeyShared = !merge || merge.outcome === "kept";
  const isMisfit = misfitAmong(findingsOf(survey, record)) !== undefined;
  const again = mergeCorrection(
    lines.edition,
    { correction, line: after, isKeyShared, isMisfit },
    policy,
  );
  return again.clash && merge?.clash?.candidates ? { ...again, clash: merge.clash } : again;
}

export type Judged = Pick<RecordContent, "image" | "status" | "findings">;

/** What is to be stored for a record. Without `record`, it goes. */
export interface Outcome {
  record?: Judged;
  merge?: Merge;
}

/** What becomes of a record that was saved after the file was judged. */
export function judgeContested(
  writer: SurveyWriter,
  file: JudgedFile,
  difference: Difference,
  records: RecordSource,
): Outcome {
  const { format, byName, lines } = file;
  const { record, row, after } = difference;
  const judgedAs = row === NO_ROW ? undefined : lines.image(row);
  if (judgedAs !== undefined) writer.contest(format, record, judgedAs);
  const merge = mergeAgain(writer.survey, file, difference);
  const { image = null, misfit } = merge ?? after ?? {};
  if (image === null) return { merge };

  writer.contest(format, record, image);
  const rules = writer.rules.of(format, { trustsProvisional: byName });
  const others = amended(records, lines.edition, { without: judgedAs });
  const findings = misfit ? [misfitFinding(misfit)] : rules.edit(image, others, INITIAL_ADD);
  return {
    merge,
    record: { image, findings, status: findings.length > 0 ? "rejected" : "accepted" },
  };
}
