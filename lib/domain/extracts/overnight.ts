import { z } from "zod";
import { FINDING_KINDS } from "@/lib/engine/edition";
import { lineCountsSchema } from "./extract";

/** Where a finding was put right: in the district's own system, or by a correction made here. */
export const FIXERS = ["extract", "corrections"] as const;
export type Fixer = (typeof FIXERS)[number];

const movementSchema = z.object({
  new: z.number().describe("Open, and first raised by the extract or since."),
  back: z.number().describe("Open, having been cleared and come again with the extract or since."),
  fixedByExtract: z.number(),
  fixedByCorrections: z.number().describe("By saves and bulk fixes since the extract."),
});
export type Movement = z.infer<typeof movementSchema>;

export const overnightSchema = z.object({
  extractedAt: z.string(),
  isFirst: z.boolean().describe("No file was loaded before it, so every finding is new."),
  findings: movementSchema,
  schools: z.record(z.string(), movementSchema).describe("Only those where something has moved."),
  files: z
    .object({
      formats: z.number(),
      lines: lineCountsSchema,
      fixedAtSource: z.number().describe("Corrections that retired, since the source now agrees."),
    })
    .nullable()
    .describe("Null for someone who sees only some schools."),
});
export type Overnight = z.infer<typeof overnightSchema>;

export const fixedFilterSchema = z.object({
  by: z.enum(FIXERS).default("extract"),
  school: z.string().optional(),
});
export type FixedFilter = z.infer<typeof fixedFilterSchema>;

export const fixedFindingSchema = z.object({
  cursor: z.number(),
  record: z.number().nullable().describe("Null for an aggregate, and if the record has gone."),
  name: z.string().nullable(),
  formatName: z.string(),
  school: z.string(),
  schoolName: z.string(),
  rule: z.string(),
  kind: z.enum(FINDING_KINDS),
  title: z.string(),
  fixedBy: z.string(),
  fixedAt: z.string(),
});
export type FixedFinding = z.infer<typeof fixedFindingSchema>;
