import type { Random, Weighted } from "./random";
import { words } from "./raw-values";
import type { Level } from "./schools";

export type Occupation =
  | "superintendent"
  | "administrator"
  | "teacher"
  | "specialist"
  | "professional"
  | "aide"
  | "clerk"
  | "foodService"
  | "custodian"
  | "driver"
  | "trades"
  | "substitute";

export interface Job {
  code: string;
  occupation: Occupation;
}

interface Staffing {
  /** The jobs that are filled first, once each. */
  leaders: readonly Job[];
  others: Weighted<readonly Job[]>;
}

function jobs(occupation: Occupation, codes: string): Job[] {
  return words(codes).map((code) => ({ code, occupation }));
}

const AT_EVERY_SCHOOL: Staffing["others"] = [
  [9, jobs("teacher", "52007 52008 52014 52014 52018")], // exceptional education
  [4, jobs("aide", "52050")],
  [4, jobs("clerk", "73091 73093 73096 73097")],
  [7, jobs("foodService", "76021 76023 76023 76025")],
  [6, jobs("custodian", "79026")],
  [5, jobs("substitute", "51080")],
  [1, jobs("professional", "61320")], // nurse
];

const STAFFING: Record<Level, Staffing> = {
  elementary: {
    leaders: [...jobs("administrator", "73001"), ...jobs("teacher", "51054")],
    others: [
      [40, jobs("teacher", "51054 51055 51056 51057 51058 51059")], // kindergarten to grade 5
      [8, jobs("teacher", "51004 51034 51039 51073 51084")], // art, music, PE, Title I, reading
      [3, jobs("specialist", "61231 62030")], // counselor, media specialist
      [9, jobs("aide", "51101 51108 51111")],
      [1, jobs("administrator", "73008")],
      ...AT_EVERY_SCHOOL,
    ],
  },
  middle: {
    leaders: jobs("administrator", "73002 73009"),
    others: [
      [38, jobs("teacher", "51027 51032 51051 51062")], // the four core subjects
      [13, jobs("teacher", "51005 51008 51016 51035 51040 51085")],
      [4, jobs("specialist", "61232 61232 62031")],
      [4, jobs("aide", "51109")],
      ...AT_EVERY_SCHOOL,
    ],
  },
  high: {
    leaders: jobs("administrator", "73003 73010 73010"),
    others: [
      [36, jobs("teacher", "51028 51033 51052 51063")],
      [12, jobs("teacher", "51006 51013 51017 51036 51041 51048")],
      [7, jobs("teacher", "53001 53002 53004 53005 53006")], // vocational
      [4, jobs("specialist", "61233 61233 62032")],
      [3, jobs("aide", "51110")],
      ...AT_EVERY_SCHOOL,
    ],
  },
  office: {
    leaders: [...jobs("superintendent", "72000"), ...jobs("specialist", "63102")],
    others: [
      [5, jobs("administrator", "61005 61008 62008 77322 77508 78007 81007")],
      [12, jobs("specialist", "61131 61420 63101 63102 63104")],
      [6, jobs("professional", "77330 77520 77522 77527 77637")],
      [15, jobs("clerk", "61091 72091 72097 77391 77596")],
      [42, jobs("driver", "78030 78030 78030 78032")],
      [20, jobs("trades", "78024 81024 81026 81027 81029 81043")],
    ],
  },
};

/** The job of a school's nth employee. */
export function jobAt(random: Random, level: Level, position: number): Job {
  const { leaders, others } = STAFFING[level];
  return leaders[position] ?? random.pick(random.weighted(others));
}

/** Another subject that a teacher at this level might teach for part of the day. */
export function secondSubject(random: Random, level: Level, primary: Job): string {
  const subjects = STAFFING[level].others
    .flatMap(([, group]) => group)
    .filter(({ occupation, code }) => occupation === "teacher" && code !== primary.code);
  return random.pick(subjects).code;
}
