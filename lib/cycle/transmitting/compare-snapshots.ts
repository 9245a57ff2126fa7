import type { JobResult } from "@/lib/domain/job";
import {
  comparisonTitle,
  SIDE_NAMES,
  SIDES_OF,
  type ComparedCounts,
  type Comparison,
  type Side,
} from "@/lib/domain/state/snapshot";
import { asStored } from "@/lib/engine/records/record-identity";
import { appendTo } from "@/lib/engine/rules/related-records";
import { listOf } from "@/lib/engine/rules/wording";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import { FileLines } from "@/lib/load/file-lines";
import { withWorkspace, type Workspace } from "@/lib/load/workspace";
import type { Survey } from "@/lib/store/handles/survey";
import { schoolOfImage } from "@/lib/store/records/home-schools";
import { imagesOfFormat } from "@/lib/store/records/records";
import { keepComparison, type SnapshotDifference } from "@/lib/store/state/snapshot-comparisons";
import { Refusal } from "@/lib/support/refusal";
import { atOneMoment } from "../loading/apply-files";
import { changeForJob, type Performer } from "../writing/change-for-job";
import { describeSnapshot, formatsIn, snapshotImages } from "./snapshots";

type Pair = Pick<SnapshotDifference, "earlier" | "later">;

function formatsOf(survey: Survey, side: Side): string[] {
  return side === "today" ? survey.arrivedFormats() : formatsIn(survey, side);
}

function* imagesOf(survey: Survey, side: Side, format: string): Generator<string> {
  if (side !== "today") yield* snapshotImages(survey, side, format);
  else for (const { image } of imagesOfFormat(survey, format, "accepted")) yield image;
}

/** Pairs off the records of one key. Those that are the same on both sides are left out. */
function pairOff(earlier: string[], later: readonly string[]): Pair[] {
  const unmatched = later.filter((image) => {
    const at = earlier.indexOf(image);
    if (at >= 0) earlier.splice(at, 1);
    return at < 0;
  });
  return Array.from({ length: Math.max(earlier.length, unmatched.length) }, (_, index) => ({
    earlier: earlier[index] ?? null,
    later: unmatched[index] ?? null,
  }));
}

/** Only the records that differ are ever on the heap. */
function differingPairs(
  lines: FileLines,
  earlier: Iterable<string>,
  later: Iterable<string>,
): Pair[] {
  for (const image of earlier) lines.add({ line: lines.size + 1, image });
  const isMatched = new Uint8Array(lines.size);
  const [left, right] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const image of later) {
    const row = lines.onlyRowWith(image);
    if (row === undefined || isMatched[row]) appendTo(right, lines.keyOf(image), image);
    else isMatched[row] = 1;
  }
  for (const row of lines.rowsWhere((each) => !isMatched[each]))
    appendTo(left, lines.keyOf(lines.image(row)), lines.image(row));
  const keys = [...new Set([...left.keys(), ...right.keys()])].sort();
  return keys.flatMap((key) => pairOff(left.get(key) ?? [], right.get(key) ?? []));
}

function compareFormat(
  survey: Survey,
  sides: readonly [Side, Side],
  format: string,
  workspace: Workspace,
): { counts: ComparedCounts[]; differences: SnapshotDifference[] } {
  const rules = survey.rules().of(format);
  const { edition } = rules;
  const funding = fundingFields(edition);
  const step = workspace.counter(`Comparing ${edition.format.name}`);
  const bySchool = new Map<string, ComparedCounts>();
  function countsFor(image: string): ComparedCounts {
    const school = schoolOfImage(survey, rules, image);
    let counts = bySchool.get(school);
    if (!counts) {
      const [earlier, later] = [
        { records: 0, fte: 0 },
        { records: 0, fte: 0 },
      ];
      counts = { format, school, earlier, later, added: 0, changed: 0, removed: 0 };
      bySchool.set(school, counts);
    }
    return counts;
  }
  function* counting(side: Side, as: keyof Pair): Generator<string> {
    for (const image of imagesOf(survey, side, format)) {
      step();
      const total = countsFor(image)[as];
      total.records++;
      if (funding) total.fte += claimOf(funding, image).fte;
      yield asStored(edition, image);
    }
  }

  const [earlier, later] = [counting(sides[0], "earlier"), counting(sides[1], "later")];
  if (!sides.every((side) => formatsOf(survey, side).includes(format))) {
    // Every record differs, so they are counted and not listed.
    for (const image of earlier) countsFor(image).removed++;
    for (const image of later) countsFor(image).added++;
    return { counts: [...bySchool.values()], differences: [] };
  }
  const pairs = differingPairs(new FileLines(edition, workspace), earlier, later);
  const differences = pairs.map((pair) => {
    const counts = countsFor(pair.later ?? pair.earlier ?? "");
    counts[pair.earlier === null ? "added" : pair.later === null ? "removed" : "changed"]++;
    return { ...pair, format, school: counts.school };
  });
  return { counts: [...bySchool.values()], differences };
}

function factsOf(survey: Survey, sides: readonly Side[], all: string[]): [string, string][] {
  return sides.map((side) => {
    const lacking = all.filter((format) => !formatsOf(survey, side).includes(format));
    const names = lacking.map((format) => survey.rules().edition(format).format.name);
    const what =
      side === "today" ? "Your accepted records, sent or not." : describeSnapshot(survey, side);
    const gap = ` It has no ${listOf(names, "or")}, whose records are counted and not listed.`;
    return [SIDE_NAMES[side], names.length > 0 ? what + gap : what];
  });
}

export function canCompare(survey: Survey, comparison: Comparison): boolean {
  return SIDES_OF[comparison].every((side) => formatsOf(survey, side).length > 0);
}

/** Reads both sides while clerks go on saving, and keeps what differs in place of the last result. */
export function compareSnapshots(
  survey: Survey,
  comparison: Comparison,
  performer: Performer,
): Promise<JobResult<"compare-snapshots">> {
  const sides = SIDES_OF[comparison];
  const options = { parent: survey.installation.scratchFolder, onProgress: performer.onProgress };
  return withWorkspace((workspace) => {
    const { result } = atOneMoment(survey, () => {
      for (const side of sides) {
        if (side !== "today" && formatsIn(survey, side).length === 0)
          throw new Refusal("conflict", `${SIDE_NAMES[side]}: ${describeSnapshot(survey, side)}`);
      }
      const formats = [...new Set(sides.flatMap((side) => formatsOf(survey, side)))];
      const [at, packVersion] = [survey.installation.timestamp(), survey.packVersion()];
      const compared = formats.map((format) => compareFormat(survey, sides, format, workspace));
      const counts = compared.flatMap((each) => each.counts);
      const kept = { comparison, at, packVersion, counts, facts: factsOf(survey, sides, formats) };
      return { kept, differences: compared.flatMap((each) => each.differences) };
    });
    const summary = `Compared the survey ${comparisonTitle(comparison).toLowerCase()}`;
    return changeForJob(survey, performer, { method: "system", summary }, () => {
      keepComparison(survey, result.kept, result.differences);
      return {};
    });
  }, options);
}
