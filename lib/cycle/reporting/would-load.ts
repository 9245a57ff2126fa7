import type { SchoolScope } from "@/lib/domain/access/roles";
import { linkReaders } from "@/lib/engine/rules/related-records";
import type { Survey } from "@/lib/store/handles/survey";
import { homeSchool } from "@/lib/store/records/records";
import { refusedLines } from "@/lib/store/reports/report-sources";
import type { Submission } from "@/lib/store/submissions/submissions";
import { openUploads } from "../receiving/open-uploads";

/** The records of an initial file that passed its edit, read again from the original. */
export async function wouldLoadImages(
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
