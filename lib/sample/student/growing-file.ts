import type { Catalog } from "@/lib/catalog/catalog";
import { dataSetNameOrOwn } from "@/lib/engine/data-set-name";
import type { SurveyId } from "@/lib/engine/survey-context";
import { imageWriter } from "../image-writer";
import { entriesOf, linesWithMistakes, type Entry, type Habits } from "../mistakes";
import { Random } from "../random";
import type { SourceFile } from "../staff-survey";
import type { RecordMaker, StudentSurvey } from "./record-maker";
import type { SchoolYear } from "./school-year";

/** One format's file as it is filled. */
export interface GrowingFile {
  add: (school: SchoolYear, mistakeRate: number) => void;
  finish: () => SourceFile;
}

export interface FileSettings {
  seed: number;
  survey: SurveyId & { survey: StudentSurvey };
  catalog: Catalog;
}

/** Undefined for a format that the survey does not collect. */
export function growingFile<Part extends keyof SchoolYear>(
  { seed, survey, catalog }: FileSettings,
  { format, usual, records }: RecordMaker<SchoolYear[Part][number]>,
  habits: Habits<SchoolYear[Part][number]>,
  part: Part,
): GrowingFile | undefined {
  const edition = catalog.edition(format, survey.year);
  if (!edition) throw new RangeError(`There is no format "${format}".`);
  if (!edition.surveys.includes(survey.survey)) return undefined;
  const write = imageWriter(edition, { ...survey, transaction: "A", ...usual });
  const slips = new Random(seed, `mistakes in ${format}`);
  const entries: Entry[] = [];
  return {
    add(school, mistakeRate) {
      for (const subject of school[part]) {
        const sound = records(subject, survey.survey);
        entries.push(...entriesOf(slips, mistakeRate, habits, subject, sound, write));
      }
    },
    finish() {
      const name = dataSetNameOrOwn(survey, edition.format, "submitted");
      return { format, name, entries, images: linesWithMistakes(entries) };
    },
  };
}
