import type { Survey } from "../handles/survey";

/** Zero if the survey has never been changed. */
export function latestChangeId(survey: Survey): number {
  return survey.statement<number>("select max(id) from changes").pluck().get() ?? 0;
}
