import { z } from "zod";
import { FINDING_KINDS } from "@/lib/engine/edition";
import { cycleStateSchema } from "./calendar";
import { countsSchema } from "./counts";
import { lateExtractSchema } from "./extracts/late-extract";
import { destructionSchema } from "./retention";
import { APPROVAL_KINDS, totalsSchema } from "./submission";

const personSchema = z.object({ id: z.string(), name: z.string() });

const admissionSchema = z.object({
  refusal: z.string().optional().describe("Why such a file cannot be sent now."),
  needs: z.enum(APPROVAL_KINDS).optional().describe("The approval that would allow it."),
});

export const formatStatusSchema = z.object({
  format: z.string(),
  name: z.string(),
  edition: z.string(),
  state: z.enum(["awaited", "held", "loaded", "nothing-to-report"]),
  counts: countsSchema,
  exceptions: z.number().describe("Records that have an open exception, as its report lists them."),
  initial: z
    .object({
      submission: z.number(),
      held: z.boolean(),
      totals: totalsSchema,
      isExtract: z.boolean(),
    })
    .nullable()
    .describe("The latest initial file or extract. Null for someone who sees only some schools."),
  previousRecords: z
    .number()
    .nullable()
    .describe("Accepted in the district's previous survey of this format."),
  corrections: z.number().describe("Records that differ from the files sent, by on-line change."),
  notChecked: z.array(
    z.object({ rule: z.string(), title: z.string(), reason: z.string(), partly: z.boolean() }),
  ),
  provisional: z.array(z.string()),
  localLayout: z.boolean().describe("Its layout and rules are Editcycle's own, not the state's."),
  admission: z.object({
    initial: admissionSchema,
    batch: admissionSchema,
    extract: admissionSchema,
  }),
});
export type FormatStatus = z.infer<typeof formatStatusSchema>;

export const schoolStatusSchema = z.object({
  school: z.string(),
  name: z.string(),
  isListed: z
    .boolean()
    .describe("False for a number that the school file lacks, and for no school."),
  counts: countsSchema,
  byFormat: z.record(z.string(), countsSchema),
  aggregates: z.number(),
  assignee: personSchema.nullable(),
});
export type SchoolStatus = z.infer<typeof schoolStatusSchema>;

export const ruleCountSchema = z.object({
  format: z.string(),
  formatName: z.string(),
  rule: z.string(),
  kind: z.enum(FINDING_KINDS),
  title: z.string(),
  count: z.number(),
  schools: z.number(),
  hasFields: z.boolean().describe("False for a rule of the state's whose fields are not known."),
  assignee: personSchema.nullable(),
});
export type RuleCount = z.infer<typeof ruleCountSchema>;

export const surveySummarySchema = z.object({
  key: z.string(),
  district: z.string(),
  districtName: z.string(),
  year: z.string(),
  survey: z.string(),
  cycle: cycleStateSchema,
  counts: countsSchema,
  returned: z
    .number()
    .describe("Open errors that only the state has raised. They are in no count."),
  formatsArrived: z.number(),
  formatsHeld: z.number(),
  hasSchedules: z.boolean().describe("A format that has arrived puts people in classes."),
  hasFte: z.boolean().describe("A format that has arrived claims FTE."),
  destruction: destructionSchema.nullable().describe("Set once its records have been destroyed."),
  signOff: z
    .object({
      note: z.string(),
      errorsOpen: z.number(),
      signedBy: z.string(),
      signedAt: z.string(),
      changedSince: z.boolean(),
    })
    .nullable(),
});
export type SurveySummary = z.infer<typeof surveySummarySchema>;

export const dashboardSchema = surveySummarySchema.extend({
  lateExtract: lateExtractSchema.nullable().describe("Set while an extract is overdue."),
  formats: z.array(formatStatusSchema),
  heldExtract: z
    .object({ submittedAt: z.string(), formatNames: z.array(z.string()) })
    .nullable()
    .describe("An extract that the brake holds, with the formats that would lose records."),
  schools: z.array(schoolStatusSchema),
  rules: z.array(ruleCountSchema),
  trend: z
    .array(z.object({ day: z.string(), errors: z.number() }))
    .describe("Records in error at the end of each day."),
  hasExtract: z.boolean().describe("An extract is in force."),
  previousSurvey: z.string().nullable(),
});
export type Dashboard = z.infer<typeof dashboardSchema>;

/** False where records belong to the district as a whole, as in finance. */
export function hasSchools({ schools }: { schools: readonly { school: string }[] }): boolean {
  return schools.some(({ school }) => school !== "");
}

/** Of surveys listed latest first, the one that someone has most likely come to work on. */
export function likeliestSurvey(surveys: readonly SurveySummary[]): SurveySummary | undefined {
  const started = surveys.filter(
    ({ formatsArrived, formatsHeld }) => formatsArrived + formatsHeld > 0,
  );
  return started.find(({ cycle }) => cycle.phase === "open") ?? started[0] ?? surveys[0];
}
