import { refreshSurvey, staysClosed } from "@/lib/cycle/closing/close-cycle";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import type { Perform } from "../perform-task";

/** Brings a survey into line with the calendar and the reference files, and closes it if due. */
export const perform: Perform<"refresh"> = (survey, _task, performer) => {
  if (staysClosed(survey)) return Promise.resolve({ reports: [] });
  return changeForJob(
    survey,
    performer,
    { method: "system", summary: "Revalidated the survey" },
    (writer) => ({ reports: refreshSurvey(writer) }),
  );
};
