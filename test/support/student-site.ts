import { turnCycle } from "@/lib/api/operations/administration";
import { putFigures } from "@/lib/api/operations/funding-figures";
import { requestApproval, submitFiles } from "@/lib/api/operations/submissions";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { buildImage, getElement, readText } from "@/lib/engine/records/record-image";
import { sampleStudentSurvey } from "@/lib/sample/student/student-survey";
import { putReferenceFile } from "@/lib/store/installation/reference-files";
import { fileOf } from "./api-client";
import { FIGURES } from "./funding-figures";
import { Site } from "./site";

export const survey = "03-2627-2";
export const COURSE = "student-course";
export const DEMOGRAPHIC = "student-demographic";
export const TEACHER = "teacher-course";
export const EXCEPTIONAL = "exceptional-student";

export const STUDENTS = 24;
const SAMPLE = sampleStudentSurvey(
  { seed: 5, district: "03", schools: 4, students: STUDENTS, mistakeRate: 0 },
  builtInCatalog(),
);

export type Files = Record<string, string[]>;

export function cleanFiles(): Files {
  return Object.fromEntries(
    SAMPLE.files
      .filter(({ images }) => images.length > 0)
      .map(({ format, images }) => [format, [...images]]),
  );
}

export function valueOf(format: string, image: string, id: string) {
  return readText(image, getElement(builtInCatalog().edition(format, "2627")!, id));
}

export function changed(format: string, image: string, values: Record<string, string>) {
  return buildImage(builtInCatalog().edition(format, "2627")!, values, image);
}

/** A site with an invented student survey of 2026-27 in its open cycle. */
export class StudentSite extends Site {
  now = new Date("2026-10-26T14:00:00Z");

  /** Each of `otherDistricts` is put on the school file, with the same schools. */
  async fill(files: Files, key = survey, otherDistricts: string[] = []) {
    const rows = SAMPLE.schoolRows.flatMap((row) => [
      row,
      ...otherDistricts.map((district) => ({ ...row, district })),
    ]);
    putReferenceFile(
      this.installation,
      { tableId: "schools", year: null, fileName: "schools.csv", importedBy: "Test" },
      { columns: Object.keys(rows[0]), rows },
    );
    await this.schedule({
      ...{ year: "2627", ...SAMPLE.calendar },
      ...{ cycleStart: "2026-10-19", cycleEnd: "2026-11-13", finalAmendment: null },
    });
    await this.administrator.call(putFigures, { year: "2627", version: "LEG", figures: FIGURES });
    // Some formats have no data set name, so each file is named by its format.
    const staged = [];
    for (const [format, images] of Object.entries(files))
      staged.push({ format, upload: (await this.coordinator.upload(format, fileOf(images))).id });
    await this.coordinator.job(submitFiles, {
      survey: key,
      type: "initial",
      files: staged,
      loadDespiteErrors: true,
    });
    return this;
  }

  async close() {
    await this.administrator.call(turnCycle, { action: "close", year: "2627", survey: "2" });
    await this.runJobs();
  }

  lateBatch(format: string, images: string[]) {
    return this.lateBatches({ [format]: images });
  }

  /** In one submission, with an approval for each format. */
  async lateBatches(files: Files) {
    for (const format of Object.keys(files)) {
      const request = { survey, kind: "late-batch", format, reason: "Late" } as const;
      await this.administrator.call(requestApproval, request);
    }
    return this.coordinator.submit("batch", files, { survey });
  }
}
