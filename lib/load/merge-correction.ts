import { isDeepStrictEqual } from "node:util";
import type { Correction } from "@/lib/domain/correction";
import type { ClashKind, MergeOutcome } from "@/lib/domain/extracts/extract";
import type { Edition, Field } from "@/lib/engine/edition";
import { differingFields, isSameLine } from "@/lib/engine/records/record-identity";
import {
  differsIn,
  reasonsLeft,
  unplacedCells,
  withValuesOf,
} from "@/lib/engine/records/unplaced-cells";
import type { Misfit, SentRecord } from "@/lib/engine/rules/initial-edit";

/**
 * Who wins where a file and a correction disagree. An extract is merged `three-way`. The sender of
 * a retransmission chooses between `corrections` and the `file`.
 */
export type MergePolicy = "three-way" | "corrections" | "file";

/** A corrected record, and what a file has to say of it. */
export interface Meeting {
  correction: Correction;
  /** Undefined if the file has no line for it. */
  line?: SentRecord;
  /** Whether another of the file's lines has the key of this one. */
  isKeyShared: boolean;
  /** Whether the record still does not fit the layout, for all its correction. */
  isMisfit: boolean;
}

/** What becomes of a corrected record. */
export interface Merge {
  before: Correction;
  line?: SentRecord;
  /** The record that results. Null if it goes, or stays deleted. */
  image: string | null;
  misfit?: Misfit;
  /** What is left of the correction. */
  after?: Correction;
  outcome: MergeOutcome;
  /** Set if a person must look at it. */
  clash?: { kind: ClashKind; fields: string[]; candidates?: number[] };
}

type Result = Omit<Merge, "before" | "line">;

const idsOf = (fields: readonly Field[]): string[] => fields.map(({ id }) => id);

/** Unlike `differingFields` it counts the transaction code, which may have been the mistake. */
export function changedFields(edition: Edition, a: string, b: string): Field[] {
  return edition.fields.filter((field) => differsIn(edition, field, a, b));
}

function asSent(line: SentRecord | undefined, outcome: MergeOutcome): Result {
  return { image: line?.image ?? null, misfit: line?.misfit, outcome };
}

function clashing(line: SentRecord | undefined, kind: ClashKind, fields: Field[]): Result {
  return { ...asSent(line, "clashed"), clash: { kind, fields: idsOf(fields) } };
}

function kept({ correction, line }: Meeting, image: string | null, misfit?: Misfit): Result {
  const source = { sent: line?.image ?? null, misfit: line?.misfit ?? null };
  return { image, misfit, outcome: "kept", after: { ...correction, ...source, current: image } };
}

function mergeDeleted(edition: Edition, meeting: Meeting, policy: MergePolicy): Result {
  const { correction, line, isKeyShared } = meeting;
  // A duplicate was discarded for the sake of its twin. Without one it is the only copy.
  if (!line || (correction.sentAsDuplicate && !isKeyShared)) return asSent(line, "fixed-at-source");
  const sent = correction.sent ?? line.image;
  if (policy === "corrections" || isSameLine(edition, sent, line.image)) return kept(meeting, null);
  return clashing(line, "changed-since-deleted", differingFields(edition, sent, line.image));
}

function mergeAdded(edition: Edition, meeting: Meeting, ours: string, policy: MergePolicy): Result {
  const { line } = meeting;
  if (!line) return kept(meeting, ours);
  const differing = differingFields(edition, ours, line.image);
  if (differing.length === 0 && !line.misfit) return asSent(line, "fixed-at-source");
  return policy === "corrections" ? kept(meeting, ours) : clashing(line, "third-value", differing);
}

function mergeChanged(
  edition: Edition,
  meeting: Meeting,
  { base, ours }: { base: string; ours: string },
  policy: MergePolicy,
): Result {
  const { correction, line, isKeyShared, isMisfit } = meeting;
  const corrected = changedFields(edition, base, ours);
  if (!line) return clashing(line, "gone-from-source", corrected);

  const disputed = changedFields(edition, ours, line.image).filter((each) =>
    corrected.includes(each),
  );
  const isThird = (field: Field): boolean =>
    policy === "three-way" && differsIn(edition, field, line.image, base);
  const third = disputed.filter(isThird);
  const stillWrong = disputed.filter((field) => !isThird(field));
  let image = withValuesOf(edition, line.image, ours, stillWrong);
  let { misfit } = line;

  if (misfit && unplacedCells(edition, line.image).size > 0) {
    misfit = reasonsLeft(edition, image, misfit);
  } else if (misfit) {
    const isAsBefore = line.image === base || isDeepStrictEqual(misfit, correction.misfit);
    // In a line that is out of place in some new way, values may be anywhere, and ours have no place.
    if (third.length > 0 || !isAsBefore) return clashing(line, "third-value", corrected);
    if (!isMisfit) [image, misfit] = [image.slice(0, edition.length), undefined];
  }
  // A duplicate can be put right by being chosen over its twin, with no value changed.
  const isChosen = correction.sentAsDuplicate && corrected.length === 0 && isKeyShared;
  const remains = stillWrong.length > 0 || misfit !== line.misfit || isChosen;
  const result = remains ? kept(meeting, image, misfit) : asSent(line, "fixed-at-source");
  if (third.length === 0) return result;
  return { ...result, outcome: "clashed", clash: { kind: "third-value", fields: idsOf(third) } };
}

function resultOf(edition: Edition, meeting: Meeting, policy: MergePolicy): Result {
  const { sent: base, current: ours } = meeting.correction;
  if (ours === null) return mergeDeleted(edition, meeting, policy);
  if (base === null) return mergeAdded(edition, meeting, ours, policy);
  return mergeChanged(edition, meeting, { base, ours }, policy);
}

/**
 * Merges, field by field, the line as last sent, our correction of it, and the line now sent. Where
 * the source is still wrong ours stays, where it agrees ours retires, and a third value wins and is
 * listed. Fields that nobody corrected follow the source.
 */
export function mergeCorrection(edition: Edition, meeting: Meeting, policy: MergePolicy): Merge {
  const { correction: before, line } = meeting;
  const result = resultOf(edition, meeting, policy);
  if (policy !== "file") return { before, line, ...result };
  const isAgreed = result.outcome === "fixed-at-source";
  return { before, line, ...asSent(line, isAgreed ? "fixed-at-source" : "clashed") };
}
