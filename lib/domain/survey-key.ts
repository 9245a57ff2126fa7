import { z } from "zod";
import { formatSchoolYear, isSchoolYear, SCHOOL_YEAR_ADVICE } from "@/lib/engine/school-year";
import type { SurveyId } from "@/lib/engine/survey-context";

export const districtSchema = z
  .string()
  .regex(/^\d{2}$/, "Write the district as two digits, such as 03.");
export const yearSchema = z.string().refine(isSchoolYear, SCHOOL_YEAR_ADVICE);
export const periodSchema = z
  .string()
  .regex(/^[1-9A-E]?$/, "Write the survey's number, such as 2.");

/** A survey as one word, for addresses and folders: `03-0304-2`. */
export function surveyKey({ district, year, survey }: SurveyId): string {
  return [district, year, survey].filter(Boolean).join("-");
}

export function parseSurveyKey(key: string): SurveyId | undefined {
  const [, district, year, survey = ""] = /^(\d{2})-(\d{4})(?:-([1-9A-E]))?$/.exec(key) ?? [];
  return district && year && isSchoolYear(year) ? { district, year, survey } : undefined;
}

/** The survey that these name, if none is missing or malformed. Finance has a blank `survey`. */
export function wholeSurveyId({ district, year, survey }: Partial<SurveyId>): SurveyId | undefined {
  if (!district || !year || survey === undefined) return undefined;
  return parseSurveyKey(surveyKey({ district, year, survey }));
}

/** "2003-04 survey 2". */
export function surveyTitle({ year, survey }: Pick<SurveyId, "year" | "survey">): string {
  return `${formatSchoolYear(year)} ${survey ? `survey ${survey}` : "finance"}`;
}
