import { mkdtemp, rm } from "node:fs/promises";
import path from "node:path";
import { openUploads } from "@/lib/cycle/receiving/open-uploads";
import type { SchoolScope } from "@/lib/domain/access/roles";
import { linkReaders } from "@/lib/engine/rules/related-records";
import { reportFileName } from "@/lib/reports/file-name";
import type { Survey } from "@/lib/store/handles/survey";
import { homeSchool } from "@/lib/store/records/home-schools";
import { refusedLines } from "@/lib/store/reports/report-sources";
import { submissionOfReport, type Submission } from "@/lib/store/submissions/submissions";
import { found } from "@/lib/support/refusal";
import { recordFile } from "../builders/record-file";
import type { FormatKind, ReportFile } from "../kind";

/** The records of an initial file that passed its edit, read again from the original. */
async function wouldLoadImages(
  survey: Survey,
  submission: Submission,
  schools: SchoolScope,
  scratch: string,
): Promise<Iterable<string>> {
  const [opened] = await openUploads(survey, submission.parts, scratch);
  const edition = survey.editionUnder(submission.packVersion, submission.format);
  const links = linkReaders(edition);
  const schoolOf = (image: string): string =>
    edition.schoolFrom
      ? homeSchool(survey, edition.schoolFrom, links.person(image))
      : links.school(image);
  return {
    *[Symbol.iterator]() {
      const refusals = refusedLines(survey, submission.report);
      let nextRefused = refusals.next().value;
      for (const { line, image } of opened?.file.records(edition, survey.id) ?? []) {
        if (line === nextRefused?.line) nextRefused = refusals.next().value;
        else if (schools === null || schools.includes(schoolOf(image))) yield image;
      }
    },
  };
}

async function* thenRemove(
  folder: string,
  chunks: ReportFile["chunks"],
): AsyncGenerator<Uint8Array | string> {
  try {
    yield* chunks;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export const wouldLoad: FormatKind = {
  id: "would-load",
  about: "format",
  title: "Would-load file",
  forms: [],
  permission: "download-files",
  // An extract's original is not kept for long, and its corrections are not in it.
  triggers: () => ["initial"],
  isOnlyKept: true,
  async write({ survey, source, stored, schools }, { encoding }) {
    const submission = found(stored && submissionOfReport(survey, stored.id), "such file");
    const scratch = await mkdtemp(path.join(survey.installation.scratchFolder, "would-load-"));
    try {
      const images = await wouldLoadImages(survey, submission, schools, scratch);
      const name = reportFileName(survey.id, source.edition.format, wouldLoad.id);
      const file = recordFile(name, () => images, encoding);
      return { ...file, chunks: thenRemove(scratch, file.chunks) };
    } catch (error) {
      await rm(scratch, { recursive: true, force: true });
      throw error;
    }
  },
};
