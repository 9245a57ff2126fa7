import type { Day } from "@/lib/engine/dates";
import { inventedFleid } from "../fleid";
import { inventIdentity, type Identity } from "../names";
import type { Random, Weighted } from "../random";
import { words } from "../raw-values";
import type { Campus } from "./campuses";
import { GRADES, KG, PK, type Grade } from "./grades";
import { dayIn, daysAfter, FIRST_YEAR, openingDay } from "./school-calendar";
import { inventLearner, inventPlacement, type Learner, type Placement } from "./services";

export interface Student {
  district: string;
  school: string;
  fleid: string;
  localId: string;
  identity: Identity;
  grade: Grade;
  born: Day;
  /** The first day in a school in the United States. */
  startedSchool: Day;
  homeLanguage: string;
  lunchStatus: string;
  needsReadingHelp: boolean;
  isHomeless: boolean;
  isMilitary: boolean;
  has504Plan: boolean;
  placement?: Placement;
  learner?: Learner;
  /** The state that the student left this summer. */
  movedFrom?: string;
  /** A change of school since the year began. */
  transfer?: { from: string; on: Day };
}

const LUNCH_STATUSES: Weighted<string> = [
  [46, "0"],
  [33, "D"],
  [14, "F"],
  [5, "3"],
  [2, "1"],
];
const OTHER_STATES = words("AL GA GA NC NJ NY OH TN TX");
const FIRST_LOCAL_ID = 4_100_000;

/** The identifiers of the district's student of this number. */
export function studentIds(district: string, number: number): Pick<Student, "fleid" | "localId"> {
  return { fleid: inventedFleid("9", district, number), localId: String(FIRST_LOCAL_ID + number) };
}

function inventTransfer(random: Random, others: readonly Campus[]): Student["transfer"] {
  if (others.length === 0 || !random.chance(0.015)) return undefined;
  // Mondays, from the third week of the year to the last before the survey.
  const on = daysAfter(openingDay(FIRST_YEAR), 7 * random.between(2, 8));
  return { from: random.pick(others).number, on };
}

function inventStudent(
  random: Random,
  place: Pick<Student, "district" | "school" | "grade">,
  number: number,
  others: readonly Campus[],
): Student {
  const { district, school, grade } = place;
  const identity = inventIdentity(random, 0.49);
  const yearsRepeated = grade > KG && random.chance(0.07) ? 1 : 0;
  const kindergartenYear = FIRST_YEAR - grade - yearsRepeated;
  const speaksSpanish = identity.race === "H" && random.chance(0.8);
  const learner = speaksSpanish ? inventLearner(random, grade) : undefined;
  const placement = learner ? undefined : inventPlacement(random, grade);
  const { fleid, localId } = studentIds(district, number);
  return {
    district,
    school,
    fleid,
    localId,
    identity: identity.appendage === "Sr" ? { ...identity, appendage: "" } : identity,
    grade,
    // A child starts kindergarten if five by September 1.
    born: daysAfter(dayIn(kindergartenYear - 5, 9, 1), -random.between(0, 364)),
    startedSchool: learner?.arrived ?? openingDay(Math.min(kindergartenYear, FIRST_YEAR)),
    homeLanguage: speaksSpanish ? "SP" : "EN",
    lunchStatus: random.weighted(LUNCH_STATUSES),
    needsReadingHelp: grade !== PK && random.chance(0.15),
    isHomeless: random.chance(0.02),
    isMilitary: random.chance(0.04),
    has504Plan: !placement && random.chance(0.05),
    placement,
    learner,
    movedFrom: random.chance(0.04) ? random.pick(OTHER_STATES) : undefined,
    transfer: inventTransfer(random, others),
  };
}

/** A function that gives a school its students, each with a number that no other school uses. */
export function registrar(
  random: Random,
  district: string,
  campuses: readonly Campus[],
): (campus: Campus) => Student[] {
  let enrolled = 0;
  return (campus) => {
    const others = campuses.filter((other) => other !== campus && other.level === campus.level);
    const grades = GRADES[campus.level];
    const enroll = (grade: Grade): Student =>
      inventStudent(random, { district, school: campus.number, grade }, ++enrolled, others);

    // However small a school is, rules expect a lunch application, a reading intervention and a
    // student who is not exceptional. Of a district they expect a homeless student.
    const [, grade] = random.pick(grades.filter(([, each]) => each !== PK));
    const first = {
      ...enroll(grade),
      lunchStatus: "F",
      needsReadingHelp: true,
      placement: undefined,
    };
    first.isHomeless ||= campus === campuses[0];
    const rest = Array.from({ length: campus.students - 1 }, () => enroll(random.weighted(grades)));
    return [first, ...rest];
  };
}
