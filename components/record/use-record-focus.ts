import { useEffect, useEffectEvent } from "react";
import { focusField } from "@/components/shared/fields/field-values";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { isEnvelope, isFiller } from "@/lib/engine/records/record-identity";
import { fieldAtFault, isMendedElsewhere, type ShownFinding } from "./shown-findings";

/** The id of the link to where a finding is mended, if that is on another record. */
export function remedyIdOf(rule: string): string {
  return `remedy-${rule}`;
}

/**
 * Puts the focus where the work starts. It does so again when a step is done whose button then
 * leaves the page, such as accepting an exception or merging.
 */
export function useRecordFocus(
  edition: Edition,
  record: RecordDetail,
  [first]: readonly ShownFinding[],
  isConflict: boolean,
): void {
  const focus = useEffectEvent((isArriving: boolean) => {
    const remedy =
      first && isMendedElsewhere(first) && document.getElementById(remedyIdOf(first.rule));
    if (remedy) return remedy.focus();
    const anyField = edition.fields.find(({ id }) => !isFiller(id) && !isEnvelope(id));
    // Two versions to compare stand above the form, and must stay in view.
    const isComparing = isConflict || record.twin !== null || record.clashes.length > 0;
    focusField((first && fieldAtFault(first)) ?? anyField?.id, {
      scroll: isArriving && !isComparing,
    });
  });
  useEffect(() => focus(true), []);

  const accepted = record.findings.filter(({ acceptance }) => acceptance).length;
  useEffect(() => {
    // A dialog that has just closed gives the focus back first, if it can.
    const frame = requestAnimationFrame(() => {
      if (document.activeElement === document.body) focus(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [accepted, record.clashes.length, isConflict]);
}
