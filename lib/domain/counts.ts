import { z } from "zod";
import type { FindingKind, RuleKind } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";

/** Stored records by status. Those with validations or exceptions also count as accepted. */
export const countsSchema = z.object({
  accepted: z.number(),
  rejected: z.number(),
  duplicates: z.number(),
  withValidations: z.number(),
  withExceptions: z.number().describe("Records that have an open exception and nothing worse."),
});
export type Counts = z.infer<typeof countsSchema>;

export function emptyCounts(): Counts {
  return { accepted: 0, rejected: 0, duplicates: 0, withValidations: 0, withExceptions: 0 };
}

export function sumCounts(parts: readonly Counts[]): Counts {
  const sum = emptyCounts();
  for (const part of parts) {
    sum.accepted += part.accepted;
    sum.rejected += part.rejected;
    sum.duplicates += part.duplicates;
    sum.withValidations += part.withValidations;
    sum.withExceptions += part.withExceptions;
  }
  return sum;
}

export function recordsIn(counts: Counts): number {
  return counts.accepted + counts.rejected + counts.duplicates;
}

/** An exception is only a doubt, so it is not an error. */
export function errorsIn(counts: Counts): number {
  return counts.rejected + counts.duplicates + counts.withValidations;
}

/** The worst that is open on an accepted record. */
export const CONCERNS = ["none", "exception", "validation"] as const;
export type Concern = (typeof CONCERNS)[number];

/** A stored finding. An exception is `excused` once someone has accepted it with a note. */
export interface OpenFinding<Kind extends FindingKind = RuleKind> extends Finding<Kind> {
  excused?: boolean;
}

export function concernOf(findings: readonly OpenFinding[]): Concern {
  if (findings.some(({ kind }) => kind === "validation")) return "validation";
  return findings.some(({ kind, excused }) => kind === "exception" && !excused)
    ? "exception"
    : "none";
}

/** The order of work. Rejected records come first because they cause most validation errors. */
export const URGENCY: Record<FindingKind, number> = {
  reject: 0,
  duplicate: 1,
  // Stored findings keep their numbers, so this one is shared.
  returned: 1,
  validation: 2,
  aggregate: 3,
  exception: 4,
};
