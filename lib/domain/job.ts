import { z } from "zod";
import { CLASS_LISTINGS, FTE_OPTIONS } from "@/lib/engine/fte-reports";
import { askSchema, readOptionsSchema } from "@/lib/intake/read-options";
import { bulkFixSchema, changeResultSchema, explainedFindingSchema } from "./correction";
import { rollbackSchema } from "./extracts/extract";
import { surveyEffectSchema } from "./rulebook";
import {
  fileOutcomeSchema,
  identitySchema,
  inspectedFileSchema,
  submissionRequestSchema,
} from "./submission";

export const REPORT_TYPES = ["validate", "xception", "errlist", "report"] as const;
export type ReportType = (typeof REPORT_TYPES)[number];

export const REPORT_OCCASIONS = ["submission", "request", "weekend", "close"] as const;

export const reportRequestSchema = z.object({
  type: z
    .enum(REPORT_TYPES)
    .describe("Validation, exception, the error list from tables, or all of them."),
  formats: z.array(z.string()).optional().describe("Every submitted format, if left out."),
  school: z.string().length(4).optional(),
  listing: z.enum(CLASS_LISTINGS).optional().describe("Make this class listing, and nothing else."),
  fte: z
    .enum(FTE_OPTIONS)
    .optional()
    .describe("For a class listing: all students, or those with less or more than 0.5 FTE."),
});
export type ReportRequest = z.infer<typeof reportRequestSchema>;

const scopeSchema = z.array(z.string()).readonly().nullable();

/** Work for a worker process. */
export const taskSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("inspect"),
    upload: z.string(),
    stated: identitySchema,
    options: readOptionsSchema,
  }),
  z.object({ kind: z.literal("submit"), request: submissionRequestSchema }),
  /** Takes back the newest extract or, if `change` names one, refuses when that is not the newest. */
  z.object({ kind: z.literal("rollback"), change: z.number().optional() }),
  z.object({ kind: z.literal("report"), request: reportRequestSchema }),
  z.object({
    kind: z.literal("bulk-fix"),
    fix: bulkFixSchema,
    scope: scopeSchema,
    remember: z.boolean().optional(),
  }),
  z.object({ kind: z.literal("undo"), change: z.number(), scope: scopeSchema }),
  z.object({ kind: z.literal("weekend-reports") }),
  z.object({ kind: z.literal("destroy") }),
  z.object({ kind: z.literal("export"), format: z.string() }),
  z.object({ kind: z.literal("declare-empty"), format: z.string() }),
  /** Brings a survey into line with the calendar and the reference files, closing it if due. */
  z.object({ kind: z.literal("refresh") }),
  z.object({ kind: z.literal("adopt-rules") }),
  /** Says what the draft rules would do to a survey, and changes nothing. */
  z.object({ kind: z.literal("preview-rules") }),
]);
export type Task = z.infer<typeof taskSchema>;

export const jobResultSchema = z
  .object({
    inspected: z.array(inspectedFileSchema),
    files: z.array(fileOutcomeSchema),
    trialDocument: z
      .string()
      .describe("The upload that holds a trial extract's findings for a day."),
    rollback: rollbackSchema,
    reports: z.array(z.number()),
    export: z.number(),
    change: changeResultSchema,
    effect: surveyEffectSchema,
  })
  .partial();
export type JobResult = z.infer<typeof jobResultSchema>;

export const progressSchema = z.object({
  step: z.string(),
  done: z.number(),
  total: z.number().nullable(),
});
export type Progress = z.infer<typeof progressSchema>;

export const failureSchema = z.object({
  code: z.string(),
  message: z.string(),
  asks: askSchema.optional(),
  findings: z
    .array(explainedFindingSchema)
    .optional()
    .describe("The reject rules that refused a save."),
  reference: z.string().optional().describe("For an unexpected failure: it matches a log entry."),
});
export type Failure = z.infer<typeof failureSchema>;

export const JOB_STATUSES = ["queued", "running", "done", "failed"] as const;

export const jobSchema = z.object({
  id: z.string(),
  survey: z.string().nullable(),
  task: taskSchema,
  status: z.enum(JOB_STATUSES),
  progress: progressSchema.nullable(),
  result: jobResultSchema.nullable(),
  failure: failureSchema.nullable(),
  requestedBy: z.string(),
  requestedAt: z.string(),
  finishedAt: z.string().nullable(),
});
export type Job = z.infer<typeof jobSchema>;

export function isFinished(job: Pick<Job, "status">): boolean {
  return job.status === "done" || job.status === "failed";
}

/** Whether a task sends an extract in earnest, and not as a trial. */
export function isExtract(task: Task): boolean {
  return task.kind === "submit" && task.request.type === "extract" && !task.request.trial;
}
