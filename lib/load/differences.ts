import type { Differences } from "@/lib/domain/extracts/extract";
import { isSameLine } from "@/lib/engine/records/record-identity";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import type { ComparedFile } from "./compare-lines";
import { NO_LINE } from "./file-lines";
import { NO_FINDINGS } from "./finding-pool";
import type { Merge } from "./merge-correction";
import { NO_ROW } from "./row-index";

const MOST_HELD = 100_000;

/** What a file does to a record that the survey has, or has had. */
export interface Difference {
  record: number;
  /** Its row in the file, or `NO_ROW` if it goes. */
  row: number;
  /** Its line in the last file and in this one. */
  before?: SentRecord;
  after?: SentRecord;
  isLineChanged: boolean;
  /** The record as stored. Undefined if it is not. */
  stored?: string;
  /** Whether the record comes, goes, or has other values or another status. */
  isRewritten: boolean;
  merge?: Merge;
}

function differenceAt(compared: ComparedFile, old: number): Difference {
  const { lines, earlier, partners, merges, holdings } = compared;
  const [record, row] = [earlier.record(old), partners[old] ?? NO_ROW];
  const merge = merges.get(record);
  const before = earlier.line(old) === NO_LINE ? undefined : earlier.sent(old);
  const after = merge ? merge.line : row === NO_ROW ? undefined : lines.sent(row);

  const was = earlier.standing(old);
  const is = row === NO_ROW ? "discarded" : lines.standing(row);
  const isStored = was !== "unjudged" && was !== "discarded";
  const stored = isStored
    ? (holdings.corrections.get(record)?.current ?? earlier.image(old))
    : undefined;
  // Only an accepted record is stored otherwise than it was sent.
  const isAlike = (a?: string, b?: string): boolean =>
    a === b ||
    (a !== undefined && b !== undefined && is !== "rejected" && isSameLine(lines.edition, a, b));
  const isRewritten = isStored
    ? is !== was || !isAlike(stored, lines.image(row))
    : is !== "discarded";
  const isLineChanged = !isAlike(before?.image, after?.image);
  return { record, row, before, after, isLineChanged, stored, isRewritten, merge };
}

/**
 * Each known record that a judged file has anything to do to, if only to its findings. They are
 * made as they are asked for, since a new column at the source changes every line.
 */
export function* differencesIn(compared: ComparedFile): Generator<Difference> {
  const { lines, earlier, partners, holdings } = compared;
  const hasOtherFindings = (row: number): boolean =>
    lines.findings(row) !== (holdings.findings.get(lines.record(row)) ?? NO_FINDINGS);

  const isPartner = new Uint8Array(lines.size);
  for (let old = 0; old < earlier.size; old++) {
    const difference = differenceAt(compared, old);
    const { row, isLineChanged, isRewritten, merge } = difference;
    if (isLineChanged || isRewritten || merge || (row !== NO_ROW && hasOtherFindings(row)))
      yield difference;
    isPartner[partners[old] ?? NO_ROW] = 1;
  }
  for (let row = 0; row < lines.size; row++) {
    const record = lines.record(row);
    if (record === 0 || isPartner[row] || !hasOtherFindings(row)) continue;
    const line = lines.sent(row);
    const isRewritten = lines.standing(row) !== "accepted";
    yield {
      record,
      row,
      before: line,
      after: line,
      isLineChanged: false,
      stored: line.image,
      isRewritten,
    };
  }
}

/** The rows that are no known record. */
export function newRows({ lines }: Pick<ComparedFile, "lines">): number[] {
  return lines.rowsWhere((row) => lines.record(row) === 0);
}

/** What applying a file comes to. It is made before the lock is taken. */
export interface Plan {
  known: Iterable<Difference>;
  added: readonly number[];
}

/** Differences too many to hold are worked out again as they are applied. */
export function planOf(compared: ComparedFile): Plan {
  const added = newRows(compared);
  const known: Difference[] = [];
  for (const difference of differencesIn(compared))
    if (known.push(difference) > MOST_HELD) return { known: differencesIn(compared), added };
  return { known, added };
}

export type Tally = Pick<Differences, "lines" | "corrections">;

export function tallyOf(compared: ComparedFile): Tally {
  const { lines: file, merges } = compared;
  const lines = { unchanged: 0, added: 0, changed: 0, deleted: 0 };
  for (let row = 0; row < file.size; row++)
    if (file.line(row) !== NO_LINE) lines[file.record(row) === 0 ? "added" : "unchanged"]++;
  for (const { before, after, isLineChanged } of differencesIn(compared)) {
    if (!isLineChanged) continue;
    lines[!after ? "deleted" : before ? "changed" : "added"]++;
    if (after) lines.unchanged--;
  }
  const corrections = { kept: 0, fixedAtSource: 0, clashed: 0 };
  for (const { outcome } of merges.values())
    corrections[outcome === "fixed-at-source" ? "fixedAtSource" : outcome]++;
  return { lines, corrections };
}
