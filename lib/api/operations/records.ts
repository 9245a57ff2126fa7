import { z } from "zod";
import { bulkFixSchema, changeResultSchema } from "@/lib/domain/correction";
import { ruleCountSchema } from "@/lib/domain/dashboard";
import { seenSchema } from "@/lib/domain/editing/seen";
import { jobSchemaOf } from "@/lib/domain/job";
import {
  findingFilterSchema,
  historyEntrySchema,
  queueItemSchema,
  recordDetailSchema,
  recordSearchSchema,
  recordSummarySchema,
  removedRecordSchema,
  valueGroupsSchema,
} from "@/lib/domain/workbench";
import { FILE, inSurvey, operation, serial } from "../operation";

const cursor = z.string().regex(/^\d+\.\d+(\.\d+)?$/, "Pass a cursor as it was given.");
const ofRecord = inSurvey.extend({ record: serial });
const values = z
  .record(z.string(), z.string())
  .default({})
  .describe("By field id, as they stand in a file: $8.50 is 00000850.");

export const listFindings = operation({
  method: "GET",
  path: "/surveys/{survey}/findings",
  summary: "A page of findings, causes first",
  permission: "view",
  input: inSurvey.extend(findingFilterSchema.shape).extend({
    after: cursor.optional(),
    before: cursor.optional(),
    limit: serial.min(1).max(500).default(100),
  }),
  output: z.array(queueItemSchema),
});

export const countFindings = operation({
  method: "GET",
  path: "/surveys/{survey}/findings/counts",
  summary: "The exact number of findings under each rule, the commonest first",
  permission: "view",
  input: inSurvey.extend(findingFilterSchema.shape),
  output: z.array(ruleCountSchema),
});

export const searchRecords = operation({
  method: "POST",
  path: "/surveys/{survey}/records/search",
  summary:
    "Find people, or browse a format by part of its key. A POST keeps identifiers out of addresses",
  permission: "view",
  input: inSurvey.extend(recordSearchSchema.shape),
  output: z.object({ records: z.array(recordSummarySchema), hasMore: z.boolean() }),
});

export const getRecord = operation({
  method: "GET",
  path: "/surveys/{survey}/records/{record}",
  summary: "A record, masked, with its findings, suggested fixes, related records and history",
  permission: "view",
  reads: "record",
  input: ofRecord,
  output: recordDetailSchema,
});

export const getRemovedRecord = operation({
  method: "GET",
  path: "/surveys/{survey}/removed-records/{record}",
  summary: "A record that has left the extract or been deleted: when, its timeline and any clash",
  permission: "view",
  reads: "record",
  input: ofRecord,
  output: removedRecordSchema,
});

export const revealRecord = operation({
  method: "POST",
  path: "/surveys/{survey}/records/{record}/reveal",
  summary: "A record's image with nothing masked. The audit log records who asked",
  permission: "reveal",
  input: ofRecord,
  output: z.object({ image: z.string() }),
});

export const saveRecord = operation({
  method: "PUT",
  path: "/surveys/{survey}/records/{record}",
  summary:
    "Change a record. Reject rules refuse it with 422; a version that is out of date, with 409",
  permission: "correct",
  changes: ["activity"],
  input: ofRecord.extend({
    version: z.number(),
    values,
    image: z.string().max(32_768).optional().describe("A whole new image, under the values."),
    carry: z
      .boolean()
      .optional()
      .describe("If the person's identifier changes, give it to the record's `followers` too."),
    seen: seenSchema("The `id` and `version` of its twin, if the save replaces that"),
  }),
  output: changeResultSchema,
});

export const addRecord = operation({
  method: "POST",
  path: "/surveys/{survey}/records",
  summary: "Add a record",
  permission: "correct",
  changes: ["activity"],
  input: inSurvey.extend({
    format: z.string(),
    values,
    from: serial.optional().describe("A record whose hidden values any masks stand for."),
  }),
  output: changeResultSchema,
});

export const deleteRecord = operation({
  method: "DELETE",
  path: "/surveys/{survey}/records/{record}",
  summary: "Delete a record, or discard one that was not accepted",
  permission: "correct",
  changes: ["activity"],
  input: ofRecord.extend({ version: serial }),
  output: changeResultSchema,
});

export const reviewException = operation({
  method: "PUT",
  path: "/surveys/{survey}/records/{record}/acceptance",
  summary: "Accept an exception with a note, or with null take that back",
  permission: "correct",
  changes: ["activity"],
  input: ofRecord.extend({
    rule: z.string(),
    note: z.string().trim().min(1, "Say why the values are right.").max(1000).nullable(),
    seen: seenSchema("The record's `version`, and the `note` of its acceptance"),
  }),
  output: changeResultSchema,
});

export const groupFindings = operation({
  method: "GET",
  path: "/surveys/{survey}/findings/values",
  summary: "A rule's findings, grouped by the value sent",
  permission: "view",
  input: inSurvey.extend({ format: z.string(), rule: z.string(), school: z.string().optional() }),
  output: valueGroupsSchema,
});

export const applyBulkFix = operation({
  method: "POST",
  path: "/surveys/{survey}/bulk-fixes",
  summary: "Replace one value on every record that breaks a rule with it, or preview that",
  permission: "correct",
  input: inSurvey.extend(bulkFixSchema.shape).extend({
    remember: z.boolean().default(false).describe("Offer this fix again after later uploads."),
  }),
  output: jobSchemaOf("bulk-fix"),
});

export const listSavedFixes = operation({
  method: "GET",
  path: "/surveys/{survey}/saved-fixes",
  summary: "The district's saved bulk fixes that would correct something in this survey",
  permission: "view",
  input: inSurvey,
  output: z.array(
    z.object({
      format: z.string(),
      formatName: z.string(),
      rule: z.string(),
      field: z.string(),
      fieldName: z.string(),
      sent: z.string(),
      value: z.string(),
      count: z.number(),
    }),
  ),
});

export const listChanges = operation({
  method: "GET",
  path: "/surveys/{survey}/changes",
  summary: "A page of the survey's history, newest first",
  permission: "view",
  input: inSurvey.extend({ before: serial.optional(), limit: serial.min(1).max(200).default(50) }),
  output: z.array(historyEntrySchema),
});

export const undoChange = operation({
  method: "POST",
  path: "/surveys/{survey}/changes/{change}/undo",
  summary: "Undo an on-line change, a bulk fix or the settling of a clash",
  permission: "correct",
  input: inSurvey.extend({ change: serial }),
  output: jobSchemaOf("undo"),
});

export const downloadCorrections = operation({
  method: "GET",
  path: "/surveys/{survey}/corrections",
  summary: "The on-line corrections as CSV, to carry back into the district's own system",
  permission: "download-files",
  input: inSurvey,
  output: FILE,
  files: ["csv"],
});
