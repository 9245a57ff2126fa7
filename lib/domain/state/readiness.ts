import { z } from "zod";
import { isHeld } from "@/lib/engine/totals";
import { formatStatusSchema } from "../dashboard";
import { amountSchema, fundingContextSchema } from "../fte";
import { SENT_KINDS, transactionCountsSchema } from "./state-file";

const nextFileSchema = z.object({
  kind: z.enum(SENT_KINDS),
  lines: z.number(),
  transactions: transactionCountsSchema,
  obstacle: z.string().nullable().describe("Why the whole file goes again, in place of a batch."),
  isProvisional: z.boolean().describe("Some positions of its layout are not confirmed."),
  rejectedAgain: z.number().describe("Records that would go just as the state last rejected them."),
});
export type NextFileOutline = z.infer<typeof nextFileSchema>;

const formatReadinessSchema = formatStatusSchema
  .pick({ format: true, name: true, state: true, counts: true, initial: true })
  .extend(formatStatusSchema.pick({ notChecked: true, provisional: true }).shape)
  .extend({
    next: nextFileSchema.nullable().describe("Null if the state lacks nothing that can be sent."),
    atRisk: amountSchema.describe("The FTE that this format's errors put at risk."),
  });
export type FormatReadiness = z.infer<typeof formatReadinessSchema>;

export const readinessSchema = fundingContextSchema.extend({
  formats: z.array(formatReadinessSchema).describe("Also those that are collected and awaited."),
  unsent: amountSchema.describe("The FTE on rejected records, which are not sent."),
  nulled: amountSchema.describe("The FTE that is sent, and that a validation would null."),
});
export type Readiness = z.infer<typeof readinessSchema>;

/** The 20 percent rule, on what the state has already said. It applies to initial files alone. */
export function wouldBeSetAside({ kind, lines, rejectedAgain }: NextFileOutline): boolean {
  return kind === "initial" && isHeld({ submitted: lines, accepted: lines - rejectedAgain });
}
