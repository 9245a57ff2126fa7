import { counted } from "@/lib/engine/rules/wording";
import { sumCounts } from "../counts";
import { formatDollars, formatFte, type Amount } from "../fte";
import type { NextFileOutline, Readiness } from "./readiness";
import { STATE_FILE_NAMES } from "./state-file";
import { describeLinesOf } from "./state-wording";

function describeCost({ fte, dollars }: Amount): string {
  return `${formatFte(fte)} FTE${dollars === null ? "" : ` (about ${formatDollars(dollars)})`}`;
}

/** What a transmission does not carry, and what that costs. */
export function describeLeftBehind({ formats, unsent, nulled }: Readiness): string {
  const { rejected, duplicates } = sumCounts(formats.map(({ counts }) => counts));
  const left = rejected + duplicates;
  const cost = unsent.fte > 0 ? `, with ${describeCost(unsent)}` : "";
  return [
    left === 0
      ? "Every record is accepted here, so none is left behind."
      : `Only accepted records are sent, which leaves ${counted(left, "record")} behind${cost}.`,
    nulled.fte > 0 && `Validation errors put ${describeCost(nulled)} on accepted records at risk.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function describeNextFile(next: NextFileOutline): string {
  const kind = next.obstacle ? "Whole file again" : STATE_FILE_NAMES[next.kind];
  return `${kind}: ${describeLinesOf(next)}`;
}
