import { exportRecords } from "@/lib/cycle/transmitting/export-records";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import type { Perform } from "../perform-task";

export const perform: Perform<"export"> = (survey, { format }, performer) => {
  const summary = `Exported ${survey.rules().edition(format).format.name}`;
  return changeForJob(survey, performer, { method: "system", summary }, (writer) => ({
    export: exportRecords(writer, format),
  }));
};
