import type { Day } from "@/lib/engine/dates";
import type { Random, Weighted } from "../random";
import { words } from "../raw-values";
import { PK, type Grade } from "./grades";
import { dayIn, daysAfter, FIRST_YEAR, openingDay } from "./school-calendar";

export const GIFTED = "L";

/** A place in exceptional student education. */
export interface Placement {
  exceptionality: string;
  /** For the few who are funded above the basic program. */
  supportProgram?: string;
  placed: Day;
  planned: Day;
  /** A week's minutes with non-disabled peers. */
  peerMinutes: number;
}

/** A place, now or lately, in the program for English language learners. */
export interface Learner {
  status: "LY" | "LF";
  /** The first day in a school in the United States. */
  arrived: Day;
  birthCountry: string;
  tier: string;
  score: number;
}

const SCHOOL_AGE: Weighted<string> = [
  [30, GIFTED],
  [26, "K"],
  [12, "F"],
  [10, "P"],
  [9, "V"],
  [6, "G"],
  [4, "W"],
  [3, "J"],
];
const PREKINDERGARTEN = words("T T T F P");
const MAY_NEED_MORE_SUPPORT = words("P W");
const SUPPORT_PROGRAMS: Weighted<string | undefined> = [
  [65, undefined],
  [28, "254"],
  [7, "255"],
];
export const BIRTH_COUNTRIES = words("US US US US CU CU MX GT HO VE CL");
/** Before this one. Rules report a sixth year, counted to the August after it. */
const MOST_YEARS_AS_LEARNER = 4;
const YEARS_BEFORE_EXIT = 2;

export function inventPlacement(random: Random, grade: Grade): Placement | undefined {
  if (grade !== PK && !random.chance(0.19)) return undefined;
  const exceptionality = grade === PK ? random.pick(PREKINDERGARTEN) : random.weighted(SCHOOL_AGE);
  const supportProgram = MAY_NEED_MORE_SUPPORT.includes(exceptionality)
    ? random.weighted(SUPPORT_PROGRAMS)
    : undefined;
  const year = FIRST_YEAR - random.between(0, Math.max(0, grade - 1));
  const placed = daysAfter(dayIn(year, 3, 1), random.between(0, 80));
  const reviewed = daysAfter(dayIn(FIRST_YEAR, 10, 1), -random.between(0, 330));
  return {
    exceptionality,
    supportProgram,
    placed,
    planned: Math.max(placed, reviewed),
    peerMinutes: 30 * (supportProgram ? random.between(0, 20) : random.between(44, 60)),
  };
}

/** For a student from a home where English is not spoken, who may well be fluent all the same. */
export function inventLearner(random: Random, grade: Grade): Learner | undefined {
  if (grade === PK || !random.chance(0.75)) return undefined;
  const years = random.between(0, Math.min(grade, MOST_YEARS_AS_LEARNER));
  return {
    status: years >= YEARS_BEFORE_EXIT && random.chance(0.35) ? "LF" : "LY",
    arrived: openingDay(FIRST_YEAR - years),
    // Anyone born here would have started school in kindergarten.
    birthCountry: random.pick(BIRTH_COUNTRIES.filter((code) => code !== "US" || years === grade)),
    tier: years === 0 ? "A" : random.pick(words("B B C")),
    score: random.between(110, 390),
  };
}
