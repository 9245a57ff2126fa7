import { z } from "zod";
import {
  fixedFilterSchema,
  fixedFindingSchema,
  overnightSchema,
} from "@/lib/domain/extracts/overnight";
import { trendPointSchema } from "@/lib/domain/trend";
import { findingFilterSchema } from "@/lib/domain/workbench";
import { inSurvey, operation, serial } from "../operation";

export const getOvernight = operation({
  method: "GET",
  path: "/surveys/{survey}/overnight",
  summary: "The findings that are new, fixed and back again since the last extract",
  permission: "view",
  input: inSurvey,
  output: z.object({ overnight: overnightSchema.nullable().describe("Null without an extract.") }),
});

export const listFixedFindings = operation({
  method: "GET",
  path: "/surveys/{survey}/overnight/fixed",
  summary: "A page of the findings that the last extract fixed, or that corrections have since",
  permission: "view",
  input: inSurvey
    .extend(fixedFilterSchema.shape)
    .extend({ after: serial.default(0), limit: serial.min(1).max(500).default(100) }),
  output: z.array(fixedFindingSchema),
});

export const getTrend = operation({
  method: "GET",
  path: "/surveys/{survey}/trend",
  summary: "Records in error, and FTE and dollars at risk, at the end of each day up to today",
  permission: "view",
  input: inSurvey.extend({ school: findingFilterSchema.shape.school }),
  output: z.array(trendPointSchema),
});
