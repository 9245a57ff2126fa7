import { applyBulkFix } from "@/lib/cycle/correcting/bulk-fix";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import { saveFix } from "@/lib/store/installation/saved-fixes";
import type { Perform } from "../perform-task";

export const perform: Perform<"bulk-fix"> = async (survey, { fix, scope, remember }, performer) => {
  const cause = { method: "bulk", summary: "Bulk fix", trial: fix.preview } as const;
  const result = await changeForJob(survey, performer, cause, (writer) => ({
    change: applyBulkFix(writer, fix, scope),
  }));
  if (remember && !fix.preview) saveFix(survey, fix, performer.author.name);
  return result;
};
