import { jobSchemaOf, TASKS } from "@/lib/domain/job";
import { districtCalendarSchema } from "@/lib/domain/state/district-calendar";
import { snapshotsSchema } from "@/lib/domain/state/snapshot";
import { inSurvey, operation } from "../operation";

export const getDistrictCalendar = operation({
  method: "GET",
  path: "/surveys/{survey}/calendar",
  summary: "The state's dates for a survey, with a countdown to the next",
  permission: "view",
  input: inSurvey,
  output: districtCalendarSchema,
});

export const listSnapshots = operation({
  method: "GET",
  path: "/surveys/{survey}/snapshots",
  summary: "The survey as first sent and as final, and the comparisons that can be made",
  permission: "view",
  input: inSurvey,
  output: snapshotsSchema,
});

export const compareSnapshots = operation({
  method: "POST",
  path: "/surveys/{survey}/snapshots/comparisons",
  summary: "Compare a snapshot with the other, or with today's records",
  permission: "submit",
  input: inSurvey.extend(TASKS["compare-snapshots"].input),
  output: jobSchemaOf("compare-snapshots"),
});
