import { z } from "zod";
import { askSchema, readOptionsSchema } from "@/lib/intake/read-options";
import { inputFaultSchema } from "./input-fault";
import { calendarEntrySchema } from "./calendar";
import { bulkFixSchema, changeResultSchema, explainedFindingSchema } from "./correction";
import { rollbackSchema } from "./extracts/extract";
import { FTE_OPTIONS } from "./fte-option";
import { surveyEffectSchema } from "./rulebook";
import { COMPARISONS } from "./state/snapshot";
import { FATES, returnedFileSchema, stateFileSchema } from "./state/state-file";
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
  listing: z
    .string()
    .optional()
    .describe("Make only this kind of report: one that is made by name, such as a class listing."),
  fte: z
    .enum(FTE_OPTIONS)
    .optional()
    .describe("For a class listing: all students, or those with less or more than 0.5 FTE."),
});
export type ReportRequest = z.infer<typeof reportRequestSchema>;

const scopeSchema = z.array(z.string()).readonly().nullable();

const nothing = z.object({});
const reports = z.object({ reports: z.array(z.number()) });
const changed = z.object({ change: changeResultSchema });
const exchanged = z.object({ stateFiles: z.array(stateFileSchema) });

interface TaskDescription {
  title: string;
  /** What a clerk whose save is waiting is told. Null if the task does not take the write lock. */
  holdsUpSaves: string | null;
  /** The task's members, other than `kind`. */
  input: z.ZodRawShape;
  /** Tasks that give a member the same name must give it the same meaning. */
  result: z.ZodObject;
}

/** Every kind of work for a worker. Each is performed by the file of its name in `lib/jobs/tasks`. */
export const TASKS = {
  inspect: {
    title: "Reading a file",
    holdsUpSaves: null,
    input: { upload: z.string(), stated: identitySchema, options: readOptionsSchema },
    result: z.object({ inspected: z.array(inspectedFileSchema) }),
  },
  submit: {
    title: "Submission",
    holdsUpSaves: "A file is being processed",
    input: { request: submissionRequestSchema },
    result: z.object({
      files: z.array(fileOutcomeSchema),
      trialDocument: z
        .string()
        .optional()
        .describe("The upload that holds a trial extract's findings for a day."),
    }),
  },
  rollback: {
    title: "Taking back an extract",
    holdsUpSaves: "An extract is being taken back",
    input: { change: z.number().optional() },
    result: z.object({ rollback: rollbackSchema }),
  },
  transmit: {
    title: "Transmission",
    holdsUpSaves: "A transmission is being recorded",
    input: {
      formats: z.array(z.string()).optional().describe("Every format, if left out."),
      deliver: z
        .boolean()
        .optional()
        .describe("Deliver the files to the district's SFTP destination."),
    },
    result: exchanged,
  },
  deliver: {
    title: "Delivery",
    holdsUpSaves: "A delivery is being recorded",
    input: { files: z.array(z.number().int()).optional().describe("All that wait, if left out.") },
    result: exchanged,
  },
  collect: {
    title: "Collecting the state's answers",
    holdsUpSaves: null,
    input: { district: z.string(), retry: z.boolean() },
    result: nothing,
  },
  "mark-sent": {
    title: "Marking a transmission",
    holdsUpSaves: "A transmission is being marked",
    input: {
      files: z.array(z.number().int()).min(1),
      fate: z.enum(FATES).nullable().describe("Null if the state loaded them after all."),
    },
    result: exchanged,
  },
  "read-answers": {
    title: "The state's answer",
    holdsUpSaves: "The state's answer is being stored",
    input: { files: z.array(returnedFileSchema).min(1) },
    result: exchanged,
  },
  "compare-snapshots": {
    title: "Comparison of snapshots",
    holdsUpSaves: "A comparison is being stored",
    input: { comparison: z.enum(COMPARISONS) },
    result: nothing,
  },
  report: {
    title: "Report request",
    holdsUpSaves: "Reports are being made",
    input: { request: reportRequestSchema },
    result: reports,
  },
  "bulk-fix": {
    title: "Bulk fix",
    holdsUpSaves: "A bulk fix is running",
    input: { fix: bulkFixSchema, scope: scopeSchema, remember: z.boolean().optional() },
    result: changed,
  },
  undo: {
    title: "Undo",
    holdsUpSaves: "A change is being undone",
    input: { change: z.number(), scope: scopeSchema },
    result: changed,
  },
  "weekend-reports": {
    title: "Weekend reports",
    holdsUpSaves: "The weekend reports are being made",
    input: {},
    result: reports,
  },
  destroy: {
    title: "Destruction",
    holdsUpSaves: "The survey is being destroyed",
    input: {},
    result: nothing,
  },
  "finish-destruction": {
    title: "Finishing a destruction",
    holdsUpSaves: "The survey is being destroyed",
    input: {},
    result: nothing,
  },
  export: {
    title: "Export",
    holdsUpSaves: "Records are being exported",
    input: { format: z.string() },
    result: z.object({ export: z.number() }),
  },
  "declare-empty": {
    title: "Nothing to report",
    holdsUpSaves: "A format is being declared to have nothing to report",
    input: { format: z.string() },
    result: nothing,
  },
  refresh: {
    title: "Revalidation",
    holdsUpSaves: "The survey is being checked against new dates or reference data",
    input: {},
    result: reports,
  },
  "adopt-rules": {
    title: "Taking up new rules",
    holdsUpSaves: "New rules are being applied",
    input: {},
    result: z.object({ effect: surveyEffectSchema.optional() }),
  },
  "preview-rules": {
    title: "Preview of draft rules",
    holdsUpSaves: null,
    input: {},
    result: z.object({ effect: surveyEffectSchema }),
  },
  "preview-dates": {
    title: "Preview of new dates",
    holdsUpSaves: null,
    input: { dates: calendarEntrySchema },
    result: z.object({ effect: surveyEffectSchema }),
  },
} satisfies Record<string, TaskDescription>;

export type TaskKind = keyof typeof TASKS;
export const TASK_KINDS = Object.keys(TASKS) as TaskKind[];

/** Zod types an empty object as one that allows no member, and a task has its `kind`. */
type Members<Shape extends z.ZodRawShape> = keyof Shape extends never
  ? unknown
  : z.infer<z.ZodObject<Shape>>;

export type Task<Kind extends TaskKind = TaskKind> = {
  [Each in Kind]: { kind: Each } & Members<(typeof TASKS)[Each]["input"]>;
}[Kind];

export type JobResult<Kind extends TaskKind = TaskKind> = z.infer<(typeof TASKS)[Kind]["result"]>;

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
  faults: z
    .array(inputFaultSchema)
    .optional()
    .describe("What is wrong with each member of the input."),
  findings: z
    .array(explainedFindingSchema)
    .optional()
    .describe("The reject rules that refused a save."),
  stored: z
    .record(z.string(), z.unknown())
    .nullable()
    .optional()
    .describe(
      "For an update whose `seen` is out of date: those members now, or null if it has gone.",
    ),
  reference: z.string().optional().describe("For an unexpected failure: it matches a log entry."),
});
export type Failure = z.infer<typeof failureSchema>;

export const JOB_STATUSES = ["queued", "running", "done", "failed"] as const;

const jobStateSchema = z.object({
  id: z.string(),
  survey: z.string().nullable(),
  status: z.enum(JOB_STATUSES),
  progress: progressSchema.nullable(),
  failure: failureSchema.nullable(),
  requestedBy: z.string(),
  requestedAt: z.string(),
  finishedAt: z.string().nullable(),
});

export interface Job<Kind extends TaskKind = TaskKind> extends z.infer<typeof jobStateSchema> {
  task: Task<Kind>;
  result: JobResult<Kind> | null;
}

/**
 * A job of one of these kinds. A result does not name its task, so its schema takes the members of
 * them all: a union would match the first result that fits and drop the rest.
 */
export function jobSchemaOf<Kind extends TaskKind>(...kinds: Kind[]): z.ZodType<Job<Kind>> {
  const tasks = kinds.map((kind) => z.object({ kind: z.literal(kind), ...TASKS[kind].input }));
  const members = kinds.flatMap((kind) => Object.entries<z.ZodType>(TASKS[kind].result.shape));
  const schema: z.ZodType = jobStateSchema.extend({
    task: z.union(tasks),
    result: z.object(Object.fromEntries(members)).partial().nullable(),
  });
  return schema as z.ZodType<Job<Kind>>;
}

export const jobSchema = jobSchemaOf(...TASK_KINDS);

/** The job's result, if it has one and its task is of this kind. */
export function resultOfKind<Kind extends TaskKind>(
  kind: Kind,
  { task, result }: Pick<Job, "task" | "result">,
): JobResult<Kind> | undefined {
  return task.kind === kind && result ? (result as JobResult<Kind>) : undefined;
}

export function isFinished(job: Pick<Job, "status">): boolean {
  return job.status === "done" || job.status === "failed";
}

/** Whether a task sends an extract, other than as a trial. */
export function isExtract(task: Task): boolean {
  return task.kind === "submit" && task.request.type === "extract" && !task.request.trial;
}
