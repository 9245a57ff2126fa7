import { inventCareer, type Career } from "./career";
import { inventedFleid } from "./fleid";
import { jobAt, secondSubject, type Job } from "./jobs";
import { inventIdentity, type Identity } from "./names";
import {
  benefitsFor,
  payFor,
  supplementsFor,
  TERMS,
  type Amounts,
  type Degree,
  type Pay,
  type Prices,
} from "./pay";
import type { Random } from "./random";
import { digits, words, type Values } from "./raw-values";
import { placeName, type Site } from "./schools";
import { SSN_COUNT, ssnAt } from "./ssn";

/** Someone who is already known, as a teacher is from the student survey. */
export interface KnownTeacher {
  school: string;
  ssn: string;
  fleid: string;
  localId: string;
  certificate: number;
}

/** When and where people are employed. */
export interface Setting {
  district: string;
  /** The calendar year in which the school year begins. */
  firstYear: number;
  prices: Prices;
}

export interface Employee extends KnownTeacher {
  identity: Identity;
  address: Values;
  job: Job;
  /** A second subject, and the percent of the day that it takes. */
  additionalJob?: { code: string; fte: number };
  funds: string;
  degree: Degree;
  career: Career;
  pay: Pay;
  benefits: Amounts;
  supplements: Amounts;
  inservice: readonly Values[];
  /** The other districts that this employee serves through a consortium. */
  districtsServed: readonly string[];
}

const TOWNS = [
  { city: "Port Sabal", zip: "32401" },
  { city: "Port Sabal", zip: "32405" },
  { city: "Coquina Beach", zip: "32407" },
  { city: "Tupelo Springs", zip: "32444" },
  { city: "Wiregrass", zip: "32466" },
];
const STREET_KINDS = words("Rd Dr Ln Ct Way");
const STREET_WIDTH = 25;
const COMPONENTS = words("1008 1009 1013 1015 2001 2100 2408 3003 4401 5404 6511 7507");
const CONSORTIUM = words("07 23 30 32 67");
const FIRST_LOCAL_ID = 40_000;
const STAFFING_SPECIALIST = "63102";

function inventAddress(random: Random): Values {
  const { city, zip } = random.pick(TOWNS);
  const street = `${random.between(100, 4999)} ${placeName(random)} ${random.pick(STREET_KINDS)}`;
  return {
    street: street.length <= STREET_WIDTH ? street : `PO Box ${random.between(10, 2999)}`,
    apartment: random.chance(0.12) ? `Apt ${random.between(1, 48)}` : "",
    city,
    state: "FL",
    zip: zip + digits(random.chance(0.6) ? random.between(1000, 9899) : 0, 4),
  };
}

function inventFunds(random: Random, { code }: Job): string {
  if (code.startsWith("76")) return "O10000000000"; // school meals are federal
  if (code.startsWith("52") && random.chance(0.3)) return "G060E0400000"; // partly IDEA
  if (code.startsWith("51") && random.chance(0.1)) return "G050B0500000"; // partly Title I
  return "G10000000000";
}

function inventInservice(random: Random): Values[] {
  const components = new Set(
    Array.from({ length: random.between(0, 3) }, () => random.pick(COMPONENTS)),
  );
  return [...components].map((component) => ({
    component: component + digits(random.between(1, 12), 3),
    hours: digits(random.pick([3, 6, 6, 12, 18, 30, 60]), 3),
    purpose: random.pick(words("C C C E E A")),
    delivery: random.pick(words("A A A A B D F")),
    followUp: random.pick(words("F G H I")),
  }));
}

function inventEmployee(
  random: Random,
  { firstYear, prices }: Setting,
  site: Site,
  position: number,
): Omit<Employee, "ssn" | "fleid" | "localId"> {
  const job = jobAt(random, site.level, position);
  const { degrees, shareOfWomen, payClass } = TERMS[job.occupation];
  const degree = random.weighted(degrees);
  const career = inventCareer(random, job.occupation, firstYear);
  const pay = payFor(random, job.occupation, degree, career.years.total, prices);
  const isCertified = payClass !== "O";
  const teachesTwo = job.occupation === "teacher" && random.chance(0.16);
  return {
    school: site.number,
    identity: inventIdentity(random, shareOfWomen),
    address: inventAddress(random),
    job,
    additionalJob: teachesTwo
      ? { code: secondSubject(random, site.level, job), fte: random.pick([17, 20, 33, 40]) }
      : undefined,
    funds: inventFunds(random, job),
    degree,
    certificate: isCertified ? random.between(400_000, 899_999) : 0,
    career,
    pay,
    benefits: benefitsFor(random, job.occupation, pay.annual, prices),
    supplements: supplementsFor(random, job.occupation),
    inservice: isCertified ? inventInservice(random) : [],
    districtsServed:
      job.code === STAFFING_SPECIALIST ? random.shuffled(CONSORTIUM).slice(0, 2) : [],
  };
}

/**
 * Everyone in the district, school by school. Each is whole, whichever survey is wanted. Known
 * teachers fill their school's teaching posts, and the school grows until it has one for each.
 */
export function* inventEmployees(
  random: Random,
  setting: Setting,
  sites: readonly Site[],
  teachers: readonly KnownTeacher[],
): Generator<Employee> {
  const firstSsn = random.between(1, SSN_COUNT);
  let hired = 0;
  for (const site of sites) {
    const waiting = teachers.filter(({ school }) => school === site.number);
    if (site.level === "office" && waiting.length > 0) {
      throw new RangeError("The district office has no teaching posts.");
    }
    for (let position = 0; position < site.staff || waiting.length > 0; position++) {
      const employee = inventEmployee(random, setting, site, position);
      yield {
        ssn: ssnAt(firstSsn + hired++),
        fleid: inventedFleid("7", setting.district, hired),
        localId: `E${FIRST_LOCAL_ID + hired}`,
        ...employee,
        ...(employee.job.occupation === "teacher" && waiting.pop()),
      };
    }
  }
}
