import { expect, test } from "vitest";
import { submitFiles } from "@/lib/api/operations/submissions";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { surveyKey } from "@/lib/domain/survey-key";
import { widthOf, writeRaw } from "@/lib/engine/records/record-image";
import { sampleStaffSurvey } from "@/lib/sample/staff-survey";
import { sampleStudentSurvey } from "@/lib/sample/student/student-survey";
import { fileOf } from "../support/api-client";
import { openSite } from "../support/site";

const catalog = builtInCatalog();
const options = { seed: 2, district: "03", schools: 5, mistakeRate: 0 };
const SAMPLES = (["2", "5"] as const).flatMap((survey) => [
  sampleStaffSurvey({ ...options, survey, staff: 400 }, catalog),
  sampleStaffSurvey({ ...options, survey, staff: 400, year: "2627" }, catalog),
  sampleStudentSurvey({ ...options, survey, students: 300 }, catalog),
]);

test.each(
  SAMPLES.map((sample) => ({
    ...sample,
    key: surveyKey(sample.survey),
    first: sample.files[0].format,
  })),
)(
  "with each field in turn blank, zeros or letters, $first and its fellows of $key reach a final status",
  async ({ survey, files, key }) => {
    const site = await openSite();
    await site.schedule({ year: survey.year, survey: survey.survey });
    const staged = [];
    const sent = [];
    for (const { format, name, images } of files.filter((file) => file.images.length > 0)) {
      const spoiled = catalog
        .edition(format, survey.year)!
        .fields.flatMap((field) =>
          [..." 0Q"].map((filler) => ({ field, value: filler.repeat(widthOf(field)) })),
        )
        .map(({ field, value }, index) => writeRaw(images[index % images.length], field, value));
      staged.push({ format, upload: (await site.coordinator.upload(name, fileOf(spoiled))).id });
      sent.push(spoiled.length);
    }
    const request = {
      survey: key,
      type: "initial" as const,
      files: staged,
      loadDespiteErrors: true,
    };
    const { files: outcomes } = await site.coordinator.job(submitFiles, request);
    expect(
      outcomes.map(({ totals }) => totals.accepted + totals.rejected + totals.duplicates),
    ).toEqual(sent);
    // Wording a finding reads the same fields.
    for (const { format } of staged) {
      const findings = await site.coordinator.findings({ survey: key, format });
      expect(findings.filter(({ message }) => /undefined|NaN/.test(message))).toEqual([]);
    }
  },
);
