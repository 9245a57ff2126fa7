import type { Day } from "./dates";
import type { Edition } from "./edition";
import type { RecordSource } from "./rules/related-records";
import type { Table } from "./table";

/** One district's survey. A finance submission has a year but no survey, written "". */
export interface SurveyId {
  district: string;
  year: string;
  survey: string;
}

export const CALENDAR_DATES = ["surveyWeekStart", "surveyWeekEnd", "dueDate"] as const;
export type CalendarDate = (typeof CALENDAR_DATES)[number];

/** All that rules can see besides records. It is fixed when they are compiled. */
export interface SurveyContext extends SurveyId {
  today: Day;
  calendar: Partial<Record<CalendarDate, Day>>;
  /** The edition in force this year; undefined for a format that has no pack. */
  editionOf(format: string): Edition | undefined;
  isSubmitted(format: string): boolean;
  /** Whether all of a format's records came from spreadsheets or on-line, and none by position. */
  cameByName?(format: string): boolean;
  table(id: string, builtInYear?: string): Table | undefined;
  /** Absent where a survey is judged alone. */
  otherSurveys?: OtherSurveys;
}

/** One district's survey, in the year of the survey being judged. */
export type Place = Pick<SurveyId, "district" | "survey">;

/** The other surveys of the year whose records a rule can consult. */
export interface OtherSurveys {
  /** The districts whose records of a format are held for this survey period. */
  districtsHolding(format: string, survey: string): readonly string[];
  /** Accepted records, in the layout of the survey that asks. Undefined if they are not held. */
  recordsAt(place: Place, format: string): RecordSource | undefined;
}
