import type { Correction } from "@/lib/domain/correction";
import { FileLines, NO_LINE } from "./file-lines";
import { misfitAmong, type Holdings } from "./holdings";
import { mergeCorrection, type Merge, type MergePolicy } from "./merge-correction";
import { pairLines } from "./pair-lines";
import { NO_ROW } from "./row-index";

/** An earlier row keeps no line number: only whether the last file had a line for it. */
const SOME_LINE = 1;

/** A file set against what a survey holds. */
export interface ComparedFile {
  /** With each line's record, and the corrections laid over it. What must be edited is unjudged. */
  lines: FileLines;
  holdings: Holdings;
  /** As last sent, the records that did not simply come again, accepted and uncorrected. */
  earlier: FileLines;
  /** For each earlier row, its row in `lines`, or `NO_ROW`. */
  partners: Int32Array;
  /** By record. */
  merges: Map<number, Merge>;
}

/** Adds a record of the survey to the earlier rows, as it was last sent. */
export function addEarlier(
  earlier: FileLines,
  holdings: Holdings,
  id: number,
  image: string,
): number {
  const correction = holdings.corrections.get(id);
  const findings = holdings.findings.get(id);
  const sent = {
    line: correction?.sent === null ? NO_LINE : SOME_LINE,
    image: correction?.sent ?? image,
    misfit: correction?.misfit ?? misfitAmong(findings),
  };
  const row = earlier.add(sent, id);
  const status = holdings.statuses.get(id) ?? "accepted";
  earlier.judge(row, correction?.current === null ? "discarded" : status, findings);
  return row;
}

/** Nearly every line of an extract is settled here, by one look-up. Gives the other records. */
function passOverUnchanged(lines: FileLines, holdings: Holdings): FileLines {
  const { edition, workspace } = lines;
  const { statuses, corrections } = holdings;
  const earlier = new FileLines(edition, workspace);
  const count = workspace.counter(`Comparing ${edition.format.name}`);
  for (const { at: id, image } of holdings.records) {
    count();
    const row = statuses.has(id) || corrections.has(id) ? undefined : lines.onlyRowWith(image);
    if (row === undefined || lines.record(row) !== 0 || lines.misfit(row)) {
      addEarlier(earlier, holdings, id, image);
      continue;
    }
    lines.setRecord(row, id);
    lines.judge(row, "accepted");
  }
  for (const { record, sent, current } of corrections.values())
    if (current === null && sent !== null) addEarlier(earlier, holdings, record, sent);
  for (const { record, image } of holdings.departed) earlier.add({ line: NO_LINE, image }, record);
  return earlier;
}

/** Lays a merge over the file. Gives the record's row, which is new if the file has no line for it. */
export function placeMerge(lines: FileLines, row: number, merge: Merge): number {
  const { before, image, misfit } = merge;
  if (row === NO_ROW)
    return image === null ? NO_ROW : lines.add({ line: NO_LINE, image, misfit }, before.record);
  if (image !== null) lines.replace(row, image, misfit);
  lines.judge(row, image === null ? "discarded" : "unjudged");
  return row;
}

export function rowsSharingKeys(lines: FileLines): Set<number> {
  return new Set([...lines.collisions()].flat());
}

/** Stage 2. Finds each line's record, and merges the corrections into the lines. */
export function compareLines(
  lines: FileLines,
  holdings: Holdings,
  policy: MergePolicy,
): ComparedFile {
  const earlier = passOverUnchanged(lines, holdings);
  const corrections = new Map<number, Correction>(holdings.corrections);
  for (const { record, correction } of holdings.departed)
    if (correction) corrections.set(record, correction);
  const { partners, candidates } = pairLines(earlier, lines, corrections);

  const merges = new Map<number, Merge>();
  const sharing = corrections.size > 0 ? rowsSharingKeys(lines) : new Set();
  partners.forEach((row, old) => {
    const id = earlier.record(old);
    const correction = corrections.get(id);
    const staysAway = row === NO_ROW && earlier.standing(old) === "unjudged";
    if (!correction || staysAway) return;
    const meeting = {
      correction,
      line: row === NO_ROW ? undefined : lines.sent(row),
      isKeyShared: sharing.has(row),
      isMisfit: misfitAmong(holdings.findings.get(id)) !== undefined,
    };
    const merge = mergeCorrection(lines.edition, meeting, policy);
    if (merge.clash && candidates.has(old))
      merge.clash = { ...merge.clash, kind: "unmatched", candidates: candidates.get(old) };
    merges.set(id, merge);
    partners[old] = placeMerge(lines, row, merge);
  });
  return { lines, holdings, earlier, partners, merges };
}
