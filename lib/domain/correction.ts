import { z } from "zod";
import { FINDING_KINDS } from "@/lib/engine/edition";
import type { Misfit } from "@/lib/engine/rules/initial-edit";

/** Where a record differs from what the district's files said. */
export interface Correction {
  record: number;
  format: string;
  school: string;
  /** Null for a record added on-line. */
  sent: string | null;
  sentAsDuplicate: boolean;
  /** Why the line that was sent did not fit the layout, if it did not. */
  misfit: Misfit | null;
  /** Null for a record deleted on-line. */
  current: string | null;
  correctedBy: string;
  correctedAt: string;
}

export const explainedFindingSchema = z.object({
  rule: z.string(),
  kind: z.enum(FINDING_KINDS),
  fields: z.array(z.string()),
  title: z.string(),
  message: z.string(),
  remedy: z.string(),
});

const effectsSchema = z.object({
  count: z.number(),
  elsewhere: z
    .number()
    .default(0)
    .describe("How many of them are at schools that the caller cannot see."),
  examples: z.array(
    z.object({
      record: z.number().nullable().describe("Null for a finding about a whole school."),
      formatName: z.string(),
      rule: z.string(),
      kind: z.enum(FINDING_KINDS),
      title: z.string(),
    }),
  ),
});

/** What a change by hand did, in every format. */
export const changeResultSchema = z.object({
  change: z.number().describe("Its place in the history, by which it can be undone."),
  record: z.number().nullable().describe("The record that resulted from a single save."),
  movedTo: z.string().optional().describe("That record's school, if it is none of the caller's."),
  changed: z.number(),
  skipped: z
    .number()
    .describe(
      "Records that a bulk fix would have made worse, or that were not the caller's to carry along.",
    ),
  cleared: effectsSchema,
  raised: effectsSchema,
});
export type ChangeResult = z.infer<typeof changeResultSchema>;

export const bulkFixSchema = z.object({
  format: z.string(),
  rule: z.string(),
  school: z.string().optional(),
  field: z.string(),
  sent: z.string().describe("The raw value to replace, on records that break the rule."),
  value: z.string().describe("The raw value to put in its place."),
  preview: z.boolean().default(false),
});
export type BulkFix = z.infer<typeof bulkFixSchema>;
