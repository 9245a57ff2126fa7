/** The state's data base began in the 1980s, so 80 and above are years of that century. */
const FIRST_YEAR_OF_THE_1900S = 80;

const YEARS = { first: 1900 + FIRST_YEAR_OF_THE_1900S, last: 2099 };

export const FULL_YEAR_ADVICE = `Write the year in full, from ${YEARS.first} to ${YEARS.last}.`;

/** Whether a survey could have this day, written YYYY-MM-DD. A browser takes a typed 26 for the year 0026. */
export function isSurveyDay(day: string): boolean {
  const year = Number.parseInt(day);
  return year >= YEARS.first && year <= YEARS.last;
}

export const SCHOOL_YEAR_ADVICE =
  "Write a school year by the last two digits of both years: 2003-04 is 0304.";

/** Whether the text names two consecutive years, as "0304" and "9900" do. */
export function isSchoolYear(text: string): boolean {
  return /^\d{4}$/.test(text) && (Number(text.slice(0, 2)) + 1) % 100 === Number(text.slice(2));
}

export function startingYear(schoolYear: string): number {
  const year = Number(schoolYear.slice(0, 2));
  return year + (year >= FIRST_YEAR_OF_THE_1900S ? 1900 : 2000);
}

export function schoolYearStarting(year: number): string {
  return [year, year + 1].map((each) => String(each).slice(2)).join("");
}

/** "0304" as "2003-04". */
export function formatSchoolYear(schoolYear: string): string {
  return `${startingYear(schoolYear)}-${schoolYear.slice(2)}`;
}

/** That year if it is on offer, else the latest before it, else the earliest. */
export function yearInForce(offered: readonly string[], schoolYear: string): string | undefined {
  const ascending = offered.toSorted((a, b) => startingYear(a) - startingYear(b));
  return (
    ascending.findLast((year) => startingYear(year) <= startingYear(schoolYear)) ?? ascending[0]
  );
}
