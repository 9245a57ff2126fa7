/** A cookie, so that the server draws the same menu as the browser and nothing moves under a click. */
export const LAST_SURVEY_COOKIE = "editcycle.last-survey";

const A_YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

export function rememberSurvey(survey: string): void {
  const value = encodeURIComponent(survey);
  document.cookie = `${LAST_SURVEY_COOKIE}=${value}; path=/; max-age=${A_YEAR_IN_SECONDS}; samesite=lax`;
}
