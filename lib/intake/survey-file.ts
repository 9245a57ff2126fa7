import type { Edition } from "@/lib/engine/edition";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import type { ColumnsAsk } from "./read-options";

/** A file that has been opened and can be read as records any number of times, in bounded memory. */
export interface SurveyFile {
  /** As the user knows it. For a member of an archive, the member's own name. */
  name: string;
  /** Values are found by column heading, not by position. */
  byName: boolean;
  /**
   * Throws an "unreadable" refusal if the file cannot be read in this layout. `defaults` stand in
   * for the district, year and survey columns of a spreadsheet that has none.
   */
  records(edition: Edition, defaults?: Partial<FileIdentity>): Iterable<SentRecord>;
  /** What was detected and converted, in sentences. Complete once the records have been read. */
  notes(): string[];
  /** Tries the start of the file against a layout. It asks nothing and adds no notes. */
  sample?(edition: Edition): FileSample;
  /** The columns of a spreadsheet that are read by an answer, and not by their heading. */
  answeredColumns?(edition: Edition): ColumnsAsk | undefined;
}

export const SAMPLE_RECORDS = 200;

export interface FileSample {
  /** How well the layout fits, from 0 to 1. */
  fit: number;
  images: string[];
  /** The file holds nothing that any layout could fit. */
  isEmpty: boolean;
}

/** What a file is a submission of. */
export interface FileIdentity {
  format: string;
  district: string;
  year: string;
  survey: string;
}

export interface Identification {
  /** As far as it could be told. */
  identity: Partial<FileIdentity>;
  basis: "stated" | "name" | "content" | "none";
  /** Where the content disagrees with the name or with what was stated: one sentence naming both. */
  warnings: string[];
}
