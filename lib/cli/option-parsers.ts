import { parseIsoDay, type Day } from "@/lib/engine/dates";
import {
  FULL_YEAR_ADVICE,
  isSchoolYear,
  isSurveyDay,
  SCHOOL_YEAR_ADVICE,
} from "@/lib/engine/school-year";
import { Refusal } from "@/lib/support/refusal";

function refusal(text: string, advice: string): Refusal {
  return new Refusal("invalid", `"${text}" was not understood. ${advice}`);
}

function parser<T>(
  read: (text: string) => T | undefined | false,
  advice: string,
): (text: string) => T {
  return (text) => {
    const value = read(text);
    if (value === undefined || value === false) throw refusal(text, advice);
    return value;
  };
}

export const parseDistrict = parser<string>(
  (text) => /^\d{1,2}$/.test(text) && text.padStart(2, "0"),
  "Write the district's number, such as 03.",
);

export const parseSchool = parser<string>(
  (text) => /^[0-9A-Z]{1,4}$/.test(text) && text.padStart(4, "0"),
  "Write the school's number, such as 0021.",
);

export const parseYear = parser<string>((text) => isSchoolYear(text) && text, SCHOOL_YEAR_ADVICE);

export const parseSurvey = parser<string>(
  (text) => (text === "finance" ? "" : /^[1-9A-E]$/.test(text) && text),
  'Write the survey\'s number, such as 2, or "finance".',
);

export const parseDay = parser<Day>(
  (text) => isSurveyDay(text) && parseIsoDay(text),
  `Write a real date as YYYY-MM-DD. ${FULL_YEAR_ADVICE}`,
);

export const parsePort = parser<number>(
  (text) => /^\d+$/.test(text) && Number(text) <= 65_535 && Number(text),
  "Write a port from 0 to 65535.",
);

export const parseStudents = parser<number>(
  (text) => /^\d+$/.test(text) && Number(text) >= 100 && Number(text) <= 400_000 && Number(text),
  "Write a number of students from 100 to 400000.",
);

/** For an option that may be repeated, written NAME=VALUE. */
export function collectPairs(
  text: string,
  earlier: Record<string, string> = {},
): Record<string, string> {
  const separator = text.lastIndexOf("=");
  if (separator < 1) throw refusal(text, "Write it as NAME=VALUE.");
  return { ...earlier, [text.slice(0, separator)]: text.slice(separator + 1) };
}
