import type { FormatRules } from "@/lib/engine/rules/format-rules";
import type { SurveyDatabase } from "../handles/survey-database";

const PRESENT = `
  select school from records where person = @person and format = @format
  order by status <> 'accepted', status <> 'rejected', school limit 1`;
const FORMER = "select school from former_schools where format = @format and person = @person";
const HOME = `coalesce((${PRESENT}), (${FORMER}), '')`;

const REMEMBER = `
  insert into former_schools (format, person, school, change) values (@format, @person, ${HOME}, @change)
  on conflict do update set school = excluded.school, change = excluded.change
  where change <> excluded.change`;

/**
 * A person's school, from their record in this format. An accepted record is preferred. Someone
 * who no longer has one keeps the school that they had before the change that took it.
 */
export function homeSchool(survey: SurveyDatabase, format: string, person: string): string {
  if (person === "") return "";
  return survey.statement<string>(`select ${HOME}`).pluck().get({ format, person }) ?? "";
}

/** To be called before a write. Only a change's first call for a person counts. */
export function rememberSchool(
  survey: SurveyDatabase,
  { format, person }: { format: string; person: string },
  change: number,
): void {
  if (person !== "") survey.statement(REMEMBER).run({ format, person, change });
}

/** The school that a line counts towards, whether or not it is a stored record. */
export function schoolOfImage(
  survey: SurveyDatabase,
  { edition: { schoolFrom }, links }: FormatRules,
  image: string,
): string {
  return schoolFrom ? homeSchool(survey, schoolFrom, links.person(image)) : links.school(image);
}
