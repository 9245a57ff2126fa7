import { eq } from "drizzle-orm";
import { lineChanges } from "@/db/survey/extract-schema";
import type { RecordState } from "@/db/survey/schema";
import { LAYOUT_RULE } from "@/lib/engine/finding";
import { formatInstant } from "@/lib/support/eastern-time";
import type { Survey } from "../handles/survey";
import { getChange, stepsOf, type Change } from "./changes";
import { findCorrection } from "./corrections";
import { findingsOf, findRecord, type StoredRecord } from "./records";

// What has happened to one record. Whole files write `line_changes`, and all else `record_changes`.

export type LineChange = typeof lineChanges.$inferSelect;

/** Oldest first. */
export function lineChangesOf({ db }: Survey, record: number): LineChange[] {
  return db
    .select()
    .from(lineChanges)
    .where(eq(lineChanges.record, record))
    .orderBy(lineChanges.id)
    .all();
}

/** An image that a record has or had. */
export interface PastImage {
  image: string;
  /** It did not fit the layout, so an identifier may be anywhere in it. */
  isMisfit: boolean;
}

export function pastOf({ image, findings }: Pick<RecordState, "image" | "findings">): PastImage {
  return { image, isMisfit: findings.some(({ rule }) => rule === LAYOUT_RULE.number) };
}

/** Gives a test of whether an image that the record once had was a misfit. */
export function recallImages(survey: Survey, id: number): (image: string) => PastImage {
  const [record, correction] = [findRecord(survey, id), findCorrection(survey, id)];
  const states = [
    record && { image: record.image, findings: findingsOf(survey, id) },
    ...stepsOf(survey, id).flatMap(({ before, after }) => [before, after]),
  ];
  const misfits = [
    correction?.misfit && correction.sent,
    ...states.map((state) => state && pastOf(state).isMisfit && state.image),
    ...lineChangesOf(survey, id).flatMap((row) => [
      row.misfitBefore && row.before,
      row.misfitAfter && row.after,
    ]),
  ];
  // A new layout pads a misfit, and leaves it otherwise as it was.
  const known = new Set(misfits.flatMap((image) => (image ? image.trimEnd() : [])));
  return (image) => ({ image, isMisfit: known.has(image.trimEnd()) });
}

/** A record as it last stood. The image is in the layout in force at `change`. */
export interface Removal extends Pick<
  StoredRecord,
  "id" | "format" | "school" | "image" | "version" | "submission" | "line"
> {
  change: number;
  /** How and when it went, in a sentence. */
  explanation: string;
}

function explainRemoval({ method, actor, at }: Change): string {
  const when = formatInstant(at);
  if (method === "extract") return `It was missing from the extract of ${when}.`;
  if (method === "initial") return `It was not in the file sent on ${when}.`;
  if (method === "rollback") return `It went when an extract was taken back on ${when}.`;
  if (method === "batch") return `A batch update removed it on ${when}.`;
  return `${actor} deleted it on ${when}.`;
}

/** Undefined if the record is stored, or went without a trace. */
export function removalOf(survey: Survey, id: number): Removal | undefined {
  if (findRecord(survey, id)) return undefined;
  const steps = stepsOf(survey, id);
  const lines = lineChangesOf(survey, id);
  const deleted = steps.flatMap(({ change, format, before, after }) =>
    before && !after ? { ...before, change, format } : [],
  );
  const dropped = lines.flatMap((row) => {
    const image = row.correction ? row.correction.before.current : row.before;
    return row.after === null && image !== null ? { ...row, image } : [];
  });
  const [last] = [...deleted, ...dropped].sort((a, b) => b.change - a.change);
  if (!last) return undefined;
  const { change, format, school, image, submission, line } = last;
  const versions = [...steps.map(({ before }) => before), ...lines].map((had) => had?.version ?? 0);
  return {
    id,
    change,
    format,
    school,
    image,
    submission,
    line,
    version: Math.max(...versions),
    explanation: explainRemoval(getChange(survey, change)),
  };
}
