import { counted, formatCount, listOf } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import { describeFormats } from "../extracts/extract-wording";
import {
  disagreeing,
  DISAGREEMENTS,
  type Disagreement,
  type Reconciliation,
} from "./reconciliation";
import {
  type Delivery,
  STATE_FILE_KINDS,
  type StateFileKind,
  type StateFileReceipt,
} from "./state-file";

const WHERE_LINES_ARE: Record<StateFileKind, string> = {
  initial: "in full",
  batch: "added, changed or deleted",
  errors: "in error",
  "validation-errors": "with validation errors",
  held: "in the state's copy",
};

const AFTER_A_COUNT: Record<Disagreement, string> = {
  notSent: "not sent",
  rejectedByState: "rejected by the state",
  differs: "with other values",
  onlyAtState: "only at the state",
};

export function describeLinesOf({
  kind,
  lines,
  transactions,
  unmatched = 0,
}: Pick<StateFileReceipt, "kind" | "lines" | "transactions"> & { unmatched?: number }): string {
  if (kind === "batch" && transactions) {
    const { added, changed, deleted } = transactions;
    return `${counted(added, "add")}, ${counted(changed, "change")}, ${counted(deleted, "delete")}`;
  }
  if (kind === "initial" || kind === "held") return counted(lines, "record");
  if (lines === 0) return "No errors";
  const strays = unmatched > 0 ? `, ${formatCount(unmatched)} matching no record here` : "";
  return `${counted(lines, "record")} in error${strays}`;
}

/** The files that went, or came, together. */
export function describeExchange(files: readonly StateFileReceipt[]): string {
  const names = [...new Set(files.map(({ formatName }) => formatName))];
  const contents = STATE_FILE_KINDS.flatMap((kind) => {
    const ofKind = files.filter((file) => file.kind === kind);
    if (ofKind.length === 0) return [];
    const lines = ofKind.reduce((sum, file) => sum + file.lines, 0);
    return `${counted(lines, "record")} ${WHERE_LINES_ARE[kind]}`;
  });
  return `${describeFormats(names)}: ${contents.join(", ")}`;
}

/** Where things stand, in one line. It says that the two agree only on the state's own word. */
export function describeAgreement({ formats, total }: Reconciliation): string {
  if (formats.every(({ proof }) => proof === "nothing-sent")) return "The state holds nothing yet.";
  if (disagreeing(total) > 0) {
    const parts = DISAGREEMENTS.filter((each) => total[each] > 0).map(
      (each) => `${formatCount(total[each])} ${AFTER_A_COUNT[each]}`,
    );
    return `The state does not yet hold what you hold: ${listOf(parts, "and")}.`;
  }
  const waiting = formats.filter(({ proof }) => proof === "unanswered");
  if (waiting.length === 0) return "The state holds exactly what you hold.";
  const names = waiting.map(({ formatName }) => formatName);
  const which = names.length > 2 ? counted(names.length, "format") : listOf(names, "and");
  return `Every accepted record has been sent. The state has yet to answer on ${which}.`;
}

export function describeDelivery({ at, by, to, outcome, problem }: Delivery): string {
  const when = `on ${formatInstant(at)}, by ${by}.`;
  return outcome === "delivered" ? `Delivered to ${to} ${when}` : `Tried ${when} ${problem ?? ""}`;
}
