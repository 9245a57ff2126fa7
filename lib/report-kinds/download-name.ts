import type { SchoolScope } from "@/lib/domain/access/roles";
import { easternClock } from "@/lib/support/eastern-time";

// What tells one download from another follows its data set's name, which can then still be read.

const MOST_SCHOOLS_NAMED = 3;

export function nameWith(name: string, ...parts: (string | false | undefined)[]): string {
  return [name, ...parts].filter(Boolean).join(".");
}

/** Of a kind about the whole survey: `corrections-03-2627-2`. */
export function surveyReportName(kind: string, survey: string): string {
  return `${kind}-${survey}`;
}

/** `2026-10-21-0930`, in Eastern time. */
export function momentPart(instant: Date): string {
  const { date, time } = easternClock(instant);
  return `${date}-${time.replace(":", "")}`;
}

export function schoolsPart(schools: SchoolScope): string | undefined {
  if (schools === null) return undefined;
  if (schools.length === 0 || schools.length > MOST_SCHOOLS_NAMED)
    return `${schools.length}-schools`;
  return schools.map((school) => (school ? `school-${school}` : "no-school")).join(".");
}
