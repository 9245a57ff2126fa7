import { z } from "zod";
import { askSchema, columnsAskSchema, readOptionsSchema } from "@/lib/intake/read-options";
import { differencesSchema } from "./extracts/extract";

/** An extract is the whole of a format, as the district's own system has it tonight. */
export const SUBMISSION_TYPES = ["initial", "batch", "extract"] as const;
export type SubmissionType = (typeof SUBMISSION_TYPES)[number];

export const SUBMISSION_TYPE_NAMES: Record<SubmissionType, string> = {
  initial: "Initial file",
  batch: "Batch update",
  extract: "Extract",
};

/** Superseded: it was held, and has since been loaded or sent again. */
export const SUBMISSION_STATUSES = ["loaded", "held", "superseded", "rolled-back"] as const;

export const APPROVAL_KINDS = ["retransmission", "late-batch"] as const;
export type ApprovalKind = (typeof APPROVAL_KINDS)[number];
export const APPROVAL_STATUSES = ["pending", "approved", "declined", "used", "withdrawn"] as const;

export const totalsSchema = z.object({
  submitted: z.number(),
  accepted: z.number(),
  rejected: z.number(),
  duplicates: z.number(),
  added: z.number(),
  changed: z.number(),
  deleted: z.number(),
  nonFatal: z.number(),
});

export const identitySchema = z
  .object({ format: z.string(), district: z.string(), year: z.string(), survey: z.string() })
  .partial();

/** What was found in an upload: one file, or each member of an archive. */
export const inspectedFileSchema = z.object({
  member: z.number(),
  name: z.string(),
  identity: identitySchema,
  basis: z.enum(["stated", "name", "content", "none"]),
  warnings: z.array(z.string()),
  notes: z.array(z.string()),
  isEmpty: z.boolean(),
  isWhole: z
    .boolean()
    .optional()
    .describe("By its content it is all of a format that is already loaded, and no batch update."),
  /** The options that it was read with, remembered column headings included. */
  options: readOptionsSchema,
  answeredColumns: columnsAskSchema
    .optional()
    .describe("Its columns that are read by `options.columns`."),
  problem: z.object({ message: z.string(), asks: askSchema.optional() }).optional(),
});
export type InspectedFile = z.infer<typeof inspectedFileSchema>;

/** Finds the files that a failure's message names. One file's name may be part of another's. */
export function namedIn<File extends { name: string }>(
  message: string,
  files: readonly File[],
): File[] {
  const named = files.filter(({ name }) => message.includes(name));
  const longest = Math.max(...named.map(({ name }) => name.length));
  return named.length > 0 ? named.filter(({ name }) => name.length === longest) : [...files];
}

export const sentFileSchema = z.object({
  upload: z.string(),
  member: z.number().int().min(0).default(0).describe("Which file of an archive."),
  format: z.string().describe("Several files of one format are the parts of one submission."),
  options: readOptionsSchema.default({}),
});
export type SentFile = z.infer<typeof sentFileSchema>;

export const submissionRequestSchema = z.object({
  type: z.enum(SUBMISSION_TYPES),
  files: z.array(sentFileSchema).min(1).max(200),
  trial: z.boolean().default(false).describe("Say what would happen, and change nothing."),
  keepCorrections: z
    .boolean()
    .default(false)
    .describe("Where a file would undo an on-line correction, keep the correction."),
  loadDespiteErrors: z
    .boolean()
    .default(false)
    .describe("Load the good records of a file that would be held."),
  acceptLosses: z
    .boolean()
    .optional()
    .describe("Load an extract although the brake would hold it for the records that it lacks."),
});
export type SubmissionRequest = z.infer<typeof submissionRequestSchema>;

export const receiptPartSchema = sentFileSchema.extend({
  name: z.string(),
  bytes: z.number(),
  sha256: z.string(),
  memberSha256: z.string().optional().describe("Of the file itself, if it came in an archive."),
});
export type ReceiptPart = z.infer<typeof receiptPartSchema>;

/** An on-line correction that a file disagrees with. Sensitive values are masked. */
export const clashSchema = z.object({
  line: z.number().nullable().describe("Null when the file lacks the record."),
  record: z.string(),
  correction: z.enum(["added", "changed", "deleted"]),
  fields: z.array(z.object({ name: z.string(), corrected: z.string(), sent: z.string() })),
});
export type Clash = z.infer<typeof clashSchema>;

export const clashesSchema = z.object({
  kept: z.boolean(),
  count: z.number(),
  examples: z.array(clashSchema),
});
export type Clashes = z.infer<typeof clashesSchema>;

export const fileOutcomeSchema = z.object({
  submission: z.number().nullable().describe("Null for a trial."),
  name: z.string(),
  format: z.string(),
  formatName: z.string(),
  held: z.boolean(),
  totals: totalsSchema,
  replaced: z.number().describe("Stored records that a retransmission removed."),
  warnings: z.array(z.string()),
  notes: z.array(z.string()),
  corrections: clashesSchema,
  differences: differencesSchema.nullable().optional().describe("For an extract."),
  rules: z.array(
    z.object({ rule: z.string(), title: z.string(), count: z.number(), example: z.string() }),
  ),
});
export type FileOutcome = z.infer<typeof fileOutcomeSchema>;
