import { z } from "zod";
import { CLASH_KINDS } from "./extract";

export const MOST_CLASHES_AT_ONCE = 500;

export const fieldChangeSchema = z.object({
  name: z.string(),
  before: z.string(),
  after: z.string(),
});
export type FieldChange = z.infer<typeof fieldChangeSchema>;

const clashFieldSchema = z.object({
  name: z.string(),
  base: z.string().nullable().describe("In the extract before. Null for a record added here."),
  ours: z.string().nullable().describe("As corrected. Null for a record deleted here."),
  theirs: z.string().nullable().describe("At the source now. Null if it has no such line."),
  saved: z.string().nullable().describe("Set if a later save is in force, and not the source."),
  looksAlike: z.boolean().describe("Two of these differ only where they are masked."),
});
export type ClashField = z.infer<typeof clashFieldSchema>;

const candidateSchema = z.object({
  record: z.number(),
  version: z.number(),
  name: z.string().nullable(),
  key: z.string(),
  differences: z.array(fieldChangeSchema).describe("From the line that was corrected."),
});
export type Candidate = z.infer<typeof candidateSchema>;

export const openClashSchema = z.object({
  id: z.number(),
  kind: z.enum(CLASH_KINDS),
  record: z.number().describe("The record that was corrected, which may have gone."),
  version: z.number().nullable().describe("That record's. Null if it has gone."),
  format: z.string(),
  formatName: z.string(),
  school: z.string(),
  schoolName: z.string(),
  name: z.string().nullable(),
  key: z.string(),
  ourPart: z.enum(["corrected", "added", "deleted"]).describe("What was done to it here."),
  explanation: z.string(),
  correctedBy: z.string(),
  correctedAt: z.string(),
  clashedAt: z.string(),
  fields: z.array(clashFieldSchema),
  candidates: z.array(candidateSchema).describe("For `unmatched`: the records that could be it."),
});
export type OpenClash = z.infer<typeof openClashSchema>;
