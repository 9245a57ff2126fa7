import { destroySurvey } from "@/lib/cycle/closing/destroy-survey";
import type { Perform } from "../perform-task";

export const perform: Perform<"destroy"> = (survey, _task, { author }) => {
  destroySurvey(survey, author);
  return Promise.resolve({});
};
