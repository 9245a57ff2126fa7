import { z } from "zod";
import { VERDICTS, type StateVerdict } from "./state-file";

export const VERDICT_NAMES: Record<StateVerdict, string> = {
  rejected: "Rejected by the state",
  duplicate: "Returned by the state as a duplicate",
  "already-held": "Refused by the state, which already held its key",
  "not-held": "Refused by the state, which did not hold its key",
  invalid: "Failed a validation at the state",
};

/** What has come of a line, here. */
export const LINE_OUTCOMES = ["misfit", "no-record", "open", "changed", "gone", "settled"] as const;
export type LineOutcome = (typeof LINE_OUTCOMES)[number];

export const LINE_OUTCOME_NAMES: Record<LineOutcome, string> = {
  misfit: "Does not fit the layout",
  "no-record": "Matches no record",
  open: "In the work queue",
  changed: "The record has other values",
  gone: "The record has gone",
  settled: "No longer open",
};

export const errorLineSchema = z.object({
  line: z.number(),
  outcome: z.enum(LINE_OUTCOMES),
  record: z.number().nullable().describe("Null if none had its key, or that one has gone."),
  name: z.string().nullable(),
  key: z.string(),
  school: z.string(),
  verdict: z.enum(VERDICTS),
  rules: z.array(
    z.object({ number: z.string(), title: z.string().nullable().describe("Null if we lack it.") }),
  ),
  maskedImage: z.string().nullable().describe("Given where there is no record to open."),
});
export type ErrorFileLine = z.infer<typeof errorLineSchema>;
