import { appendTo } from "@/lib/engine/rules/related-records";
import { inventedFleid } from "../fleid";
import type { Random } from "../random";
import { SSN_COUNT, ssnAt } from "../ssn";

export interface Teacher {
  ssn: string;
  fleid: string;
  localId: string;
  certificate: number;
  isOutOfField: boolean;
}

/** When a class meets. Days count from Monday, which is 0. */
export interface Meeting {
  period: number;
  days: readonly number[];
}

/** A teacher at one school, in a room of their own. */
export interface Post {
  teacher: Teacher;
  room: number;
}

interface Workload extends Post {
  /** The times of the week that are taken. */
  busy: Set<number>;
}

export const WEEKDAYS: readonly number[] = [0, 1, 2, 3, 4];
const FIRST_ROOM = 101;
const FIRST_LOCAL_ID = 20_000;

/** A function that gives a new teacher each time that it is called. */
export function recruiter(random: Random, district: string): () => Teacher {
  const firstSsn = random.between(1, SSN_COUNT);
  let hired = 0;
  return () => {
    hired++;
    return {
      ssn: ssnAt(firstSsn + hired),
      fleid: inventedFleid("8", district, hired),
      localId: `T${FIRST_LOCAL_ID + hired}`,
      certificate: random.between(1_000_000, 1_499_999),
      isOutOfField: random.chance(0.05),
    };
  };
}

/** One school's teachers. Another is hired only when no one in the department is free. */
export class Faculty {
  private readonly departments = new Map<string, Workload[]>();
  private readonly fullLoad: number;
  private nextRoom = FIRST_ROOM;

  constructor(
    private readonly hire: () => Teacher,
    periods: number,
  ) {
    // Each teacher keeps a period a day for planning.
    this.fullLoad = (periods - 1) * WEEKDAYS.length;
  }

  assign(department: string, { period, days }: Meeting): Post {
    const times = days.map((day) => period * WEEKDAYS.length + day);
    const isFree = ({ busy }: Workload): boolean =>
      busy.size + times.length <= this.fullLoad && !times.some((time) => busy.has(time));
    const workload = this.departments.get(department)?.find(isFree) ?? this.open(department);
    for (const time of times) workload.busy.add(time);
    return workload;
  }

  private open(department: string): Workload {
    const workload = { teacher: this.hire(), room: this.nextRoom++, busy: new Set<number>() };
    appendTo(this.departments, department, workload);
    return workload;
  }
}
