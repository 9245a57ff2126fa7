import type { Occupation } from "./jobs";
import type { Random, Weighted } from "./random";

export type Degree = "B" | "M" | "S" | "D" | "Z";

/** The terms of a kind of job in 2003. */
interface Terms {
  payType: "S" | "H" | "D";
  payClass: "A" | "E" | "I" | "O";
  employeeType: "RF" | "RP" | "TP";
  /** Dollars a year, an hour or a day, by `payType`: in the first year, and at the top. */
  range: readonly [number, number];
  /** Pay periods a year, hours a day or days a week, by `payType`. */
  frequency: number;
  dutyDays: number;
  months: number;
  degrees: Weighted<Degree>;
  shareOfWomen: number;
}

const TEACHER: Terms = {
  payType: "S",
  payClass: "I",
  employeeType: "RF",
  range: [29_400, 50_900],
  frequency: 12,
  dutyDays: 196,
  months: 10,
  degrees: [
    [62, "B"],
    [34, "M"],
    [3, "S"],
    [1, "D"],
  ],
  shareOfWomen: 0.78,
};
const ADMINISTRATOR: Terms = {
  ...TEACHER,
  payClass: "A",
  range: [54_000, 82_000],
  dutyDays: 254,
  months: 12,
  degrees: [
    [75, "M"],
    [13, "S"],
    [12, "D"],
  ],
  shareOfWomen: 0.55,
};
const HOURLY: Terms = {
  ...TEACHER,
  payType: "H",
  payClass: "O",
  range: [7.6, 12.4],
  frequency: 7.5,
  degrees: [
    [94, "Z"],
    [6, "B"],
  ],
  shareOfWomen: 0.92,
};
const YEAR_ROUND: Terms = { ...HOURLY, frequency: 8, dutyDays: 254, months: 12 };
const BACHELORS: Weighted<Degree> = [[1, "B"]];

export const TERMS: Record<Occupation, Terms> = {
  superintendent: { ...ADMINISTRATOR, payClass: "E", range: [108_000, 124_000] },
  administrator: ADMINISTRATOR,
  teacher: TEACHER,
  specialist: { ...TEACHER, degrees: ADMINISTRATOR.degrees },
  professional: { ...ADMINISTRATOR, payClass: "O", range: [31_000, 52_000], degrees: BACHELORS },
  aide: HOURLY,
  clerk: { ...YEAR_ROUND, range: [8.9, 15.8] },
  foodService: { ...HOURLY, employeeType: "RP", range: [6.9, 10.6], frequency: 5.5, dutyDays: 186 },
  custodian: { ...YEAR_ROUND, range: [7.3, 11.9], shareOfWomen: 0.4 },
  driver: { ...HOURLY, range: [9.4, 14.7], frequency: 6, dutyDays: 186, shareOfWomen: 0.65 },
  trades: { ...YEAR_ROUND, range: [11.8, 19.5], shareOfWomen: 0.05 },
  substitute: {
    ...HOURLY,
    payType: "D",
    employeeType: "TP",
    range: [62, 75],
    frequency: 5,
    dutyDays: 0,
    months: 0,
    degrees: BACHELORS,
  },
};

/** What a year's pay and benefits cost. The first three are multiples of the amounts of 2003. */
export interface Prices {
  salaries: number;
  wages: number;
  insurance: number;
  retirementRate: number;
}

const YEARS_TO_THE_TOP = 25;
const OFF_SCHEDULE = { lane: "0", step: 99 };
const LANES: Record<Degree, { lane: string; dollars: number }> = {
  Z: { lane: "1", dollars: 0 },
  B: { lane: "1", dollars: 0 },
  M: { lane: "3", dollars: 2_400 },
  S: { lane: "6", dollars: 3_600 },
  D: { lane: "7", dollars: 4_900 },
};

/** Amounts are in cents. */
export interface Pay {
  rate: number;
  annual: number;
  lane: string;
  step: number;
}

export function payFor(
  random: Random,
  occupation: Occupation,
  degree: Degree,
  years: number,
  prices: Prices,
): Pay {
  const { payType, payClass, range, frequency, dutyDays } = TERMS[occupation];
  const [first, top] = range;
  const step = Math.min(years, YEARS_TO_THE_TOP);
  const onSchedule = payClass === "I";
  const { lane, dollars } = LANES[degree];
  const base = first + ((top - first) * step) / YEARS_TO_THE_TOP;
  const scale = payType === "S" ? prices.salaries : prices.wages;
  const cents = Math.round(100 * scale * (base + (onSchedule ? dollars : 0)));
  const place = onSchedule ? { lane, step } : OFF_SCHEDULE;
  if (payType === "S") return { rate: Math.round(cents / frequency), annual: cents, ...place };
  const timesPaid = payType === "H" ? frequency * dutyDays : random.between(10, 120);
  return { rate: cents, annual: Math.round(cents * timesPaid), ...place };
}

/** Cents a year, by the state's code for each benefit or supplement. */
export type Amounts = readonly (readonly [code: string, cents: number])[];

const SOCIAL_SECURITY = { rate: 0.062, wageBase: 8_700_000 };
const MEDICARE_RATE = 0.0145;
const HEALTH_PLANS = [318_000, 318_000, 402_000];
const LIFE_INSURANCE = 7_200;

export function benefitsFor(
  random: Random,
  occupation: Occupation,
  annual: number,
  prices: Prices,
): Amounts {
  const medicare = ["M", annual * MEDICARE_RATE] as const;
  if (occupation === "substitute") return [medicare];
  const isInsured = TERMS[occupation].employeeType === "RF" && random.chance(0.85);
  const insurance: Amounts = [
    ["A", random.pick(HEALTH_PLANS) * prices.insurance],
    ["B", LIFE_INSURANCE],
  ];
  return [
    ...(isInsured ? insurance : []),
    ["C", Math.min(annual, SOCIAL_SECURITY.wageBase * prices.salaries) * SOCIAL_SECURITY.rate],
    ["D", annual * prices.retirementRate],
    medicare,
  ];
}

const SUPPLEMENTS = [
  { code: "A", share: 0.12, dollars: [900, 1_450, 2_100, 3_400] }, // coaching
  { code: "B", share: 0.2, dollars: [450, 800, 1_200] }, // department head, band
  { code: "E", share: 0.1, dollars: [150, 300, 525] }, // inservice stipend
  { code: "H", share: 0.03, dollars: [3_950] }, // national board certification
];

export function supplementsFor(random: Random, occupation: Occupation): Amounts {
  if (TERMS[occupation].payClass !== "I") return [];
  return SUPPLEMENTS.filter(({ share }) => random.chance(share)).map(({ code, dollars }) => [
    code,
    100 * random.pick(dollars),
  ]);
}
