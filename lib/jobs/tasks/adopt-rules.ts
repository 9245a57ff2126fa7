import { adoptPacks, isBehindPacks } from "@/lib/cycle/validating/adopt-packs";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import type { Perform } from "../perform-task";

export const perform: Perform<"adopt-rules"> = (survey, _task, performer) => {
  if (!isBehindPacks(survey)) return Promise.resolve({});
  return changeForJob(survey, performer, { method: "system", summary: "New rules" }, (writer) => ({
    effect: adoptPacks(writer, survey.installation.packs.activeVersion()),
  }));
};
