import type { Correction } from "@/lib/domain/correction";
import type { Edition } from "@/lib/engine/edition";
import { isSameLine } from "@/lib/engine/records/record-identity";
import { reasonsLeft, unplacedCells, withValuesOf } from "@/lib/engine/records/unplaced-cells";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { addEarlier, placeMerge, type ComparedFile } from "./compare-lines";
import { FileLines, NO_LINE } from "./file-lines";
import type { Holdings } from "./holdings";
import { changedFields, type Merge } from "./merge-correction";
import { NO_ROW } from "./row-index";
import type { Workspace } from "./workspace";

/** What an extract did to one record. */
export interface UndoneLine {
  before?: Omit<SentRecord, "line">;
  after: string | null;
  /** The correction that the record had until then, and the record that the merge left. */
  correction?: { before: Correction; image: string | null };
}

/** One format of an extract that is being taken back. */
export interface TakenBack {
  /** By record. */
  undone: ReadonlyMap<number, UndoneLine>;
  /** Each record's line in the file before. Undefined if the extract was the first. */
  lineOf?: Int32Array;
}

/** The record as it was before the extract, with what has been saved since laid over it. */
function withSavesSince(
  edition: Edition,
  { was, left, now }: Record<"was" | "left" | "now", string | null>,
): string | null {
  if (now === left || (now !== null && left !== null && isSameLine(edition, now, left))) return was;
  if (now === null || left === null || was === null) return now;
  const image = withValuesOf(edition, was, now, changedFields(edition, left, now));
  const isCutShort = now.length < left.length && unplacedCells(edition, was).size === 0;
  return isCutShort ? image.slice(0, edition.length) : image;
}

/** What becomes of a record's corrections, old and new. Undefined if it has had none. */
export function revertCorrection(
  edition: Edition,
  undone: UndoneLine | undefined,
  now: Correction | undefined,
  line: SentRecord | undefined,
): Merge | undefined {
  const then = undone ? undone.correction?.before : now;
  const before = now ?? then;
  if (!before) return undefined;
  const sent = line?.image ?? null;
  const hasGone = sent === null && then?.sent !== null;
  const was = hasGone ? null : then ? then.current : sent;
  const left = !undone
    ? before.current
    : undone.correction
      ? undone.correction.image
      : undone.after;
  const saved = now ? now.current : (undone?.after ?? null);
  const image = withSavesSince(edition, { was, left, now: saved });

  // Only a record that was added here can stay without a line.
  const isLost = hasGone && now?.sent !== null && saved !== null && (saved !== left || !undone);
  if (isLost) {
    const fields = changedFields(edition, before.sent ?? saved, saved).map(({ id }) => id);
    return { before, image: null, outcome: "clashed", clash: { kind: "gone-from-source", fields } };
  }
  const misfit =
    line?.misfit && image !== sent ? reasonsLeft(edition, image ?? "", line.misfit) : line?.misfit;
  const { sentAsDuplicate } = then ?? before;
  const isChosen =
    sentAsDuplicate && image !== null && (then ?? before).sent === (then ?? before).current;
  if (image === sent && !isChosen)
    return { before, line, image, misfit, outcome: "fixed-at-source" };
  const author = saved === left ? (then ?? before) : before;
  const after = { ...author, sent, sentAsDuplicate, misfit: line?.misfit ?? null, current: image };
  return { before, line, image, misfit, after, outcome: "kept" };
}

/**
 * Stages 1 and 2 of a rollback. The earlier file is made again from what is stored and what the
 * extract changed, so it needs no original, and every line's record is known.
 */
export function restoreLines(
  edition: Edition,
  holdings: Holdings,
  { undone, lineOf }: TakenBack,
  workspace: Workspace,
): ComparedFile {
  const { statuses, corrections } = holdings;
  const [lines, earlier] = [new FileLines(edition, workspace), new FileLines(edition, workspace)];
  const partners: number[] = [];
  const merges = new Map<number, Merge>();
  const numbered = (id: number, sent: Omit<SentRecord, "line">): SentRecord => ({
    ...sent,
    line: Math.max(lineOf?.[id] ?? 0, 1),
  });

  const restore = (old: number): void => {
    const id = earlier.record(old);
    const standing = earlier.line(old) === NO_LINE || !lineOf ? undefined : earlier.sent(old);
    const sent = undone.has(id) ? undone.get(id)?.before : standing;
    const line = sent && numbered(id, sent);
    const row = line ? lines.add(line, id) : NO_ROW;
    const merge = revertCorrection(edition, undone.get(id), corrections.get(id), line);
    if (merge) merges.set(id, merge);
    partners.push(merge ? placeMerge(lines, row, merge) : row);
  };

  const count = workspace.counter(`Restoring ${edition.format.name}`);
  const seen = new Set<number>();
  for (const { at: id, image } of holdings.records) {
    count();
    if (undone.has(id)) seen.add(id);
    if (lineOf && !undone.has(id) && !statuses.has(id) && !corrections.has(id))
      lines.judge(lines.add(numbered(id, { image }), id), "accepted");
    else restore(addEarlier(earlier, holdings, id, image));
  }
  for (const { record, sent, current } of corrections.values()) {
    if (current !== null || sent === null) continue;
    seen.add(record);
    restore(addEarlier(earlier, holdings, record, sent));
  }
  for (const id of undone.keys())
    if (!seen.has(id))
      restore(earlier.add({ line: NO_LINE, image: "".padEnd(edition.length) }, id));
  return { lines, holdings, earlier, partners: Int32Array.from(partners), merges };
}
