// What Florida fixes for every format. What it fixes for one format is in that format's pack.

/** The state's calendar is in this zone, wherever the server or the browser may be. */
export const STATE_TIME_ZONE = "America/New_York";

/** An initial file is held when this share of its records, or more, is in error. */
export const HOLD_PERCENT = 20;

/** How long a survey's records must be kept. */
export const YEARS_KEPT = 5;

/** As MM-DD. */
export const SCHOOL_YEAR_END = "06-30";

/** The parts of the state's data base, by the letters that they have in a data set's name. */
export const STUDENT_COMPONENT = "GQ";
export const STAFF_COMPONENT = "GU";
/** Its data sets have a year but no survey. */
export const FINANCE_COMPONENT = "EU";
export const COMPONENTS = [STUDENT_COMPONENT, STAFF_COMPONENT, FINANCE_COMPONENT] as const;
export type Component = (typeof COMPONENTS)[number];

/** In a request for reports, this school number stands for every school. */
export const ALL_SCHOOLS = "0000";

/** In a request for reports, this data set number stands for every format. */
export const EVERY_FORMAT = "00000";

/** FTE is a whole number, with this many decimals implied. */
export const FTE_DECIMALS = 4;

/** In an error file, the transaction code of a duplicate. */
export const DO_NOT_RESEND = "X";

/** In an error file, those of a record that was loaded and breaks a validation, by kind of error. */
export const VALIDATION_CODES: readonly string[] = ["F", "P", "G", "W", "M", "Z"];

/** An error file gives up to four rule numbers, of this many characters, at the end of each record. */
export const ERROR_CODE_WIDTH = 2;
