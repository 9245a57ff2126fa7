import type { SurveyId } from "@/lib/engine/survey-context";
import type { Employee } from "./employee";
import { TERMS, type Amounts } from "./pay";
import { Random } from "./random";
import { digits, words, type Values } from "./raw-values";
import {
  END_OF_YEAR,
  FTE_OF,
  group,
  STAFF_RECORDS,
  type RecordsOf,
  type StaffFormat,
} from "./staff-records";

// The records of 2026-27, each written as what it changes in the record of 2003-04.

type Changes = (old: Values, employee: Employee, survey: SurveyId, random: Random) => Values;

const PERFORMANCE_PAY_BEGAN = 2014_07_01;
const SCHOOL_ADMINISTRATION = "73";
const ADJUSTMENT_SLOTS = { unused: "Z", slots: 6 };
const CAFETERIA_PLAN = 180_000;
const WHOLE_STATE = "99";
const RETIRED_FOCUS_AREA = "001";
const NO_DAYS = {
  daysPresent: "000",
  personalLeave: "000",
  sickLeave: "000",
  temporaryDuty: "000",
};
const NOT_EVALUATED = {
  evaluation: "Z",
  measures: "Z",
  leadership: "000",
  practice: "000",
  responsibilities: "000",
  performance: "000",
};

const yesOrNo = (answer: boolean): string => (answer ? "Y" : "N");

function without(values: Values, ids: string): Values {
  const dropped = words(ids);
  return Object.fromEntries(Object.entries(values).filter(([id]) => !dropped.includes(id)));
}

function leadsSchool({ job }: Employee): boolean {
  return job.occupation === "administrator" && job.code.startsWith(SCHOOL_ADMINISTRATION);
}

function evaluation(employee: Employee, { survey }: SurveyId, random: Random): Values {
  const { job, career } = employee;
  const isInstructional = TERMS[job.occupation].payClass === "I";
  const rating = random.pick(words("C C C D D"));
  // A teacher who is new to the job is rated in mid-year too, without components.
  if (survey === "3" && job.occupation === "teacher" && career.years.job === 0) {
    return { ...NOT_EVALUATED, evaluation: rating };
  }
  if (survey !== END_OF_YEAR || !(isInstructional || leadsSchool(employee))) return NOT_EVALUATED;
  return {
    ...NOT_EVALUATED,
    evaluation: rating,
    [isInstructional ? "practice" : "leadership"]: "050",
    responsibilities: "015",
    performance: "035",
    measures: job.occupation === "specialist" ? "Z" : random.pick(words("B C D")),
  };
}

const demographic: Changes = (old, employee, survey, random) => {
  const { identity, job, career, degree } = employee;
  const { race } = identity;
  const isTeacher = job.occupation === "teacher";
  const mentors = isTeacher && career.years.total > 5 && random.chance(0.1);
  return {
    ...without(old, "race"),
    ethnicity: yesOrNo(race === "H"),
    americanIndian: yesOrNo(race === "I"),
    asian: yesOrNo(race === "A"),
    black: yesOrNo(race === "B"),
    pacificIslander: "N",
    white: yesOrNo(race === "W" || race === "H"),
    degree: TERMS[job.occupation].payClass === "O" ? "Z" : degree,
    paraprofessional: job.occupation === "aide" ? random.pick(words("A B C")) : "Z",
    reading: isTeacher ? yesOrNo(random.chance(0.3)) : "Z",
    literacy: "Z",
    mentalHealth: yesOrNo(random.chance(0.9)),
    mentor: isTeacher && survey.survey !== END_OF_YEAR ? yesOrNo(mentors) : "Z",
    apprentice: "N",
    principalProgram: "Z",
    ...evaluation(employee, survey, random),
    ...(!isTeacher && !leadsSchool(employee) && NO_DAYS),
  };
};

function salarySchedule({ job, career }: Employee): Values {
  if (TERMS[job.occupation].payClass !== "I") return { grandfathered: "Z", contract: "ZZ" };
  if (career.hired < PERFORMANCE_PAY_BEGAN) return { grandfathered: "N", contract: "PS" };
  const contract = career.years.district === 0 ? "PC" : "AC";
  return { payLane: "B", step: "99", grandfathered: "Z", contract };
}

const payroll: Changes = (old, employee, _survey, random) => {
  const { job, pay, career } = employee;
  const isRaised = job.occupation === "teacher" && career.years.district > 0 && random.chance(0.6);
  const raises: Amounts = isRaised
    ? [
        random.pick([
          ["A", 120_000],
          ["B", 80_000],
        ]),
      ]
    : [];
  return {
    ...without(old, "payType payRate payFrequency payClass"),
    salary: digits(pay.annual, 9),
    adjustments: group(raises, 7, ADJUSTMENT_SLOTS),
    ...salarySchedule(employee),
  };
};

const inservice: Changes = (old, _employee, _survey, random) => ({
  ...without(old, "followUp"),
  implementation: random.pick(words("M N P R")),
  staffEvaluation: random.pick(words("A B D")),
  studentEvaluation: random.pick(words("A C Z")),
});

const yearSalaries: Changes = (old, { job, funds }) => {
  const { employeeType, dutyDays } = TERMS[job.occupation];
  const isTitleI = job.occupation === "teacher" && funds.includes("B");
  return {
    ...old,
    employeeType,
    fte: digits(FTE_OF[employeeType], 3),
    dutyDays: digits(dutyDays, 3),
    schoolWide: isTitleI ? "B" : "Z",
    schoolWideFte: isTitleI ? "050" : "000",
    targeted: "Z",
    targetedFte: "000",
    migrantRegular: "Z",
    migrantRegularFte: "000",
    migrantSummer: "Z",
    migrantSummerFte: "000",
  };
};

/** The employee as today's rules expect them. */
function upToDate(employee: Employee, { survey }: SurveyId): Employee {
  const { job, benefits, inservice, districtsServed } = employee;
  const { employeeType } = TERMS[job.occupation];
  const isUninsured = employeeType === "RF" && !benefits.some(([code]) => code === "A");
  const reported = employeeType === "TP" && survey !== END_OF_YEAR ? [] : benefits;
  return {
    ...employee,
    benefits: isUninsured ? [...reported, ["K", CAFETERIA_PLAN]] : reported,
    inservice: inservice.filter(({ component }) => component?.slice(1, 4) !== RETIRED_FOCUS_AREA),
    // Any other district would have to be on the school file, to count as active.
    districtsServed: districtsServed.length > 0 ? [WHOLE_STATE] : [],
  };
}

function amended(format: StaffFormat, changes: Changes = (old) => old): RecordsOf {
  return (invented, survey) => {
    const employee = upToDate(invented, survey);
    const { ssn, fleid, localId } = employee;
    // A stream of the employee's own gives the same answers in every survey.
    const random = new Random(Number(ssn), format);
    const records = STAFF_RECORDS[format](employee, survey);
    return records.map((old) => ({ ...changes(old, employee, survey, random), fleid, localId }));
  };
}

export const CURRENT_STAFF_RECORDS = {
  "staff-demographic": amended("staff-demographic", demographic),
  "staff-payroll": amended("staff-payroll", payroll),
  "staff-additional-jobs": amended("staff-additional-jobs", (old) => ({
    ...old,
    paraprofessional: "Z",
  })),
  "staff-salary-supplements": amended("staff-salary-supplements"),
  "staff-benefits": amended("staff-benefits"),
  "staff-experience": amended("staff-experience"),
  "staff-multidistrict": amended("staff-multidistrict"),
  "staff-inservice": amended("staff-inservice", inservice),
  "staff-fy-salaries": amended("staff-fy-salaries", yearSalaries),
  "staff-fy-benefits": amended("staff-fy-benefits", (old, { benefits }) => ({
    ...old,
    benefits: group(benefits, 8, { unused: "Z" }),
  })),
};
