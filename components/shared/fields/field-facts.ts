import type { FieldType, Span } from "@/lib/engine/edition";
import { rangeOf } from "@/lib/engine/pack-format/compare-editions";

export const TYPE_NAMES: Record<FieldType, string> = {
  text: "Text",
  digits: "Digits",
  number: "Number",
  money: "Money",
  date: "Date",
};

/** "position 42" or "positions 43-50". */
export function positionsOf(span: Span): string {
  return `${span.end - span.start === 1 ? "position" : "positions"} ${rangeOf(span)}`;
}
