import { expect, test } from "vitest";
import { getSubmissionResult, submitFiles } from "@/lib/api/operations/submissions";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { checkedSource } from "@/lib/check/checked-source";
import { fileResult, resultDocument } from "@/lib/reports/file-result";
import { schoolFileCsv } from "@/lib/sample/school-file";
import { sampleStaffSurvey, type SampleFile } from "@/lib/sample/staff-survey";
import { checkWithRecords } from "@/test/support/checked-records";
import { fileOf } from "../support/api-client";
import { revalidatedState, storedState } from "../support/revalidation";
import { openSite } from "../support/site";

function toCheck({ format, name, images }: SampleFile) {
  const records = () => images.map((image, index) => ({ line: index + 1, image }));
  return { format, file: { name, byName: false, records, notes: () => [] } };
}

/** Only the server reads these files from bytes, and it was told to load them all. */
function comparable(document: string) {
  const [file] = JSON.parse(document).files;
  return { ...file, notes: file.notes.filter((note) => !note.startsWith("Read as")), held: false };
}

test.each(["2", "3", "5"] as const)(
  "sample survey %s loads as check says it will",
  async (survey) => {
    const options = { seed: 5, district: "03", survey, schools: 5, staff: 120, mistakeRate: 0.1 };
    const sample = sampleStaffSurvey(options, builtInCatalog());
    const key = `03-0304-${survey}`;
    const site = await openSite();
    site.now = new Date("2004-08-02T14:00:00Z");
    await site.importSchools(schoolFileCsv("03", sample.schools));

    const files = [];
    for (const { format, name, images } of sample.files) {
      const { id } = await site.coordinator.upload(name, fileOf(images));
      files.push({ format, upload: id });
    }
    await site.schedule({ survey, cycleEnd: "2004-08-31", finalAmendment: null });
    const request = { survey: key, type: "initial", files, loadDespiteErrors: true } as const;
    const { files: outcomes = [] } = await site.coordinator.job(submitFiles, request);

    const stored = site.installation.survey(sample.survey);
    const rules = stored.rules();
    const checked = checkWithRecords(sample.files.map(toCheck), rules);
    for (const [index, file] of checked.entries()) {
      const expected = fileResult(checkedSource(file, rules), { warnings: [], notes: file.notes });
      const { submission, totals } = outcomes[index];
      const document = await site.coordinator.text(getSubmissionResult, {
        unmasked: true,
        survey: key,
        submission,
      });
      expect(comparable(document)).toEqual(comparable([...resultDocument([expected])].join("")));
      expect(totals).toEqual(file.totals.sum());
    }
    const kinds = checked.flatMap(({ records }) => records.flatMap(({ findings }) => findings));
    expect(kinds.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["reject", "validation"]));
    expect(storedState(stored)).toEqual(revalidatedState(stored));
  },
);
