import { recordsIn } from "@/lib/domain/counts";
import { transactionOf } from "@/lib/engine/records/record-identity";
import { take } from "@/lib/intake/take";
import { totalCountsOf } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { acceptedWithKey } from "@/lib/store/records/records";

/** A whole file may have a stray C or D among its mistakes. */
const MOST_UPDATES_SHARE = 0.1;

/** Enough to meet most questions before a file is submitted, and still answer at once. */
const RECORDS_TRIED = 2000;

/** The first lines of a file, by which the rest is judged. */
export function startOf(records: Iterable<{ image: string }>): string[] {
  return take(records, RECORDS_TRIED).map(({ image }) => image);
}

/**
 * Whether a file with this start sends a loaded format all over again: it is not much shorter than what is stored,
 * it consists of adds, and most of their keys are taken. A corrected error file is all adds too,
 * but no accepted record has their keys.
 */
export function isWholeFile(survey: Survey, format: string, images: readonly string[]): boolean {
  const isComplete = images.length < RECORDS_TRIED;
  const counts = totalCountsOf(survey, null, format);
  const stored = recordsIn(counts);
  if (stored === 0 || (isComplete && images.length < stored / 2)) return false;
  const { edition, keyOf } = survey.rules().of(format);
  const adds = images.filter((image) => !["C", "D"].includes(transactionOf(edition, image) ?? ""));
  if (images.length - adds.length > images.length * MOST_UPDATES_SHARE) return false;
  const taken = adds.filter((image) => acceptedWithKey(survey, format, keyOf(image))).length;
  // The last file, sent again, would find its keys taken as often as its records were accepted.
  const expected = (images.length * counts.accepted) / stored;
  return taken > expected / 2;
}
