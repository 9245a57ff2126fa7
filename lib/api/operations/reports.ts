import { z } from "zod";
import { explainedFindingSchema } from "@/lib/domain/correction";
import { jobSchemaOf, REPORT_OCCASIONS, reportRequestSchema } from "@/lib/domain/job";
import { reportKindSchema, reportScreenSchema } from "@/lib/domain/report-kind";
import { SUBMISSION_TYPES } from "@/lib/domain/submission";
import { totalsSchema } from "@/lib/domain/submission";
import { RULE_KINDS } from "@/lib/engine/edition";
import { OUTPUT_ENCODINGS } from "@/lib/intake/write-records";
import { LISTING_FORMS, LISTINGS } from "@/lib/reports/report";
import { FILE, flag, inSurvey, nothing, operation, serial } from "../operation";

/** The API has always called a report's kind its `role`. */
export const kindOfReport = z.string().describe("A kind's id, as /report-kinds gives them.");
const encoding = z
  .enum(OUTPUT_ENCODINGS)
  .optional()
  .describe("For a file of records. By default Windows-1252, or UTF-8 if a name needs it.");
const probe = flag
  .default(false)
  .describe("Sends no file. Answers 204 if it would have any record, and otherwise refuses.");
export const ofReport = inSurvey.extend({
  report: z
    .string()
    .describe(
      "A report's id, a format's id for its records as they stand now, or `survey` for a kind that is about the whole survey.",
    ),
});

export const reportSchema = z.object({
  id: z.number(),
  format: z.string(),
  formatName: z.string(),
  occasion: z.enum(REPORT_OCCASIONS),
  school: z.string().nullable(),
  createdBy: z.string(),
  createdAt: z.string(),
  dataSets: z.array(
    z.object({
      role: kindOfReport,
      name: z.string(),
      title: z.string(),
      screen: reportScreenSchema.optional(),
    }),
  ),
});

export const listReportKinds = operation({
  method: "GET",
  path: "/report-kinds",
  summary: "Every kind of report and file",
  permission: "view",
  input: nothing,
  output: z.array(reportKindSchema),
});

export const listReports = operation({
  method: "GET",
  path: "/surveys/{survey}/reports",
  summary: "Every version of the survey's reports and files, newest first",
  permission: "view",
  input: inSurvey,
  output: z.array(reportSchema),
});

export const requestReports = operation({
  method: "POST",
  path: "/surveys/{survey}/report-requests",
  summary: "Have reports made from the stored records",
  permission: "request-reports",
  input: inSurvey.extend(reportRequestSchema.shape),
  output: jobSchemaOf("report"),
});

export const listReportRequests = operation({
  method: "GET",
  path: "/surveys/{survey}/report-requests",
  summary: "Recent report requests, newest first",
  permission: "request-reports",
  input: inSurvey,
  output: z.array(jobSchemaOf("report")),
});

export const downloadReport = operation({
  method: "GET",
  path: "/surveys/{survey}/reports/{report}/{role}",
  summary:
    "A report or a file of records. Files, and unmasked reports, need the coordinator's role",
  permission: "view",
  input: ofReport.extend({
    role: kindOfReport,
    form: z.enum(LISTING_FORMS).default("txt"),
    school: z.string().optional(),
    split: flag.default(false).describe("A zip with one report for each school."),
    unmasked: flag.default(false),
    encoding,
    probe,
  }),
  output: FILE,
  files: [...LISTING_FORMS, "zip"],
});

const ofListing = ofReport.extend({ role: z.enum(LISTINGS), school: z.string().optional() });

export const getReportOutline = operation({
  method: "GET",
  path: "/surveys/{survey}/reports/{report}/{role}/outline",
  summary: "A report's legend and totals, for reading on screen",
  permission: "view",
  input: ofListing,
  output: z.object({
    title: z.string(),
    dataSet: z.string(),
    format: z.string(),
    formatName: z.string(),
    edition: z.string(),
    packVersion: z.number().optional().describe("The version of the rules that judged it."),
    covers: z.string().optional().describe("Which schools, unless it is the whole district."),
    createdAt: z.string(),
    final: z.boolean(),
    file: z
      .object({ name: z.string(), type: z.enum(SUBMISSION_TYPES), held: z.boolean() })
      .nullable(),
    legend: z.array(
      z.object({
        rule: z.string(),
        kind: z.enum(RULE_KINDS),
        title: z.string(),
        message: z.string(),
        count: z.number(),
      }),
    ),
    notChecked: z.array(z.object({ rule: z.string(), reason: z.string() })),
    schools: z.array(
      z.object({
        school: z.string(),
        name: z.string(),
        totals: totalsSchema,
        listed: z.number(),
        aggregates: z.array(explainedFindingSchema),
      }),
    ),
  }),
});

export const listReportEntries = operation({
  method: "GET",
  path: "/surveys/{survey}/reports/{report}/{role}/entries",
  summary: "A page of the records that a report lists",
  permission: "view",
  input: ofListing.extend({
    offset: serial.default(0),
    limit: serial.min(1).max(500).default(100),
  }),
  output: z.array(
    z.object({
      record: z.number().nullable().describe("Null if it was never stored."),
      line: z.number().nullable(),
      school: z.string(),
      name: z.string().nullable(),
      key: z.string(),
      maskedImage: z.string(),
      kept: z.object({ line: z.number().nullable(), maskedImage: z.string() }).nullable(),
      findings: z.array(explainedFindingSchema),
    }),
  ),
});

const ofDataSet = z.object({ name: z.string().describe("Such as DPS03.GU.F61162.Y03042.") });

export const getDataSet = operation({
  method: "GET",
  path: "/data-sets/{name}",
  summary:
    "The newest version of a data set, unmasked. A submitted data set's name gives the records now stored",
  permission: "download-files",
  input: ofDataSet.extend({
    form: z
      .enum(LISTING_FORMS)
      .optional()
      .describe("Text if left out, or the only form that the report has."),
    encoding,
  }),
  output: FILE,
  files: LISTING_FORMS,
});

export const listSurveyReports = operation({
  method: "GET",
  path: "/surveys/{survey}/survey-reports",
  summary: "The reports on the whole survey, each with the name that fetches it as a data set",
  permission: "view",
  input: inSurvey,
  output: z.array(z.object({ role: z.string(), name: z.string(), title: z.string() })),
});

export const requestDataSet = operation({
  method: "POST",
  path: "/data-sets/{name}/requests",
  summary: "Request a report by any data set name of its format. F00000 stands for every format",
  permission: "request-reports",
  input: ofDataSet.extend(reportRequestSchema.omit({ formats: true, listing: true }).shape),
  output: jobSchemaOf("report"),
});

export const listExports = operation({
  method: "GET",
  path: "/surveys/{survey}/exports",
  summary: "The copies kept of the stored records, newest first",
  permission: "submit",
  input: inSurvey,
  output: z.array(
    z.object({
      id: z.number(),
      format: z.string(),
      formatName: z.string(),
      records: z.number(),
      final: z.boolean(),
      createdBy: z.string(),
      createdAt: z.string(),
    }),
  ),
});

export const createExport = operation({
  method: "POST",
  path: "/surveys/{survey}/exports",
  summary: "Keep a copy of a format's accepted records, to send to the state",
  permission: "submit",
  input: inSurvey.extend({ format: z.string() }),
  output: jobSchemaOf("export"),
});

export const downloadExport = operation({
  method: "GET",
  path: "/surveys/{survey}/exports/{export}",
  summary:
    "An export as an initial file or, with since, as the batch that turns that earlier export into it",
  permission: "submit",
  input: inSurvey.extend({ export: serial, since: serial.optional(), encoding, probe }),
  output: FILE,
  files: ["txt", "csv"],
});
