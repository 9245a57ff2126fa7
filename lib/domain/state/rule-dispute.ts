import { z } from "zod";

/** How the state's edit and ours came to differ over a record. */
export const DISPUTE_KINDS = ["state-rejects", "state-flags", "state-takes"] as const;
export type DisputeKind = (typeof DISPUTE_KINDS)[number];

export const DISPUTE_NAMES: Record<DisputeKind, string> = {
  "state-rejects": "The state rejected what we pass",
  "state-flags": "The state flagged what we pass",
  "state-takes": "The state took what we reject",
};

/** One rule on which the state and we disagree. */
export const ruleDisputeSchema = z.object({
  format: z.string(),
  formatName: z.string(),
  edition: z.string(),
  rule: z.string().nullable().describe("Null where the state gave no number."),
  title: z.string(),
  isLacking: z.boolean().describe("Our edition has no rule of that number."),
  kind: z.enum(DISPUTE_KINDS),
  records: z.number(),
  remarks: z.array(z.string()).describe("Why we could not check it, or what else may explain it."),
  values: z
    .array(
      z.object({
        field: z.string(),
        commonest: z.array(z.object({ value: z.string(), records: z.number() })),
      }),
    )
    .describe("Of the coded fields that the rule reads, each counted on its own."),
  examples: z.array(
    z.object({ record: z.number().nullable(), name: z.string().nullable(), key: z.string() }),
  ),
});
export type RuleDispute = z.infer<typeof ruleDisputeSchema>;

/** "Grade: 2 (14), blank (1)". */
export function describeValues({ field, commonest }: RuleDispute["values"][number]): string {
  const counts = commonest.map(({ value, records }) => `${value || "blank"} (${records})`);
  return `${field}: ${counts.join(", ")}`;
}
