import { mkdtemp, rm } from "node:fs/promises";
import path from "node:path";
import { keptSummary, liveSummary } from "@/lib/cycle/reporting/summaries";
import { wouldLoadImages } from "@/lib/cycle/reporting/would-load";
import { isTabular } from "@/lib/engine/fte-reports";
import { encodeRecords, encodingFor, type OutputEncoding } from "@/lib/intake/write-records";
import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import { reportFileName } from "@/lib/reports/file-name";
import { masked } from "@/lib/reports/narrow-source";
import { errorFileImages, validationErrorImages } from "@/lib/reports/record-files";
import {
  LISTINGS,
  SUMMARY_ROLE,
  type Listing,
  type ListingForm,
  type ReportRole,
  type ReportSource,
} from "@/lib/reports/report";
import { writeListingsBySchool } from "@/lib/reports/split-by-school";
import { summaryReport } from "@/lib/reports/summary-report";
import { writeListing } from "@/lib/reports/write-listing";
import type { Survey } from "@/lib/store/handles/survey";
import { isDisclosed } from "@/lib/store/submissions/disclosure";
import { submissionOfReport } from "@/lib/store/submissions/submissions";
import { found, Refusal } from "@/lib/support/refusal";
import { chosenFteReport } from "@/lib/workbench/funding/fte-report-view";
import type { ChosenReport } from "@/lib/workbench/reports/report-view";
import { CONTENT_TYPES, type Download } from "../download";

export interface ReportForm {
  role: ReportRole;
  form: ListingForm;
  split?: boolean;
  unmasked: boolean;
  encoding?: OutputEncoding;
}

const CHARSETS: Record<OutputEncoding, string> = {
  "windows-1252": "windows-1252",
  "utf-8": "utf-8",
  "ebcdic-037": "IBM037",
};

/** A report for people, where a file of records is for programs. */
export function isReadable(role: string): boolean {
  return isListing(role) || isTabular(role) || role === SUMMARY_ROLE;
}

export function isListing(role: string): role is Listing {
  return LISTINGS.some((listing) => listing === role);
}

/** `images` is read twice when no encoding is given: once to find one that holds every name. */
export function recordsDownload(
  name: string,
  images: () => Iterable<string>,
  chosen?: OutputEncoding,
): Download {
  const encoding = chosen ?? encodingFor(images());
  return {
    name,
    type: `text/plain; charset=${CHARSETS[encoding]}`,
    unmasked: true,
    chunks: encodeRecords(images(), encoding),
  };
}

async function wouldLoad(
  survey: Survey,
  { stored, schools }: ChosenReport,
  name: string,
  encoding?: OutputEncoding,
): Promise<Download> {
  const submission = found(stored && submissionOfReport(survey, stored.id), "such file");
  const scratch = await mkdtemp(path.join(survey.installation.scratchFolder, "would-load-"));
  const images = await wouldLoadImages(survey, submission, schools, scratch);
  const download = recordsDownload(name, () => images, encoding);
  async function* thenTidy(): AsyncGenerator<Uint8Array | string> {
    try {
      yield* download.chunks;
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  }
  return { ...download, chunks: thenTidy() };
}

function chosenSummary(survey: Survey, { stored, source, schools }: ChosenReport): TabularReport {
  const { id, name } = source.edition.format;
  const summary = stored
    ? keptSummary(survey, stored.id, schools)
    : liveSummary(survey, id, schools);
  return summaryReport(found(summary, `summary of ${name}`), source);
}

export function maskedSource(survey: Survey, source: ReportSource): ReportSource {
  const ruled = { survey, rules: survey.rules() };
  return masked(source, (image) => isDisclosed(ruled, source.edition, image));
}

export async function reportDownload(
  survey: Survey,
  chosen: ChosenReport,
  { role, form, split, unmasked, encoding }: ReportForm,
): Promise<Download> {
  const name = reportFileName(survey.id, chosen.source.edition.format, role);
  if (isTabular(role)) {
    if (split)
      throw new Refusal(
        "invalid",
        "An FTE report starts each school on a page of its own, and is not split. Ask for one school.",
      );
    const chunks = writeTabular(chosenFteReport(survey, chosen, role, unmasked), form);
    return { name: `${name}.${form}`, type: CONTENT_TYPES[form], unmasked, chunks };
  }
  if (role === SUMMARY_ROLE) {
    if (split) throw new Refusal("invalid", "A summary is not split by school.");
    const chunks = writeTabular(chosenSummary(survey, chosen), form);
    return { name: `${name}.${form}`, type: CONTENT_TYPES[form], chunks };
  }
  if (role === "would-load") return wouldLoad(survey, chosen, name, encoding);
  if (!isListing(role)) {
    return recordsDownload(
      name,
      () => (role === "error-file" ? errorFileImages : validationErrorImages)(chosen.source),
      encoding,
    );
  }
  const source = unmasked ? chosen.source : maskedSource(survey, chosen.source);
  if (split)
    return {
      name: `${name}.zip`,
      type: CONTENT_TYPES.zip,
      unmasked,
      chunks: writeListingsBySchool(source, role, form),
    };
  return {
    name: `${name}.${form}`,
    type: CONTENT_TYPES[form],
    unmasked,
    chunks: writeListing(source, role, form),
  };
}
