import { LAYOUT_RULE, type Finding } from "../finding";
import { INITIAL_ADD, type FormatRules } from "./format-rules";
import type { RecordSource } from "./related-records";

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

export function misfitFinding(misfit: Misfit): Finding {
  return { rule: LAYOUT_RULE.number, kind: "reject", ...misfit };
}

/** One of several records with the same key. */
export interface Rival {
  /** 0 for a record that no file has. */
  line: number;
  image: string;
  isCorrected?: boolean;
}

/**
 * The one that goes on to the edit: the highest ranking, else the first. One that a person has put
 * right comes before either, or the order of the next file's lines could set their work aside.
 */
export function keeperAmong<Each extends Rival>(
  rules: FormatRules,
  rivals: readonly Each[],
  source: RecordSource,
): Each | undefined {
  const putRight = rivals.filter(
    ({ isCorrected, image }) => isCorrected && rules.edit(image, source, INITIAL_ADD).length === 0,
  );
  let keeper: Each | undefined;
  let best = -Infinity;
  for (const rival of putRight.length > 0 ? putRight : rivals) {
    const rank = rules.rankOf(rival.image);
    if (keeper && (rank < best || (rank === best && rival.line >= keeper.line))) continue;
    [keeper, best] = [rival, rank];
  }
  return keeper;
}

/** The findings of a record that gave way to this one. None if records may share a key. */
export function duplicateOf(rules: FormatRules, { line, isCorrected }: Rival): Finding[] {
  const keeper = isCorrected ? "A corrected record" : line > 0 ? `Line ${line}` : "Another record";
  const finding = rules.duplicateFinding(`${keeper} has the same key.`);
  return finding ? [finding] : [];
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
