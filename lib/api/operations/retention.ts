import { z } from "zod";
import { seenSchema } from "@/lib/domain/editing/seen";
import { jobSchemaOf } from "@/lib/domain/job";
import { holdReasonSchema, retainedSurveySchema } from "@/lib/domain/retention";
import { inSurvey, nothing, operation } from "../operation";

export const listRetention = operation({
  method: "GET",
  path: "/retention",
  summary: "How long each survey of the caller's districts must be kept, the oldest first",
  permission: "administer",
  input: nothing,
  output: z.array(retainedSurveySchema),
});

export const setHold = operation({
  method: "PUT",
  path: "/surveys/{survey}/hold",
  summary: "Keep a survey from being destroyed, or with null lift that",
  permission: "administer",
  input: inSurvey.extend({ reason: holdReasonSchema.nullable(), seen: seenSchema("The hold") }),
  output: nothing,
});

export const destroySurvey = operation({
  method: "POST",
  path: "/surveys/{survey}/destruction",
  summary: "Destroy a survey that is past its five years, with its uploads and reports",
  permission: "administer",
  input: inSurvey.extend({ confirmation: z.string().describe("The survey's key, once more.") }),
  output: jobSchemaOf("destroy"),
});
