import type { Permission, SchoolScope } from "@/lib/domain/access/roles";
import type { ReportRequest, ReportType } from "@/lib/domain/job";
import type { ReportKindDescription } from "@/lib/domain/report-kind";
import type { SubmissionType } from "@/lib/domain/submission";
import type { Edition } from "@/lib/engine/edition";
import type { OutputEncoding } from "@/lib/intake/write-records";
import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import type { ListingForm, ReportSource } from "@/lib/reports/report";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredReport } from "@/lib/store/reports/report-sources";

/** What calls for a report: a file of some type arrives, a whole file is `loaded`, or a request is made. */
export type Trigger = SubmissionType | "loaded" | ReportType;

export interface Wanted {
  form: ListingForm;
  unmasked: boolean;
  split?: boolean;
  encoding?: OutputEncoding;
}

export type ReportFile = {
  /** Without an extension. */
  name: string;
  /** It holds whole identifiers, which the audit log then says. */
  unmasked?: boolean;
  chunks: Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;
} & ({ form: ListingForm | "zip" } | { encoding: OutputEncoding });

/** What a report on the whole survey is built from. */
export interface ChosenSurvey {
  survey: Survey;
  /** The schools that it is narrowed to. */
  schools: SchoolScope;
  /** Narrows the rows further, as on the screen that the report is downloaded from. */
  filter?: { school?: string; format?: string };
}

/** What a report on one format is built from. */
export interface ChosenReport extends Omit<ChosenSurvey, "filter"> {
  source: ReportSource;
  /** Absent for the records as they stand now. */
  stored?: StoredReport;
}

export interface Kind<Chosen> extends ReportKindDescription {
  /** Its name in addresses, in stored reports and, if the state numbers it, in a pack's `dataSets`. */
  id: string;
  forms: readonly ListingForm[];
  /** Needed to read it masked. */
  permission: Permission;
  write(chosen: Chosen, wanted: Wanted): ReportFile | Promise<ReportFile>;
  /** For a kind whose screen is `table`. */
  table?(chosen: Chosen, unmasked: boolean): TabularReport;
}

/** A report on one format. Versions of it are kept, under a data set name. */
export interface FormatKind extends Kind<ChosenReport> {
  about: "format";
  /** When a version is made for a format. Empty if the format has no such report. */
  triggers(edition: Edition): readonly Trigger[];
  /** Whether loading these formats calls for a new version, whichever format the report is on. */
  isOutdatedBy?(loaded: readonly Edition[], edition: Edition): boolean;
  /** Stores a version's own rows. Without it, the kind is drawn from the version's findings. */
  keep?(survey: Survey, report: StoredReport, request: Partial<ReportRequest>): void;
  /** Where the title depends on the format or on the close. */
  titleOf?(edition: Edition, final: boolean): string;
  /** It cannot be made from the records as they stand. */
  isOnlyKept?: boolean;
  /** It has no versions, and is made whenever it is fetched. */
  isNeverKept?: boolean;
  /** A version totals the whole district, so it is not made for one school or listed for its staff. */
  isForWholeDistrict?: boolean;
}

/** A report across formats, which `get` knows by its id and the survey's key. */
export interface SurveyKind extends Kind<ChosenSurvey> {
  about: "survey";
  /** Whether `request` names it for this survey. Without this, it always does. */
  isOffered?(survey: Survey): boolean;
}

export type ReportKind = FormatKind | SurveyKind;
