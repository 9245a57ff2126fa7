import type { SurveyId } from "@/lib/engine/survey-context";
import type { Employee } from "./employee";
import { TERMS, type Amounts } from "./pay";
import { digits, rawDay, type Values } from "./raw-values";

export const END_OF_YEAR = "5";
export const FTE_OF = { RF: 100, RP: 70, TP: 0 };
const PAYMENTS_A_YEAR = 12;
const GROUP_SLOTS = 11;
const NO_DATE = "00000000";

function demographic(employee: Employee, { survey }: SurveyId): Values[] {
  const { school, identity, job, career, degree } = employee;
  const isYearEnd = survey === END_OF_YEAR;
  const leaving = isYearEnd ? career.leaving : undefined;
  const days = (count: number): string => digits(isYearEnd ? count : 0, 3);
  return [
    {
      ...identity,
      school,
      job: job.code,
      employeeType: TERMS[job.occupation].employeeType,
      certificate: digits(employee.certificate, 10),
      degree,
      exempt: "Z",
      birthDate: rawDay(career.born),
      originalDate: rawDay(career.hired),
      continuousDate: rawDay(career.hired),
      currentDate: rawDay(career.inJobSince),
      separationDate: leaving ? rawDay(leaving.on) : NO_DATE,
      separationReason: leaving?.reason ?? "Z",
      daysPresent: days(career.days.present),
      personalLeave: days(career.days.personal),
      sickLeave: days(career.days.sick),
      temporaryDuty: days(career.days.temporaryDuty),
      otherAbsence: days(0),
    },
  ];
}

function primaryFte({ job, additionalJob }: Employee): number {
  return FTE_OF[TERMS[job.occupation].employeeType] - (additionalJob?.fte ?? 0);
}

function payroll(employee: Employee): Values[] {
  const { school, job, funds, pay, address } = employee;
  const { payType, payClass, employeeType, frequency, dutyDays, months } = TERMS[job.occupation];
  return [
    {
      school,
      job: job.code,
      fte: digits(primaryFte(employee), 3),
      funds,
      payType,
      payRate: digits(pay.rate, 8),
      payFrequency: digits(frequency * 100, 4),
      payClass,
      dutyDays: digits(dutyDays, 3),
      employmentLength: digits(months * 10, 3),
      employmentStatus: "A",
      employeeType,
      payLane: pay.lane,
      step: digits(pay.step, 2),
      ...address,
    },
  ];
}

function additionalJobs({ school, additionalJob, funds }: Employee): Values[] {
  if (!additionalJob) return [];
  return [{ school, job: additionalJob.code, fte: digits(additionalJob.fte, 3), funds }];
}

function supplements(employee: Employee): Values[] {
  return employee.supplements.map(([supplementType, cents]) => ({
    supplementType,
    supplementValue: digits(cents, 7),
  }));
}

function benefits(employee: Employee): Values[] {
  return employee.benefits.map(([benefitType, cents]) => ({
    benefitType,
    benefitValue: digits(cents / PAYMENTS_A_YEAR, 8),
    benefitFrequency: digits(PAYMENTS_A_YEAR * 100, 4),
  }));
}

function experience({ job, career: { years } }: Employee): Values[] {
  const { payClass } = TERMS[job.occupation];
  if (payClass === "O" && job.occupation !== "professional") return [];
  const teaching = { D: years.district, F: years.total };
  const lengths = { C: years.job, ...(payClass === "I" && teaching) };
  return Object.entries(lengths).map(([experienceType, length]) => ({
    experienceType,
    experienceLength: digits(length, 2),
  }));
}

function multidistrict({ districtsServed }: Employee, { district }: SurveyId): Values[] {
  return districtsServed
    .filter((served) => served !== district)
    .map((districtServed) => ({ assignment: "X", districtServed }));
}

function inservice({ school, inservice }: Employee, { district }: SurveyId): Values[] {
  return inservice.map((component) => ({ school, completedIn: district, ...component }));
}

/** A repeating group of codes and amounts, with no amount in the slots that are left. */
export function group(
  amounts: Amounts,
  width: number,
  { unused = "0", slots = GROUP_SLOTS } = {},
): string {
  const used = amounts.map(([code, cents]) => code + digits(cents, width));
  return used.join("").padEnd(slots * (1 + width), unused + digits(0, width));
}

function yearSalaries({ school, job, pay, funds, supplements, career }: Employee): Values[] {
  return [
    {
      school,
      job: job.code,
      salary: digits(pay.annual, 9),
      funds,
      supplements: group(supplements, 7),
      employmentStatus: career.leaving ? "T" : "A",
    },
  ];
}

function yearBenefits({ school, job, benefits }: Employee): Values[] {
  return [{ school, job: job.code, benefits: group(benefits, 8) }];
}

export type RecordsOf = (employee: Employee, survey: SurveyId) => Values[];

/** By format: an employee's records in 2003-04, without the fields that every format has. */
export const STAFF_RECORDS = {
  "staff-demographic": demographic,
  "staff-payroll": payroll,
  "staff-additional-jobs": additionalJobs,
  "staff-salary-supplements": supplements,
  "staff-benefits": benefits,
  "staff-experience": experience,
  "staff-multidistrict": multidistrict,
  "staff-inservice": inservice,
  "staff-fy-salaries": yearSalaries,
  "staff-fy-benefits": yearBenefits,
} satisfies Record<string, RecordsOf>;

export type StaffFormat = keyof typeof STAFF_RECORDS;
