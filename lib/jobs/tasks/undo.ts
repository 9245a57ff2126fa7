import { undoChange } from "@/lib/cycle/correcting/undo-change";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import type { Perform } from "../perform-task";

export const perform: Perform<"undo"> = (survey, { change, scope }, performer) =>
  changeForJob(survey, performer, { method: "undo", summary: "Undo" }, (writer) => ({
    change: undoChange(writer, change, scope),
  }));
