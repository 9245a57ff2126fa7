import type { Finding } from "@/lib/engine/finding";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { amended, type RecordSource } from "@/lib/engine/rules/related-records";
import type { PendingWrites } from "./pending-writes";

/**
 * After the close, validations reject a student format's updates. A correction may take several
 * records that each need another, so a line that breaks one at its turn is taken on trust. It is
 * refused only if it still does once the whole submission is in, which is then edited again.
 */
export class LateLines {
  private readonly onTrust = new Set<number>();
  private readonly refused = new Map<number, Finding[]>();

  constructor(private readonly rules: FormatRules) {}

  /** Why a line that passes the reject rules is refused. `replaces` is the image that has its key. */
  objections(row: number, image: string, source: RecordSource, replaces?: string): Finding[] {
    const afterwards = amended(source, this.rules.edition, { without: replaces, including: image });
    // Even one refused before is taken if it now passes: another line may have been the cause.
    if (this.broken(image, afterwards).length === 0) return [];
    if (!this.refused.has(row)) this.onTrust.add(row);
    return this.refused.get(row) ?? [];
  }

  /** Refuses the lines taken on trust that the rest did not bear out, and gives their number. */
  refuseUnproven(writes: PendingWrites, source: RecordSource): number {
    const before = this.refused.size;
    for (const row of this.onTrust) {
      const findings = writes.isInForce(row) ? this.broken(writes.lines.image(row), source) : [];
      if (findings.length > 0) this.refused.set(row, findings);
    }
    this.onTrust.clear();
    return this.refused.size - before;
  }

  private broken(image: string, source: RecordSource): Finding[] {
    return this.rules
      .validate(image, source)
      .filter(({ kind }) => kind === "validation")
      .map((finding) => ({ ...finding, kind: "reject" }));
  }
}
