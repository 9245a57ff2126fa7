import type { RuleKind } from "@/lib/engine/edition";
import { namesUsedBy } from "@/lib/engine/expression/definitions";
import { MemoryRecords } from "@/lib/engine/records/memory-records";
import { INITIAL_ADD, type FormatRules } from "@/lib/engine/rules/format-rules";
import {
  duplicateOf,
  keeperAmong,
  misfitFinding,
  type Rival,
} from "@/lib/engine/rules/initial-edit";
import type { RecordSource } from "@/lib/engine/rules/related-records";
import type { FileLines } from "./file-lines";

export interface EditOptions {
  /** Whether a record has a correction in force. */
  isCorrected?: (record: number) => boolean;
  /** Edit the lines that came again unchanged, too. */
  whole?: boolean;
}

/** Whether a rule of these kinds may answer differently tomorrow about the very same records. */
export function readsTheDate({ edition, compiled }: FormatRules, kinds: RuleKind[]): boolean {
  return compiled.some(
    ({ rule, canFail }) =>
      canFail && kinds.includes(rule.kind) && namesUsedBy(edition, rule).includes("today"),
  );
}

/** Whether the reject rules may say something new of a line that has not changed. */
export function editsBeyondTheLine(rules: FormatRules): boolean {
  return rules.relationsOf("reject").length > 0 || readsTheDate(rules, ["reject"]);
}

/** Marks the duplicates, and gives for each the row that goes on to the edit in its place. */
function dropDuplicates(
  lines: FileLines,
  rules: FormatRules,
  source: RecordSource,
  isCorrected: (record: number) => boolean,
): Map<number, number> {
  const keepers = new Map<number, number>();
  for (const rows of rules.hasDuplicateRule ? lines.collisions() : []) {
    const rivals = rows
      .filter((row) => lines.standing(row) !== "discarded")
      .map((row): Rival & { row: number } => ({
        row,
        line: lines.line(row),
        image: lines.image(row),
        isCorrected: isCorrected(lines.record(row)),
      }));
    const keeper = keeperAmong(rules, rivals, source);
    if (!keeper) continue;
    const findings = duplicateOf(rules, keeper);
    for (const { row } of rivals.filter((rival) => rival !== keeper)) {
      lines.judge(row, "duplicate", findings);
      keepers.set(row, keeper.row);
    }
  }
  return keepers;
}

/**
 * Stage 3, first half: the reject rules. Duplicates are dropped first, as the state's programs do,
 * and stay duplicates even if the record kept is then rejected. Gives the row kept for each.
 */
export function editLines(
  lines: FileLines,
  rules: FormatRules,
  others: RecordSource,
  { isCorrected = () => false, whole = false }: EditOptions = {},
): Map<number, number> {
  const { format, edition } = rules;
  // A reject rule that reads its own format sees the records accepted before it.
  const consultsItself = rules.relationsOf("reject").some((relation) => relation.format === format);
  const acceptedSoFar = new MemoryRecords();
  const source: RecordSource = {
    linked: (wanted, link, value) =>
      (wanted === format ? acceptedSoFar : others).linked(wanted, link, value),
  };
  const keepers = dropDuplicates(lines, rules, source, isCorrected);

  const due = whole || editsBeyondTheLine(rules) ? ["unjudged", "accepted"] : ["unjudged"];
  const rows = lines.rowsWhere((row) => due.includes(lines.standing(row)));
  // A record added here has no line, and comes last.
  const place = (row: number): number => lines.line(row) || Number.MAX_SAFE_INTEGER;
  if (consultsItself) rows.sort((a, b) => place(a) - place(b));

  const count = lines.workspace.counter(`Editing ${edition.format.name}`, rows.length);
  for (const row of rows) {
    count();
    const [image, misfit] = [lines.image(row), lines.misfit(row)];
    const findings = misfit ? [misfitFinding(misfit)] : rules.edit(image, source, INITIAL_ADD);
    lines.judge(row, findings.length > 0 ? "rejected" : "accepted", findings);
    if (consultsItself && findings.length === 0) acceptedSoFar.add(edition, image);
  }
  return keepers;
}
