import { z } from "zod";
import {
  amountSchema,
  FTE_DIMENSIONS,
  fteAtRiskSchema,
  fteFilterSchema,
  fteRecordSchema,
  fteSliceSchema,
  fteTotalsSchema,
  riskSchema,
} from "@/lib/domain/fte";
import {
  coursesSchema,
  SCHEDULE_SUBJECTS,
  scheduleMatchSchema,
  scheduleViewSchema,
} from "@/lib/domain/schedule";
import { tabularPageSchema } from "@/lib/domain/tabular-page";
import { inSurvey, operation, serial } from "../operation";
import { kindOfReport, ofReport } from "./reports";

const ofRecord = inSurvey.extend({ record: serial });
const typed = z.string().trim().max(80).default("");

export const tabularPosition = {
  table: serial.optional().describe("Counted from 0. The last, which sums up, if left out."),
  offset: serial.default(0),
};

export const getFteAtRisk = operation({
  method: "GET",
  path: "/surveys/{survey}/fte/at-risk",
  summary: "The FTE and dollars that errors put at risk, by school and by rule",
  permission: "view",
  input: inSurvey,
  output: fteAtRiskSchema,
});

export const getFteTotals = operation({
  method: "GET",
  path: "/surveys/{survey}/fte",
  summary: "Weighted and unweighted FTE by school, program or grade",
  permission: "view",
  input: inSurvey
    .extend(fteSliceSchema.shape)
    .extend({ by: z.enum(FTE_DIMENSIONS).default("school") }),
  output: fteTotalsSchema,
});

export const listFteRecords = operation({
  method: "GET",
  path: "/surveys/{survey}/fte/records",
  summary: "A page of the records behind a figure of FTE",
  permission: "view",
  input: inSurvey.extend(fteFilterSchema.shape).extend({
    after: serial.default(0).describe("The last record of the page before."),
    limit: serial.min(1).max(500).default(100),
  }),
  output: z.array(fteRecordSchema),
});

export const getRecordFunding = operation({
  method: "GET",
  path: "/surveys/{survey}/records/{record}/funding",
  summary: "Whether a record's FTE is pending or nulled, and what its errors put at risk",
  permission: "view",
  input: ofRecord,
  output: z.object({
    isClosed: z.boolean(),
    risk: riskSchema.extend({ fte: z.number() }).nullable(),
    stake: amountSchema.nullable(),
    hasSchedule: z.boolean(),
    hasRoster: z.boolean(),
  }),
});

export const getSchedule = operation({
  method: "GET",
  path: "/surveys/{survey}/records/{record}/schedule",
  summary: "The classes that the record's person takes or teaches, with their FTE",
  permission: "view",
  input: ofRecord,
  output: scheduleViewSchema,
});

export const getRoster = operation({
  method: "GET",
  path: "/surveys/{survey}/records/{record}/roster",
  summary: "The teachers and students of the record's class",
  permission: "view",
  input: ofRecord,
  output: scheduleViewSchema,
});

export const findSchedules = operation({
  method: "POST",
  path: "/surveys/{survey}/schedules/search",
  summary: "Find students, teachers or classes. A POST keeps identifiers out of addresses",
  permission: "view",
  input: inSurvey.extend({
    of: z.enum(SCHEDULE_SUBJECTS),
    text: typed.describe("The start of a name or identifier or, for a class, of a course number."),
    school: z.string().optional(),
  }),
  output: z.object({ matches: z.array(scheduleMatchSchema), hasMore: z.boolean() }),
});

export const findCourses = operation({
  method: "GET",
  path: "/surveys/{survey}/courses",
  summary: "Course numbers and names, from the reference files of the survey's year",
  permission: "view",
  input: inSurvey.extend({ text: typed.describe("The start of a number, or words of a title.") }),
  output: coursesSchema,
});

export const getFteReportPage = operation({
  method: "GET",
  path: "/surveys/{survey}/reports/{report}/{role}/rows",
  summary: "A page of a report of figures, for reading on screen",
  permission: "view",
  input: ofReport.extend({
    role: kindOfReport,
    school: z.string().optional(),
    ...tabularPosition,
  }),
  output: tabularPageSchema,
});
