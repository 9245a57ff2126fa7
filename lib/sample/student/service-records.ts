import { digits, rawDay, type Values } from "../raw-values";
import { PK } from "./grades";
import type { Outcome } from "./outcome";
import { NO_DATE, type RecordMaker } from "./record-maker";
import { dayIn, daysAfter, FIRST_YEAR } from "./school-calendar";
import { GIFTED, type Learner } from "./services";
import type { Student } from "./student";

const MINUTES_AT_SCHOOL = 1800;

const REFERRED = dayIn(FIRST_YEAR, 11, 2);
const FOUND_NOT_ELIGIBLE: Values = {
  exceptionality: "Z",
  placementStatus: "I",
  referralReason: "D",
  consentDate: rawDay(REFERRED),
  evaluationDate: rawDay(daysAfter(REFERRED, 28)),
  eligibilityDate: rawDay(daysAfter(REFERRED, 35)),
};

export const EXCEPTIONAL: RecordMaker<Outcome> = {
  format: "exceptional-student",
  usual: {
    otherExceptionalities: "ZZZZZZZZZ",
    alternateAssessment: "Z",
    placementStatus: "P",
    referralReason: "Z",
    sixtyDayException: "N",
    dismissalDate: NO_DATE,
    giftedEligibility: "Z",
    planDate: NO_DATE,
    placementDate: NO_DATE,
    environment: "Z",
    weekTime: "0000",
    peerTime: "0000",
  },
  records({ student, wasEvaluated }, survey) {
    const { fleid, localId, school, grade, placement } = student;
    if (!placement) {
      const isReported = survey === "5" && wasEvaluated;
      return isReported ? [{ fleid, localId, school, ...FOUND_NOT_ELIGIBLE }] : [];
    }
    const { exceptionality, placed } = placement;
    const isGifted = exceptionality === GIFTED;
    const hasTimes = survey === "2" && !isGifted;
    return [
      {
        fleid,
        localId,
        school,
        exceptionality,
        giftedEligibility: isGifted ? "A" : "Z",
        planDate: rawDay(placement.planned),
        environment: survey === "2" && grade === PK ? "K" : "Z",
        weekTime: digits(hasTimes ? MINUTES_AT_SCHOOL : 0, 4),
        peerTime: digits(hasTimes ? placement.peerMinutes : 0, 4),
        consentDate: rawDay(daysAfter(placed, -56)),
        evaluationDate: rawDay(daysAfter(placed, -21)),
        eligibilityDate: rawDay(daysAfter(placed, -7)),
        placementDate: rawDay(placed),
      },
    ];
  },
};

/** The state's table of tests is not held here, so these codes are invented. */
export const ENTRY_TEST = { Test: "SCR", ScoreType: "SS", Subject: "01" };
const NO_TEST = { Test: "ZZZ", ScoreType: "ZZ", Subject: "ZZ", Score: "0000", Date: NO_DATE };

/** The same fields for each skill: `Score` becomes `readingScore`, `writingScore` and so on. */
function forSkills(skills: readonly string[], fields: Values): Values {
  const entries = Object.entries(fields);
  return Object.fromEntries(
    skills.flatMap((skill) => entries.map(([field, value]) => [skill + field, value])),
  );
}

function progressOf({ status, tier }: Learner): Values {
  const lastSpring = rawDay(dayIn(FIRST_YEAR, 5, 22));
  return status === "LY"
    ? { tier, participation: "E", planDate: rawDay(dayIn(FIRST_YEAR, 8, 28)) }
    : { tier: "Z", participation: "Z", planDate: lastSpring, exitDate: lastSpring, exitBasis: "H" };
}

export const LEARNERS: RecordMaker<Student> = {
  format: "english-language-learners",
  usual: {
    entryBasis: "A",
    reevaluationDate: NO_DATE,
    extension: "Z",
    fundSource: "Z",
    exitDate: NO_DATE,
    exitBasis: "Z",
    secondExitBasis: "Z",
    reclassificationDate: NO_DATE,
    reclassificationExitDate: NO_DATE,
    ...forSkills(["listening", "speaking"], { ...ENTRY_TEST, Form: "Z", Level: "ZZ" }),
    ...forSkills(["reading", "writing"], { ...NO_TEST, Form: "Z", Level: "ZZ" }),
  },
  records({ district, fleid, localId, school, learner }, survey) {
    if (!learner) return [];
    const entered = rawDay(daysAfter(learner.arrived, 14));
    const test = { Date: rawDay(daysAfter(learner.arrived, 7)), Score: digits(learner.score, 4) };
    return [
      {
        fleid,
        localId,
        school,
        enrollmentDistrict: district,
        classificationDate: entered,
        entryDate: entered,
        ...forSkills(["listening", "speaking"], test),
        ...progressOf(learner),
        ...(survey === "5" && { tier: "Z" }),
      },
    ];
  },
};
