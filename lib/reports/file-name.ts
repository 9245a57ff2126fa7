import { dataSetNameOrOwn } from "@/lib/engine/data-set-name";
import type { Format } from "@/lib/engine/edition";
import type { SurveyId } from "@/lib/engine/survey-context";

export function reportFileName(survey: SurveyId, format: Format, kind: string): string {
  return safeFileName(dataSetNameOrOwn(survey, format, kind));
}

/** A name that is one path segment on any system, whatever a record or a pack put into it. */
export function safeFileName(name: string): string {
  return name.replace(/[^A-Za-z0-9.-]/g, "_");
}
