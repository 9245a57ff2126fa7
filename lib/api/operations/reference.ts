import { z } from "zod";
import { seenSchema } from "@/lib/domain/editing/seen";
import { yearSchema } from "@/lib/domain/survey-key";
import { TOPICS } from "@/lib/domain/topics";
import { type Edition } from "@/lib/engine/edition";
import { COMPONENTS } from "@/lib/engine/state-profile";
import type { Table } from "@/lib/engine/table";
import { FILE, nothing, operation, serial } from "../operation";

export const listFormats = operation({
  method: "GET",
  path: "/formats",
  summary: "The reporting formats, and the years in which each has an edition",
  permission: "view",
  reads: "formats",
  input: z.object({
    year: yearSchema.optional().describe("Names each format as it was called in this year."),
  }),
  output: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      component: z.enum(COMPONENTS),
      dataSets: z.record(z.string(), z.string()),
      screens: z.array(z.string()).optional(),
      editions: z.array(z.string()),
    }),
  ),
});

const ofEdition = z.object({ format: z.string(), year: yearSchema });

export const getEdition = operation({
  method: "GET",
  path: "/formats/{format}/{year}",
  summary: "The layout and rules in force in a year, with the tables that they use",
  permission: "view",
  reads: "formats",
  input: ofEdition.extend({
    version: serial.min(1).optional().describe("Of the rules. The active one, if left out."),
  }),
  output: z.object({ edition: z.custom<Edition>(), tables: z.array(z.custom<Table>()) }),
});

export const downloadTemplate = operation({
  method: "GET",
  path: "/formats/{format}/{year}/template",
  summary: "An empty spreadsheet with the format's columns",
  permission: "view",
  input: ofEdition.extend({ form: z.enum(["xlsx", "csv"]).default("xlsx") }),
  output: FILE,
  files: ["xlsx", "csv"],
});

export const listDistricts = operation({
  method: "GET",
  path: "/districts",
  summary: "District numbers and names",
  permission: "view",
  input: nothing,
  output: z.array(z.object({ district: z.string(), name: z.string() })),
});

export const listSchools = operation({
  method: "GET",
  path: "/districts/{district}/schools",
  summary: "A district's schools on the school file",
  permission: "view",
  input: z.object({ district: z.string(), year: yearSchema.optional() }),
  output: z.array(z.object({ school: z.string(), name: z.string() })),
});

export const listReferenceFiles = operation({
  method: "GET",
  path: "/reference-files",
  summary:
    "Each table that a year's rules use: whether it is supplied, built in or missing, and the rules that wait on it",
  permission: "administer",
  input: z.object({ year: yearSchema }),
  output: z.array(
    z.object({
      table: z.string(),
      name: z.string(),
      personal: z.boolean().describe("Its rows identify people, and never leave the server."),
      headings: z.array(z.string()),
      lacking: z.array(z.string()).describe("Optional columns that its rows do not have."),
      state: z.enum(["supplied", "built-in", "provisional", "missing"]),
      rows: z.number(),
      remark: z.string().nullable(),
      supplied: z
        .object({
          fileName: z.string(),
          year: z.string().nullable(),
          importedBy: z.string(),
          importedAt: z.string(),
        })
        .nullable(),
      rules: z.array(
        z.object({
          format: z.string(),
          formatName: z.string(),
          numbers: z.array(z.string()),
          waiting: z.array(z.string()),
        }),
      ),
    }),
  ),
});

export const importReferenceFile = operation({
  method: "PUT",
  path: "/reference-files/{table}",
  summary:
    "Import an uploaded file as a table and judge open surveys again, or preview how it differs",
  permission: "configure",
  changes: TOPICS,
  input: z.object({
    table: z.string(),
    upload: z.string(),
    year: yearSchema
      .nullable()
      .default(null)
      .describe("Null: for every year that has no file of its own."),
    preview: z.boolean().default(false),
    seen: seenSchema("What the preview said that it `replaces`"),
  }),
  output: z.object({
    rows: z.number(),
    added: z.number(),
    changed: z.number(),
    removed: z.number(),
    replaces: z
      .object({ id: z.number() })
      .nullable()
      .describe("The import that it is compared with."),
    examples: z.array(z.string()).describe("Some of the differences. None for a personal table."),
    notes: z.array(z.string()),
  }),
});
