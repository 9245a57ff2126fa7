import { produceReports } from "@/lib/cycle/reporting/produce-reports";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import type { Perform } from "../perform-task";

export const perform: Perform<"report"> = (survey, { request }, performer) =>
  changeForJob(
    survey,
    performer,
    { method: "system", summary: "Produced reports on request" },
    (writer) => ({ reports: produceReports(writer, request, "request") }),
  );
