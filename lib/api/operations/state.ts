import { z } from "zod";
import { seenSchema } from "@/lib/domain/editing/seen";
import { jobSchemaOf, TASKS } from "@/lib/domain/job";
import { comparedRecordSchema, comparisonFilterSchema } from "@/lib/domain/state/compared-record";
import { errorLineSchema } from "@/lib/domain/state/error-line";
import { readinessSchema } from "@/lib/domain/state/readiness";
import { reconciliationSchema } from "@/lib/domain/state/reconciliation";
import { ruleDisputeSchema } from "@/lib/domain/state/rule-dispute";
import { stateFileSchema } from "@/lib/domain/state/state-file";
import { FILE, inSurvey, operation, serial } from "../operation";

export const getReadiness = operation({
  method: "GET",
  path: "/surveys/{survey}/readiness",
  summary: "What a transmission would send now, what it would leave behind, and what is at stake",
  permission: "submit",
  input: inSurvey,
  output: readinessSchema,
});

export const transmit = operation({
  method: "POST",
  path: "/surveys/{survey}/transmissions",
  summary: "Write the files that the state lacks, and record them as sent",
  permission: "submit",
  input: inSurvey.extend(TASKS.transmit.input),
  output: jobSchemaOf("transmit"),
});

export const markSentFiles = operation({
  method: "POST",
  path: "/surveys/{survey}/state-files/fate",
  summary: "Say that sent files never reached the state, that it held them, or that it loaded them",
  permission: "submit",
  input: inSurvey
    .extend(TASKS["mark-sent"].input)
    .extend({ seen: seenSchema("The files' `fate`") }),
  output: jobSchemaOf("mark-sent"),
});

export const readAnswers = operation({
  method: "POST",
  path: "/surveys/{survey}/answers",
  summary: "Read uploaded error files of the state's, or its copy of the records that it holds",
  permission: "submit",
  input: inSurvey.extend(TASKS["read-answers"].input),
  output: jobSchemaOf("read-answers"),
});

export const listStateFiles = operation({
  method: "GET",
  path: "/surveys/{survey}/state-files",
  summary: "The receipts of the files sent to the state and returned by it, newest first",
  permission: "submit",
  input: inSurvey,
  output: z.array(stateFileSchema),
});

export const downloadSentFile = operation({
  method: "GET",
  path: "/surveys/{survey}/state-files/{file}",
  summary: "A file exactly as it was sent to the state",
  permission: "submit",
  input: inSurvey.extend({ file: serial }),
  output: FILE,
});

const ofTransmission = inSurvey.extend({
  transmission: serial.describe("The `change` that its files share."),
});

export const downloadTransmission = operation({
  method: "GET",
  path: "/surveys/{survey}/transmissions/{transmission}/files",
  summary: "The files of one transmission, in a zip",
  permission: "submit",
  input: ofTransmission,
  output: FILE,
  files: ["zip"],
});

export const downloadTransmissionReceipt = operation({
  method: "GET",
  path: "/surveys/{survey}/transmissions/{transmission}/receipt",
  summary: "What went in one transmission, when and by whom, with checksums",
  permission: "submit",
  input: ofTransmission.extend({ form: z.enum(["pdf", "txt"]).default("pdf") }),
  output: FILE,
  files: ["pdf", "txt"],
});

export const listComparedRecords = operation({
  method: "GET",
  path: "/surveys/{survey}/reconciliation/records",
  summary: "The records behind a count of the reconciliation or of the next file, a page at a time",
  permission: "view",
  input: inSurvey.extend(comparisonFilterSchema.shape).extend({
    after: z.string().optional().describe("The cursor of the last record of the page before."),
  }),
  output: z.object({ records: z.array(comparedRecordSchema), hasMore: z.boolean() }),
});

export const getReconciliation = operation({
  method: "GET",
  path: "/surveys/{survey}/reconciliation",
  summary: "How the state's copy stands to ours, by format and by school",
  permission: "view",
  input: inSurvey.extend({
    format: z.string().optional().describe("Count only this format in the schools and the total."),
  }),
  output: reconciliationSchema,
});

export const listErrorLines = operation({
  method: "GET",
  path: "/surveys/{survey}/state-files/{file}/lines",
  summary: "The lines of an error file of the state's, masked, those without a record first",
  permission: "submit",
  input: inSurvey.extend({
    file: serial,
    offset: z.coerce.number<number>().int().min(0).default(0),
    limit: z.coerce.number<number>().int().min(1).max(500).default(100),
  }),
  output: z.array(errorLineSchema),
});

export const listRuleDisputes = operation({
  method: "GET",
  path: "/surveys/{survey}/rule-disagreements",
  summary: "The rules by which the state rejected what we pass, or took what we reject",
  permission: "view",
  input: inSurvey,
  output: z.array(ruleDisputeSchema),
});
