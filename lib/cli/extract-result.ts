import { isBraked } from "@/lib/domain/extracts/extract-outcome";
import {
  describeCorrections,
  describeLines,
  describeLoser,
} from "@/lib/domain/extracts/extract-wording";
import type { FileOutcome } from "@/lib/domain/submission";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { isHeld } from "@/lib/engine/totals";
import { Refusal } from "@/lib/support/refusal";
import { printable } from "./print-result";

/** What the summary says of one format of an extract, beyond what `check` would. */
export function extractRemarks({ differences, totals, held }: FileOutcome): string[] {
  if (!differences) return [];
  return [
    describeLines(differences.lines),
    differences.isRepeat && "It is the same file as in the last extract.",
    describeCorrections(differences.corrections),
    !held &&
      isHeld(totals) &&
      `The state would hold this file: ${HOLD_PERCENT} percent or more of its records are in error.`,
  ].filter((remark) => typeof remark === "string");
}

function* lossLines({ format, formatName, differences }: FileOutcome): Generator<string> {
  const losses = differences?.losses ?? [];
  if (losses.length > 0) yield `  ${formatName} (${format})`;
  for (const loss of losses)
    yield `    ${describeLoser(loss)}: ${formatCount(loss.lost)} of ${counted(loss.before, "record")}`;
}

/** A script must notice that tonight's extract was not loaded, so the brake ends the command. */
export function refuseIfBraked(outcomes: readonly FileOutcome[], trial = false): void {
  if (!isBraked(outcomes.filter(({ held }) => held))) return;
  const lines = [
    `The extract ${trial ? "would be" : "is"} held, and nothing was changed. These would lose records:`,
    ...outcomes.flatMap((outcome) => [...lossLines(outcome)]),
    "If the files are incomplete, extract them again. If the records should go, add --accept-losses.",
  ];
  throw new Refusal("conflict", lines.map(printable).join("\n"));
}
