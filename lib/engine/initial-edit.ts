import { LAYOUT_RULE, type Finding } from "./finding";
import { INITIAL_ADD, type FormatRules } from "./format-rules";
import { KeyIndex } from "./key-index";
import type { RecordSource } from "./related-records";
import type { RecordStatus } from "./totals";

/** Why a record's fields cannot be trusted to be where the layout has them. */
export interface Misfit {
  detail: string;
  fields: string[];
}

/** A record as read from a file. */
export interface SentRecord {
  /** Counted from 1 in the file as given. */
  line: number;
  /** At least as long as the layout. Longer only when `misfit` says so. */
  image: string;
  misfit?: Misfit;
}

export interface EditedRecord {
  line: number;
  image: string;
  status: RecordStatus;
  findings: Finding[];
  /** On a duplicate: the line that went on to the edit in its place. */
  keptLine?: number;
}

export function misfitFinding(misfit: Misfit): Finding {
  return { rule: LAYOUT_RULE.number, kind: "reject", ...misfit };
}

/** Gives the line that is kept for a record's key. It is asked about each record once, in order. */
type KeptLine = (record: SentRecord) => number;

function firstOfEachKey({ edition }: FormatRules): KeptLine {
  const keys = new KeyIndex(edition);
  const lines = [0];
  return ({ line, image }) => (lines[keys.numberOf(image)] ??= line);
}

function bestOfEachKey(rules: FormatRules, records: Iterable<SentRecord>): KeptLine {
  const keys = new KeyIndex(rules.edition);
  const [lines, ranks] = [[0], [0]];
  const keysOfBeaten = new Map<number, number>();
  for (const { line, image, misfit } of records) {
    if (misfit) continue;
    const key = keys.numberOf(image);
    const rank = rules.rankOf(image);
    const rival = lines[key];
    const isBest = rival === undefined || rank > (ranks[key] ?? -Infinity);
    if (rival !== undefined) keysOfBeaten.set(isBest ? rival : line, key);
    if (!isBest) continue;
    lines[key] = line;
    ranks[key] = rank;
  }
  const kept = new Map<number, number | undefined>();
  for (const [line, key] of keysOfBeaten) kept.set(line, lines[key]);
  return ({ line }) => kept.get(line) ?? line;
}

/**
 * Edits an initial file. Duplicates are dropped first, as the state's programs do, and stay
 * duplicates even if the record kept is then rejected. The caller must put each accepted record
 * into `source` before asking for the next, since a reject rule may look at earlier ones.
 */
export function* editInitialFile(
  rules: FormatRules,
  readRecords: () => Iterable<SentRecord>,
  source: RecordSource,
): Generator<EditedRecord> {
  const keptLineOf = rules.keepsBestDuplicate
    ? bestOfEachKey(rules, readRecords())
    : firstOfEachKey(rules);

  for (const record of readRecords()) {
    const { line, image, misfit } = record;
    if (misfit) {
      yield { line, image, status: "rejected", findings: [misfitFinding(misfit)] };
      continue;
    }
    const keptLine = keptLineOf(record);
    const duplicate =
      keptLine === line ? undefined : rules.duplicateFinding(`Line ${keptLine} has the same key.`);
    if (duplicate) {
      yield { line, image, status: "duplicate", findings: [duplicate], keptLine };
      continue;
    }
    const findings = rules.edit(image, source, INITIAL_ADD);
    yield { line, image, status: findings.length > 0 ? "rejected" : "accepted", findings };
  }
}

/** The order in which to edit files, so that each comes after those its reject rules consult. */
export function inEditingOrder<File>(
  files: readonly File[],
  rulesOf: (file: File) => FormatRules,
): File[] {
  const byOrder = files.toSorted(
    (a, b) => rulesOf(a).edition.format.order - rulesOf(b).edition.format.order,
  );
  const visited = new Set<File>();
  const ordered: File[] = [];
  const visit = (file: File): void => {
    if (visited.has(file)) return;
    visited.add(file);
    const consulted = rulesOf(file)
      .relationsOf("reject")
      .map((relation) => relation.format);
    byOrder.filter((other) => consulted.includes(rulesOf(other).format)).forEach(visit);
    ordered.push(file);
  };
  byOrder.forEach(visit);
  return ordered;
}
