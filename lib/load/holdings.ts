import type { Correction } from "@/lib/domain/correction";
import { LAYOUT_RULE, type Finding } from "@/lib/engine/finding";
import type { Misfit } from "@/lib/engine/rules/initial-edit";
import type { RecordStatus } from "@/lib/engine/totals";
import type { Found } from "./file-lines";

/** A record that an earlier file dropped, and that a later one may bring back. */
export interface Departed {
  record: number;
  image: string;
  /** The correction that it went with, if nobody has settled that since. */
  correction?: Correction;
}

/** What a survey holds of one format, before a file comes. */
export interface Holdings {
  /** Every stored record, by id. */
  records: Iterable<Found>;
  /** Of those that are not accepted. */
  statuses: ReadonlyMap<number, RecordStatus>;
  /** Shared through the load's pool, so that they can be compared with its own. */
  findings: ReadonlyMap<number, readonly Finding[]>;
  corrections: ReadonlyMap<number, Correction>;
  departed: readonly Departed[];
}

/** Why a record with these findings does not fit the layout, if it does not. */
export function misfitAmong(findings: readonly Finding[] = []): Misfit | undefined {
  const finding = findings.find(({ rule }) => rule === LAYOUT_RULE.number);
  return finding && { detail: finding.detail ?? "", fields: finding.fields };
}
