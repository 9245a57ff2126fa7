import { z } from "zod";
import { seenSchema } from "@/lib/domain/editing/seen";
import { differencesSchema } from "@/lib/domain/extracts/extract";
import { jobSchemaOf } from "@/lib/domain/job";
import {
  APPROVAL_KINDS,
  APPROVAL_STATUSES,
  clashesSchema,
  identitySchema,
  inspectedFileSchema,
  SUBMISSION_STATUSES,
  SUBMISSION_TYPES,
  submissionRequestSchema,
  totalsSchema,
} from "@/lib/domain/submission";
import { readOptionsSchema } from "@/lib/intake/read-options";
import { FILE, flag, inSurvey, operation, serial } from "../operation";

export const uploadFile = operation({
  method: "POST",
  path: "/uploads",
  summary: "Send a file's bytes. Nothing is loaded until it is submitted",
  permission: "submit",
  upload: true,
  input: z.object({ name: z.string().min(1).max(255) }),
  output: z.object({ id: z.string(), name: z.string(), bytes: z.number(), sha256: z.string() }),
});

export const inspectUpload = operation({
  method: "POST",
  path: "/uploads/{upload}/inspection",
  summary: "Tell what an upload holds, from its name and content",
  permission: "submit",
  input: z.object({
    upload: z.string(),
    stated: identitySchema.default({}),
    options: readOptionsSchema.default({}),
  }),
  output: z.array(inspectedFileSchema),
});

export const submitFiles = operation({
  method: "POST",
  path: "/surveys/{survey}/submissions",
  summary: "Edit and load uploaded files, or only try them",
  permission: "submit",
  input: inSurvey.extend(submissionRequestSchema.shape),
  output: jobSchemaOf("submit"),
});

export const receiptSchema = z.object({
  id: z.number(),
  format: z.string(),
  formatName: z.string(),
  type: z.enum(SUBMISSION_TYPES),
  status: z.enum(SUBMISSION_STATUSES),
  packVersion: z.number().describe("The version of the rules that judged it."),
  name: z.string(),
  parts: z.array(
    z.object({
      name: z.string(),
      bytes: z.number(),
      sha256: z.string(),
      kept: z.boolean().describe("False once an old extract's file has been removed."),
    }),
  ),
  totals: totalsSchema,
  warnings: z.array(z.string()),
  notes: z.array(z.string()),
  corrections: clashesSchema,
  differences: differencesSchema.nullable().describe("For an extract."),
  change: z.number().describe("The files that were submitted together share it."),
  report: z.number(),
  submittedBy: z.string(),
  submittedAt: z.string(),
});

export const listSubmissions = operation({
  method: "GET",
  path: "/surveys/{survey}/submissions",
  summary: "The receipts of the survey's submissions, newest first",
  permission: "submit",
  input: inSurvey,
  output: z.array(receiptSchema),
});

const ofSubmission = inSurvey.extend({ submission: serial });

export const getSubmissionResult = operation({
  method: "GET",
  path: "/surveys/{survey}/submissions/{submission}/result",
  summary: "A submission's totals and every finding, as the JSON document that check prints",
  permission: "submit",
  input: ofSubmission.extend({ unmasked: flag.default(false) }),
  output: FILE,
  files: ["json"],
});

export const getTrialResult = operation({
  method: "GET",
  path: "/surveys/{survey}/trials/{job}/result",
  summary: "The same document for the caller's own trial of an extract, unmasked, for a day",
  permission: "submit",
  input: inSurvey.extend({ job: z.string() }),
  output: FILE,
  files: ["json"],
});

export const downloadOriginal = operation({
  method: "GET",
  path: "/surveys/{survey}/submissions/{submission}/original",
  summary: "The file exactly as it was sent",
  permission: "submit",
  input: ofSubmission.extend({ part: serial.default(0) }),
  output: FILE,
  files: ["bytes"],
});

export const loadHeldFile = operation({
  method: "POST",
  path: "/surveys/{survey}/submissions/{submission}/load",
  summary:
    "Load the good records of a file that the 20 percent rule holds, or all of an extract that the brake holds",
  permission: "submit",
  input: ofSubmission,
  output: jobSchemaOf("submit"),
});

export const rollBackExtract = operation({
  method: "POST",
  path: "/surveys/{survey}/rollback",
  summary: "Take back the newest extract, and keep the corrections made since",
  permission: "submit",
  input: inSurvey.extend({
    change: z
      .number()
      .int()
      .optional()
      .describe(
        "That of the extract's receipts. It is refused if a newer extract has been loaded.",
      ),
  }),
  output: jobSchemaOf("rollback"),
});

export const declareNothingToReport = operation({
  method: "POST",
  path: "/surveys/{survey}/formats/{format}/nothing-to-report",
  summary: "Declare that a format has no records in this survey",
  permission: "submit",
  input: inSurvey.extend({ format: z.string() }),
  output: jobSchemaOf("declare-empty"),
});

export const approvalSchema = z.object({
  id: z.number(),
  survey: z.string(),
  districtName: z.string(),
  format: z.string(),
  formatName: z.string(),
  kind: z.enum(APPROVAL_KINDS),
  reason: z.string(),
  status: z.enum(APPROVAL_STATUSES),
  requestedBy: z.string(),
  requestedAt: z.string(),
  decidedBy: z.string().nullable(),
  decidedAt: z.string().nullable(),
  obstacle: z
    .string()
    .nullable()
    .describe("Why one that is waiting or approved can no longer be used."),
});

export const requestApproval = operation({
  method: "POST",
  path: "/surveys/{survey}/approvals",
  summary:
    "Ask for a retransmission or a batch after the close. An administrator's own request is approved at once",
  permission: "submit",
  input: inSurvey.extend({
    format: z.string(),
    kind: z.enum(APPROVAL_KINDS),
    reason: z.string().trim().min(1, "Give the reason.").max(1000),
  }),
  output: approvalSchema,
});

export const listApprovals = operation({
  method: "GET",
  path: "/approvals",
  summary: "Requests for approval in the caller's districts, newest first",
  permission: "submit",
  input: z.object({}),
  output: z.array(approvalSchema),
});

export const decideApproval = operation({
  method: "PUT",
  path: "/approvals/{approval}",
  summary: "Approve or decline a request. An approval serves for one file",
  permission: "administer",
  input: z.object({
    approval: serial,
    approved: z.boolean(),
    seen: seenSchema("The request's `status`"),
  }),
  output: approvalSchema,
});

export const withdrawApproval = operation({
  method: "DELETE",
  path: "/approvals/{approval}",
  summary: "Withdraw a request, or an approval that has not been used",
  permission: "submit",
  input: z.object({ approval: serial }),
  output: approvalSchema,
});
