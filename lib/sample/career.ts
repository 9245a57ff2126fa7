import type { Day } from "@/lib/engine/dates";
import type { Occupation } from "./jobs";
import { TERMS } from "./pay";
import type { Random } from "./random";
import { words } from "./raw-values";

const SCHOOL_DAYS = 180;
const LAST_DAY_OF_WORK = 5_28;
const RETIRING_AGE = 58;

export interface Career {
  born: Day;
  hired: Day;
  inJobSince: Day;
  /** Years completed: in all, in this district, and in the present job. */
  years: { total: number; district: number; job: number };
  /** Known only by the end of the year. */
  leaving?: { on: Day; reason: string };
  days: { present: number; personal: number; sick: number; temporaryDuty: number };
}

function dayIn(random: Random, year: number, month: number, lastDay = 28): Day {
  return year * 10_000 + month * 100 + random.between(1, lastDay);
}

function inventDays(random: Random, occupation: Occupation): Career["days"] {
  if (occupation === "substitute") return { present: 0, personal: 0, sick: 0, temporaryDuty: 0 };
  const personal = random.between(0, 4);
  const sick = random.between(0, 9);
  const temporaryDuty = random.between(0, 3);
  return { present: SCHOOL_DAYS - personal - sick - temporaryDuty, personal, sick, temporaryDuty };
}

/** `thisYear` is the calendar year in which the school year begins. */
export function inventCareer(random: Random, occupation: Occupation, thisYear: number): Career {
  const isSenior = ["A", "E"].includes(TERMS[occupation].payClass);
  // The lower of two draws, since more people are early in a career than late in one.
  const total = isSenior
    ? random.between(9, 32)
    : Math.min(random.between(0, 35), random.between(0, 35));
  const district = random.chance(0.7) ? total : random.between(0, total);
  const job = isSenior || random.chance(0.3) ? random.between(0, district) : district;
  const age = Math.min(68, total + random.between(23, 38));
  const hired = dayIn(random, thisYear - district, 8, 14);

  const reason = age >= RETIRING_AGE ? "A" : random.pick(words("B B C E E I L"));
  const isLeaving = TERMS[occupation].employeeType !== "TP" && random.chance(0.07);
  return {
    born: dayIn(random, thisYear - age, random.between(1, 12)),
    hired,
    inJobSince: job === district ? hired : dayIn(random, thisYear - job, 8, 14),
    years: { total, district, job },
    leaving: isLeaving ? { on: (thisYear + 1) * 10_000 + LAST_DAY_OF_WORK, reason } : undefined,
    days: inventDays(random, occupation),
  };
}
