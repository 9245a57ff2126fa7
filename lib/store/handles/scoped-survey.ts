import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Survey } from "./survey";

/** A survey with its rules, and the schools that its reader may see. */
export interface ScopedSurvey {
  readonly survey: Survey;
  readonly rules: SurveyRules;
  readonly scope: SchoolScope;
}
