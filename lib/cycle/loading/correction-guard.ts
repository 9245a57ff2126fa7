import type { Correction } from "@/lib/domain/correction";
import type { Clash, Clashes } from "@/lib/domain/submission";
import type { Edition, Field } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";
import { maskImage } from "@/lib/engine/records/masking";
import {
  describeKey,
  differingFields,
  personName,
  transactionOf,
} from "@/lib/engine/records/record-identity";
import { withValuesOf } from "@/lib/engine/records/unplaced-cells";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { misfitFinding } from "@/lib/engine/rules/initial-edit";
import { appendTo } from "@/lib/engine/rules/related-records";
import type { Survey } from "@/lib/store/handles/survey";
import { correctionsOf } from "@/lib/store/records/corrections";

const MOST_EXAMPLES = 200;

/** A record of a file that would undo an on-line correction. */
export interface Conflict {
  correction: Correction;
  sent: string | null;
  fields: Field[];
  /** The record with the correction laid over it. Undefined if keeping means not taking it. */
  merged?: string;
}

/** Compares a batch's records with the corrections made on-line, so that none is lost unseen. */
export class CorrectionGuard {
  readonly clashes: Clashes;
  private readonly byKey = new Map<string, Correction[]>();

  constructor(
    survey: Survey,
    private readonly rules: FormatRules,
    readonly keeps: boolean,
  ) {
    this.clashes = { kept: keeps, count: 0, examples: [] };
    // A correction that left a record in place comes before one that deleted a record of that key.
    for (const correction of correctionsOf(survey, rules.format).sort(
      (a, b) => Number(a.current === null) - Number(b.current === null),
    )) {
      const images = [correction.sent, correction.current].filter((image) => image !== null);
      for (const key of new Set(images.map(rules.keyOf))) appendTo(this.byKey, key, correction);
    }
  }

  /** The correction that concerns this record, by the key that was sent or the key it now has. */
  match(image: string, settled: ReadonlySet<Correction>): Correction | undefined {
    if (this.byKey.size === 0) return undefined;
    const { edition, keyOf } = this.rules;
    const key = keyOf(image);
    return this.byKey.get(key)?.find((correction) => {
      const { sent, current, sentAsDuplicate } = correction;
      if (settled.has(correction)) return false;
      if (current !== null && keyOf(current) === key) return true;
      // A duplicate shared its key with another record, so only its very image identifies it.
      return (
        !sentAsDuplicate || (sent !== null && differingFields(edition, sent, image).length === 0)
      );
    });
  }

  conflict(correction: Correction, image: string): Conflict | undefined {
    const { edition } = this.rules;
    const { sent, current } = correction;
    const deletes = transactionOf(edition, image) === "D";
    if (current === null || deletes) {
      return current === null && deletes ? undefined : { correction, sent: image, fields: [] };
    }
    const corrected = sent === null ? edition.fields : differingFields(edition, sent, current);
    const fields = differingFields(edition, current, image).filter((field) =>
      corrected.includes(field),
    );
    const merged = withValuesOf(edition, image, current, fields);
    return fields.length > 0 ? { correction, sent: image, fields, merged } : undefined;
  }

  note(conflict: Conflict, line: number | null): void {
    noteClash(this.clashes, this.rules.edition, conflict, line);
  }
}

/** Counts a conflict on a receipt, which describes the first few, masked. */
export function noteClash(
  clashes: Clashes,
  edition: Edition,
  { correction, sent, fields }: Conflict,
  line: number | null,
): void {
  if (clashes.count++ >= MOST_EXAMPLES) return;
  const misfits = correction.misfit ? [misfitFinding(correction.misfit)] : [];
  const ours = maskImage(
    edition,
    correction.current ?? correction.sent ?? "",
    correction.current === null ? misfits : [],
  );
  const theirs = maskImage(edition, sent ?? ours, misfits);
  const kind: Clash["correction"] =
    correction.current === null ? "deleted" : correction.sent === null ? "added" : "changed";
  clashes.examples.push({
    line,
    record: [personName(edition, ours), describeKey(edition, ours)].filter(Boolean).join(" · "),
    correction: kind,
    fields: fields.map((field) => ({
      name: field.name,
      corrected: displayValue(ours, field),
      sent: displayValue(theirs, field),
    })),
  });
}
