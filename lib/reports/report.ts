import type { Edition } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { RecordStatus, Totals } from "@/lib/engine/totals";

/** The state's lists of findings, by the names that they have among a format's data sets. */
export const LISTINGS = [
  "edit-listing",
  "duplicate-report",
  "validation-report",
  "exception-report",
  "table-error-listing",
] as const;
export type Listing = (typeof LISTINGS)[number];

export const LISTING_FORMS = ["txt", "pdf", "xlsx", "csv"] as const;
export type ListingForm = (typeof LISTING_FORMS)[number];

/** A record that has findings, or is nulled. */
export interface ReportEntry {
  /** Its id among the stored records, if it was stored. */
  record?: number | null;
  /** Its line in the file that brought it; null for a record added on-line. */
  line: number | null;
  school: string;
  image: string;
  status: RecordStatus;
  findings: readonly Finding[];
  /** On a duplicate: the record that went on to the edit in its place. */
  kept?: { line: number | null; image: string };
  /** On a rejected record of a batch: it tried to add a key that is stored. */
  alreadyStored?: boolean;
  /** What the close nulls. The rule that causes it may be broken on another of the person's records. */
  nulling?: { fields: string[]; format: string; rule: string };
}

export interface ReportSchool {
  /** "" stands for the records that have no school. Its aggregates are about the whole district. */
  number: string;
  name: string;
  totals: Totals;
  aggregates: readonly Finding[];
}

/** What one format's reports are made from: a file's edit, or the stored records at some moment. */
export interface ReportSource {
  survey: SurveyId;
  districtName: string;
  edition: Edition;
  /** The installation's version of the packs. Absent for `check`, which has no installation. */
  packVersion?: number;
  createdAt: Date;
  /** Absent when the source is the stored records. */
  file?: { name: string; type: "initial" | "batch" | "extract"; held: boolean };
  /** Taken at or after the close, when validations have nulled their fields. */
  final: boolean;
  notChecked: readonly NotChecked[];
  /** In order of number, error-free schools included. */
  schools: readonly ReportSchool[];
  /** False when `schools` is only part of the district. */
  wholeDistrict: boolean;
  /** In line order: one school's entries or, without one, those of all `schools`. */
  entries(school?: string): Iterable<ReportEntry>;
}
