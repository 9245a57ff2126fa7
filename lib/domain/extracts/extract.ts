import { z } from "zod";

export const DEFAULT_BRAKE_PERCENT = 20;
/** Losing this many of a school's records, or fewer, never holds an extract. */
export const HANDFUL = 5;

/** What an extract would take from one school, where that is enough to hold it. */
export const lossSchema = z.object({
  school: z.string().nullable().describe("Null for the format as a whole. Blank for no school."),
  schoolName: z.string(),
  before: z.number().describe("The records that it has now."),
  lost: z.number(),
  examples: z.array(z.string()).describe("Some of the records that would go, masked."),
});
export type Loss = z.infer<typeof lossSchema>;

export const lineCountsSchema = z
  .object({ unchanged: z.number(), added: z.number(), changed: z.number(), deleted: z.number() })
  .describe("This file's lines against the last one's, whether accepted or rejected.");
export type LineCounts = z.infer<typeof lineCountsSchema>;

/** What became of a correction when its record came again. */
export const MERGE_OUTCOMES = ["kept", "fixed-at-source", "clashed"] as const;
export type MergeOutcome = (typeof MERGE_OUTCOMES)[number];

/** How one format of an extract differs from the extract before. */
export const differencesSchema = z.object({
  lines: lineCountsSchema,
  corrections: z.object({ kept: z.number(), fixedAtSource: z.number(), clashed: z.number() }),
  isRepeat: z.boolean().describe("It is the last extract's file, byte for byte."),
  losses: z
    .array(lossSchema)
    .describe("Losses beyond the brake. The extract is held unless they were accepted."),
});
export type Differences = z.infer<typeof differencesSchema>;

/**
 * Where an extract and the work done here cannot both stand. The source's side is in force.
 *
 * - `third-value`: a corrected field, or a record added here, now has other values at the source.
 * - `changed-since-deleted`: a record deleted or discarded here has changed at the source.
 * - `gone-from-source`: a corrected record is no longer sent.
 * - `unmatched`: more than one line could be the corrected record, so none was taken for it.
 */
export const CLASH_KINDS = [
  "third-value",
  "changed-since-deleted",
  "gone-from-source",
  "unmatched",
] as const;
export type ClashKind = (typeof CLASH_KINDS)[number];

export const rollbackSchema = z.object({
  extractedAt: z.string(),
  formats: z.array(
    z.object({
      format: z.string(),
      formatName: z.string(),
      lines: lineCountsSchema.describe("The lines now in force against those taken back."),
    }),
  ),
  clashed: z.number().describe("Saves on records that only the extract had. Each is listed."),
});
export type Rollback = z.infer<typeof rollbackSchema>;
