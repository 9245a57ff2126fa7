import { produceReports } from "@/lib/cycle/reporting/produce-reports";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import type { Perform } from "../perform-task";

export const perform: Perform<"weekend-reports"> = (survey, _task, performer) =>
  changeForJob(
    survey,
    performer,
    { method: "system", summary: "Produced the weekend reports" },
    (writer) => ({ reports: produceReports(writer, { type: "report" }, "weekend") }),
  );
