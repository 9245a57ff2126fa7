import { HOLD_PERCENT } from "./state-profile";

export const RECORD_STATUSES = ["accepted", "rejected", "duplicate"] as const;
export type RecordStatus = (typeof RECORD_STATUSES)[number];

/** `submitted = accepted + rejected + duplicates` and `accepted = added + changed + deleted`. */
export interface Totals {
  submitted: number;
  accepted: number;
  rejected: number;
  duplicates: number;
  added: number;
  changed: number;
  deleted: number;
  /** Accepted, but with a validation error. */
  nonFatal: number;
}

export type Outcome = "added" | "changed" | "deleted" | "rejected" | "duplicates";

export function emptyTotals(): Totals {
  return {
    submitted: 0,
    accepted: 0,
    rejected: 0,
    duplicates: 0,
    added: 0,
    changed: 0,
    deleted: 0,
    nonFatal: 0,
  };
}

export function initialOutcome(status: RecordStatus): Outcome {
  return status === "accepted" ? "added" : status === "duplicate" ? "duplicates" : "rejected";
}

export function sumTotals(parts: Iterable<Totals>): Totals {
  const sum = emptyTotals();
  for (const part of parts) {
    for (const name of Object.keys(sum) as (keyof Totals)[]) sum[name] += part[name];
  }
  return sum;
}

/** Totals for each school. Records that have no school are under "". */
export class SchoolTotals {
  readonly bySchool = new Map<string, Totals>();

  of(school: string): Totals {
    let totals = this.bySchool.get(school);
    if (!totals) this.bySchool.set(school, (totals = emptyTotals()));
    return totals;
  }

  count(school: string, outcome: Outcome, records = 1): void {
    const totals = this.of(school);
    totals.submitted += records;
    totals[outcome] += records;
    if (outcome !== "rejected" && outcome !== "duplicates") totals.accepted += records;
  }

  sum(): Totals {
    return sumTotals(this.bySchool.values());
  }
}

/** Whether an initial file is held. Duplicates count as errors, and exactly 20 percent holds. */
export function isHeld({ submitted, accepted }: Pick<Totals, "submitted" | "accepted">): boolean {
  return submitted > 0 && (submitted - accepted) * 100 >= submitted * HOLD_PERCENT;
}
