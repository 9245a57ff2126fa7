import { declareEmpty } from "@/lib/cycle/loading/declare-empty";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import type { Perform } from "../perform-task";

export const perform: Perform<"declare-empty"> = (survey, { format }, performer) =>
  changeForJob(survey, performer, { method: "initial", summary: "Declaration" }, (writer) => {
    declareEmpty(writer, format);
    return {};
  });
