import { finishDestruction } from "@/lib/cycle/closing/destroy-survey";
import type { Perform } from "../perform-task";

export const perform: Perform<"finish-destruction"> = (survey, _task, { author }) => {
  finishDestruction(survey, author);
  return Promise.resolve({});
};
