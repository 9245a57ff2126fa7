import { z } from "zod";
import { bulkFixSchema } from "@/lib/domain/correction";
import { seenSchema } from "@/lib/domain/editing/seen";
import { inSurvey, nothing, operation } from "../operation";

const mistakeSchema = bulkFixSchema.pick({ format: true, rule: true, field: true, sent: true });
const seen = seenSchema("The fix");
const automatic = z.boolean().describe("It applies by itself after each extract that is loaded.");

export const listAllSavedFixes = operation({
  method: "GET",
  path: "/surveys/{survey}/saved-fixes/all",
  summary: "Every bulk fix that the survey's district has saved",
  permission: "coordinate",
  input: inSurvey,
  output: z.array(
    mistakeSchema.extend({
      value: z.string(),
      formatName: z.string(),
      fieldName: z.string(),
      automatic,
      savedBy: z.string(),
      savedAt: z.string(),
    }),
  ),
});

export const setFixAutomatic = operation({
  method: "PUT",
  path: "/surveys/{survey}/saved-fixes",
  summary: "Have a saved fix apply by itself after each of the district's extracts, or stop that",
  permission: "coordinate",
  input: inSurvey.extend(mistakeSchema.shape).extend({ automatic, seen }),
  output: nothing,
});

export const removeSavedFix = operation({
  method: "DELETE",
  path: "/surveys/{survey}/saved-fixes",
  summary: "Remove a saved fix. What it has corrected stays corrected",
  permission: "coordinate",
  input: inSurvey.extend(mistakeSchema.shape).extend({ sent: z.string().default(""), seen }),
  output: nothing,
});
