import { z } from "zod";
import { changeResultSchema } from "@/lib/domain/correction";
import { MOST_CLASHES_AT_ONCE, openClashSchema } from "@/lib/domain/extracts/clash";
import { findingFilterSchema } from "@/lib/domain/workbench";
import { FILE, inSurvey, operation, serial } from "../operation";

const filtered = inSurvey.extend(findingFilterSchema.pick({ school: true, format: true }).shape);

export const listClashes = operation({
  method: "GET",
  path: "/surveys/{survey}/clashes",
  summary: "A page of the open clashes between an extract and our corrections, the oldest first",
  permission: "view",
  input: filtered.extend({
    after: serial.optional().describe("The last clash of the page before."),
    limit: serial.max(MOST_CLASHES_AT_ONCE).default(50).describe("0 gives only the total."),
  }),
  output: z.object({ total: z.number(), clashes: z.array(openClashSchema) }),
});

export const downloadClashes = operation({
  method: "GET",
  path: "/surveys/{survey}/clashes/sheet",
  summary: "Every open clash as CSV, masked, with a row to each field",
  permission: "view",
  input: filtered,
  output: FILE,
  files: ["csv"],
});

export const keepSource = operation({
  method: "POST",
  path: "/surveys/{survey}/clashes/keep-source",
  summary: "Settle clashes in the source's favour. If one is settled already, 409 and none is",
  permission: "correct",
  changes: ["activity"],
  input: inSurvey.extend({
    clashes: z
      .array(serial)
      .min(1, "Name at least one clash.")
      .max(MOST_CLASHES_AT_ONCE, `Settle at most ${MOST_CLASHES_AT_ONCE} clashes at once.`),
  }),
  output: changeResultSchema,
});

export const restoreOurs = operation({
  method: "POST",
  path: "/surveys/{survey}/clashes/{clash}/use-ours",
  summary: "Settle a clash by making our correction again, as an on-line change",
  permission: "correct",
  changes: ["activity"],
  input: inSurvey.extend({
    clash: serial,
    candidate: serial.optional().describe("For `unmatched`: the record to take our values."),
    version: serial
      .nullable()
      .default(null)
      .describe("That of the candidate, or else the clash's own, as it was listed."),
  }),
  output: changeResultSchema,
});
