import { z } from "zod";
import { fieldChangeSchema } from "../extracts/clash";
import { NO_SCHOOL } from "../workbench";
import { AGREEMENT_NAMES, AGREEMENTS } from "./reconciliation";

/** What is behind each count of a reconciliation, and of the next file. */
export const RECORD_SETS = [
  ...AGREEMENTS,
  "accepted",
  "added",
  "changed",
  "deleted",
  "rejectedAgain",
] as const;
export type RecordSet = (typeof RECORD_SETS)[number];

export const RECORD_SET_NAMES: Record<RecordSet, string> = {
  ...AGREEMENT_NAMES,
  accepted: "Every accepted record",
  added: "Adds in the next batch",
  changed: "Changes in the next batch",
  deleted: "Deletes in the next batch",
  rejectedAgain: "Unchanged since the state rejected them",
};

export const comparisonFilterSchema = z.object({
  set: z.enum(RECORD_SETS),
  format: z.string().optional(),
  school: z.string().optional().describe(`A school's number, or "${NO_SCHOOL}".`),
});
export type ComparisonFilter = z.infer<typeof comparisonFilterSchema>;

/** A record of ours or of the state's, set against the other's. It is masked. */
export const comparedRecordSchema = z.object({
  cursor: z.string(),
  agreement: z.enum(AGREEMENTS),
  record: z.number().nullable().describe("Null for one that only the state has."),
  format: z.string(),
  formatName: z.string(),
  school: z.string(),
  schoolName: z.string(),
  name: z.string().nullable(),
  key: z.string(),
  fields: z.array(fieldChangeSchema).describe("From the state's value to ours."),
  isUnsure: z.boolean().describe("The state has the key, and has not said with which values."),
  fte: z
    .object({ ours: z.number(), state: z.number() })
    .nullable()
    .describe("In ten-thousandths. Null for a format that earns none."),
});
export type ComparedRecord = z.infer<typeof comparedRecordSchema>;
