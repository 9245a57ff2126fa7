import { z } from "zod";
import { fieldChangeSchema } from "../extracts/clash";
import { AGREEMENTS } from "./reconciliation";

/** The events of a record's timeline that passed between the district and the state. */
export const STATE_EVENTS = [
  "sent",
  "not-received",
  "rejected-by-state",
  "flagged-by-state",
  "held-by-state",
] as const;
export type StateEvent = (typeof STATE_EVENTS)[number];

export const recordAtStateSchema = z.object({
  standing: z
    .enum(AGREEMENTS)
    .describe("A record that is not accepted here is notSent or, for its key, onlyAtState."),
  isAwaited: z.boolean().describe("It has gone in a file that the state has not answered."),
  holds: z
    .enum(["nothing", "known", "unknown"])
    .describe("unknown: the state has its key, and has not said with which values."),
  fields: z.array(fieldChangeSchema).describe("From the state's value to ours."),
  fte: z.object({ ours: z.number(), state: z.number() }).describe("In ten-thousandths."),
});
export type RecordAtState = z.infer<typeof recordAtStateSchema>;
