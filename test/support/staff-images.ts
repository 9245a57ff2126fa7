import { builtInCatalog } from "@/lib/catalog/catalog";
import { buildImage } from "@/lib/engine/records/record-image";

// Sound 2003-04 records for numbered people, who are all secretaries at school 0021.

export const DEMOGRAPHIC = "staff-demographic";
export const PAYROLL = "staff-payroll";
export const EXPERIENCE = "staff-experience";

type Values = Record<string, string>;

export function ssn(person: number) {
  return String(987_650_000 + person);
}

function image(format: string, person: number, values: Values) {
  const envelope = { district: "03", year: "0304", survey: "2", transaction: "A" };
  const edition = builtInCatalog().edition(format, "0304")!;
  return buildImage(edition, { ...envelope, ssn: ssn(person), ...values });
}

const JOB = { school: "0021", job: "73091", employeeType: "RF" };

export function demographic(person: number, values: Values = {}) {
  return image(DEMOGRAPHIC, person, {
    ...JOB,
    ...{ lastName: "Rivera", firstName: "Ana", birthDate: "07241961", gender: "F", race: "H" },
    ...{ exempt: "Z", certificate: "0000000000", degree: "B" },
    ...{ originalDate: "08101999", continuousDate: "08101999", currentDate: "08042003" },
    ...{ separationDate: "00000000", separationReason: "Z" },
    ...{ daysPresent: "000", personalLeave: "000", sickLeave: "000" },
    ...{ temporaryDuty: "000", otherAbsence: "000" },
    ...values,
  });
}

export function payroll(person: number, values: Values = {}) {
  return image(PAYROLL, person, {
    ...JOB,
    ...{ fte: "100", funds: "G10000000000", employmentStatus: "A" },
    ...{ dutyDays: "254", employmentLength: "120", payClass: "O", payLane: "0", step: "99" },
    ...{ payType: "S", payRate: "00218000", payFrequency: "1200" },
    ...{ street: "12 Longleaf Rd", city: "Wiregrass", state: "FL", zip: "324660000" },
    ...values,
  });
}

export function experience(person: number, values: Values = {}) {
  return image(EXPERIENCE, person, { experienceType: "C", experienceLength: "05", ...values });
}

/** The records of people `first` to `last`. */
export function people(first: number, last: number, record: (person: number) => string) {
  return Array.from({ length: last - first + 1 }, (_, index) => record(first + index));
}
