import { z } from "zod";
import { dashboardSchema, surveySummarySchema } from "@/lib/domain/dashboard";
import { seenSchema } from "@/lib/domain/editing/seen";
import { jobSchema } from "@/lib/domain/job";
import { changedSchema } from "@/lib/domain/topics";
import { inSurvey, nothing, operation, serial } from "../operation";

export const listSurveys = operation({
  method: "GET",
  path: "/surveys",
  summary: "The surveys that the caller may see, the latest first",
  permission: "view",
  input: nothing,
  output: z.array(surveySummarySchema),
});

export const getDashboard = operation({
  method: "GET",
  path: "/surveys/{survey}",
  summary: "A survey's state, by format, school and rule",
  permission: "view",
  input: inSurvey,
  output: dashboardSchema,
});

export const getSurveyState = operation({
  method: "GET",
  path: "/surveys/{survey}/state",
  summary: "A survey's cycle and totals, without the dashboard's detail",
  permission: "view",
  input: inSurvey,
  output: surveySummarySchema,
});

export const listCodeTables = operation({
  method: "GET",
  path: "/surveys/{survey}/codes",
  summary: "The codes and names in the tables that a survey's fields use",
  permission: "view",
  reads: "survey",
  input: inSurvey,
  output: z.array(
    z.object({
      table: z.string(),
      name: z.string(),
      source: z.string().nullable().describe("Where the rows come from. Null if there are none."),
      codes: z.array(z.object({ code: z.string(), meaning: z.string() })),
    }),
  ),
});

export const getActivity = operation({
  method: "GET",
  path: "/surveys/{survey}/activity",
  summary: "A number that rises with every change to the survey, and what is being processed",
  permission: "view",
  reads: "activity",
  input: inSurvey.extend({ since: serial.optional().describe("A revision seen earlier.") }),
  output: z.object({
    revision: z.number(),
    working: z.string().nullable(),
    changed: changedSchema.optional().describe("What has changed after `since`, if that is given."),
  }),
});

export const listJobs = operation({
  method: "GET",
  path: "/surveys/{survey}/jobs",
  summary: "The survey's recent jobs, newest first",
  permission: "coordinate",
  input: inSurvey,
  output: z.array(jobSchema),
});

export const getJob = operation({
  method: "GET",
  path: "/jobs/{job}",
  summary: "A job's progress or result. Ask again until its status is done or failed",
  permission: "view",
  input: z.object({ job: z.string() }),
  output: jobSchema,
});

export const signOffSurvey = operation({
  method: "POST",
  path: "/surveys/{survey}/sign-offs",
  summary: "Record that the coordinator has signed the survey off",
  permission: "coordinate",
  input: inSurvey.extend({ note: z.string().trim().max(1000).default("") }),
  output: nothing,
});

export const listAssignees = operation({
  method: "GET",
  path: "/surveys/{survey}/assignees",
  summary: "The people to whom the district's schools and rules can be assigned",
  permission: "view",
  reads: "installation",
  input: inSurvey,
  output: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      schools: z.array(z.string()).readonly().nullable(),
    }),
  ),
});

export const setAssignment = operation({
  method: "PUT",
  path: "/surveys/{survey}/assignments",
  summary: "Assign a school or a rule to someone, or to nobody",
  permission: "coordinate",
  changes: ["activity"],
  input: inSurvey.extend({
    subject: z
      .string()
      .min(1)
      .max(80)
      .describe("A school's number, or a format and rule such as staff-payroll:34."),
    user: z.string().nullable(),
    seen: seenSchema("The assignee"),
  }),
  output: nothing,
});
