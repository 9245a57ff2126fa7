import { z } from "zod";
import { FINDING_KINDS } from "@/lib/engine/edition";
import { RECORD_STATUSES } from "@/lib/engine/totals";
import { explainedFindingSchema } from "./correction";
import { CONCERNS } from "./counts";
import { fieldChangeSchema, openClashSchema } from "./extracts/clash";
import { ageFilterSchema, findingAgeSchema } from "./finding-age";
import { amountSchema } from "./fte";
import { recordAtStateSchema, STATE_EVENTS } from "./state/record-at-state";

/** In an address, the records that have no school. */
export const NO_SCHOOL = "none";

export function schoolParameter(school: string): string {
  return school === "" ? NO_SCHOOL : school;
}

export function schoolFromParameter(parameter: string | undefined): string | undefined {
  return parameter === NO_SCHOOL ? "" : parameter;
}

export const KIND_FILTERS = [...FINDING_KINDS, "error", "accepted"] as const;

export const findingFilterSchema = z.object({
  school: z.string().optional().describe(`A school's number, or "${NO_SCHOOL}".`),
  format: z.string().optional(),
  kind: z
    .enum(KIND_FILTERS)
    .optional()
    .describe(
      "returned: raised only by the state. error: all but exceptions. accepted: exceptions accepted with a note.",
    ),
  rule: z.string().optional(),
  assignee: z.string().optional().describe("A user's id."),
  ...ageFilterSchema.shape,
  order: z
    .literal("cost")
    .optional()
    .describe("The most weighted FTE at stake first, not causes first."),
});
export type FindingFilter = z.infer<typeof findingFilterSchema>;

const causeSchema = z
  .object({ record: z.number(), formatName: z.string() })
  .nullable()
  .describe("A rejected record of the same person, whose correction would probably clear this.");

const alsoReturnedSchema = z.boolean().describe("The state returned the record for this rule too.");

export const queueItemSchema = explainedFindingSchema.extend({
  isAlsoReturned: alsoReturnedSchema,
  cursor: z.string(),
  record: z.number().nullable().describe("Null for a finding about a whole school."),
  format: z.string(),
  formatName: z.string(),
  school: z.string(),
  schoolName: z.string(),
  name: z.string().nullable(),
  key: z.string(),
  age: findingAgeSchema,
  cause: causeSchema,
  stake: amountSchema.nullable().describe("The FTE that waits on this record, its own included."),
});
export type QueueItem = z.infer<typeof queueItemSchema>;

export const recordSummarySchema = z.object({
  id: z.number(),
  format: z.string(),
  formatName: z.string(),
  status: z.enum(RECORD_STATUSES),
  concern: z.enum(CONCERNS),
  school: z.string(),
  schoolName: z.string(),
  name: z.string().nullable(),
  key: z.string(),
  maskedImage: z.string(),
  findings: z.array(explainedFindingSchema),
});
export type RecordSummary = z.infer<typeof recordSummarySchema>;

export const recordFindingSchema = explainedFindingSchema.extend({
  age: findingAgeSchema,
  isAlsoReturned: alsoReturnedSchema,
  consequence: z.string(),
  caveat: z
    .string()
    .nullable()
    .describe(
      "Set when the rule is local, or rests on something provisional or on another survey.",
    ),
  cause: causeSchema,
  lacking: z
    .array(z.object({ format: z.string(), formatName: z.string() }))
    .describe("Formats that the rule consults, in which there is no related record."),
  acceptance: z
    .object({ note: z.string(), acceptedBy: z.string(), acceptedAt: z.string() })
    .nullable(),
  suggestions: z.array(z.object({ field: z.string(), raw: z.string(), reason: z.string() })),
});
export type RecordFinding = z.infer<typeof recordFindingSchema>;

export const historyEntrySchema = z.object({
  change: z.number(),
  method: z.string(),
  summary: z.string(),
  actor: z.string(),
  at: z.string(),
  canUndo: z.boolean(),
  undoObstacle: z.string().optional().describe("Why a change by hand can no longer be undone."),
  isUndone: z.boolean(),
  records: z.number(),
  /** The first record that it touched or, in one record's history, that record. Null once it has gone. */
  record: z.number().nullable(),
  name: z.string().nullable().describe("Whose record that is."),
  fields: z.array(fieldChangeSchema),
});
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

export const TIMELINE_EVENTS = [
  "first-sent",
  "changed-at-source",
  "left",
  "came-back",
  "rolled-back",
  "corrected",
  "correction-kept",
  "fixed-at-source",
  "clashed",
  "source-kept",
  "exception-accepted",
  ...STATE_EVENTS,
  "other",
] as const;
export type TimelineEvent = (typeof TIMELINE_EVENTS)[number];

export const timelineEntrySchema = historyEntrySchema.omit({ record: true, name: true }).extend({
  event: z.enum(TIMELINE_EVENTS),
  change: z.number().nullable().describe("Null for an accepted exception."),
  isUndone: z.boolean().describe("It was undone or, for an extract, rolled back."),
  file: z.object({ name: z.string(), line: z.number().nullable() }).nullable(),
  note: z.string().nullable(),
});
export type TimelineEntry = z.infer<typeof timelineEntrySchema>;

const recordPastSchema = z.object({
  timeline: z.array(timelineEntrySchema).describe("Files and corrections alike, newest first."),
  clashes: z.array(openClashSchema),
});

export const removedRecordSchema = recordSummarySchema
  .pick({ id: true, format: true, formatName: true, school: true, schoolName: true })
  .extend({ name: z.string().nullable(), key: z.string(), explanation: z.string() })
  .extend(recordPastSchema.shape);
export type RemovedRecord = z.infer<typeof removedRecordSchema>;

export const recordDetailSchema = recordSummarySchema.extend({
  version: z.number(),
  hidden: z.array(z.string()).describe("The fields that are masked."),
  followsAnySave: z
    .boolean()
    .describe(
      "The fixes suggested for it may change with a save of any record, however unrelated.",
    ),
  byName: z.boolean().describe("It came from a spreadsheet or on-line, so no position is a guess."),
  origin: z
    .object({ file: z.string(), line: z.number().nullable(), by: z.string(), at: z.string() })
    .nullable(),
  findings: z.array(recordFindingSchema),
  twin: recordSummarySchema
    .extend({ version: z.number() })
    .nullable()
    .describe("For a record that is not accepted: the other one with its key."),
  others: z.array(recordSummarySchema).describe("The person's other records, in every format."),
  followers: z
    .object({ count: z.number(), elsewhere: z.number() })
    .describe(
      "The records left behind if this one goes or takes another identifier, and how many of them are at schools that the caller cannot see.",
    ),
  previous: z.number().nullable().describe("In key order."),
  next: z.number().nullable(),
  history: z.array(historyEntrySchema).describe("What was done to it here, and by batch updates."),
  ...recordPastSchema.shape,
  atState: recordAtStateSchema.nullable().describe("Null until its format is sent or answered."),
  correction: z
    .object({
      by: z.string(),
      at: z.string(),
      isAdded: z.boolean().describe("The source has no line for it."),
      fields: z.array(fieldChangeSchema).describe("From the source's value to ours."),
    })
    .nullable()
    .describe("How it differs from the source, by a correction still in force."),
});
export type RecordDetail = z.infer<typeof recordDetailSchema>;

export const recordSearchSchema = z.object({
  format: z.string().optional(),
  school: z.string().optional(),
  text: z
    .string()
    .max(80)
    .default("")
    .describe("The start of a name, as last or last, first; or an identifier, or its last four."),
  birthDate: z.iso.date().optional(),
  sex: z.string().max(1).optional(),
  key: z
    .record(z.string(), z.string())
    .default({})
    .describe("With a format: the start of any of its key fields."),
  after: z.number().optional().describe("The last record of the page before."),
});
export type RecordSearch = z.infer<typeof recordSearchSchema>;

export const valueGroupsSchema = z.object({
  groups: z.array(
    z.object({
      field: z.string(),
      sent: z.string(),
      count: z.number(),
      saved: z.string().nullable(),
      suggested: z.string().nullable(),
    }),
  ),
  more: z.number().describe("Groups beyond those listed."),
});
export type ValueGroups = z.infer<typeof valueGroupsSchema>;
