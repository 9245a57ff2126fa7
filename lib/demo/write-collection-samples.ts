import { buffer } from "node:stream/consumers";
import type { Catalog } from "@/lib/catalog/catalog";
import { withTransaction } from "@/lib/engine/records/record-identity";
import { buildImage } from "@/lib/engine/records/record-image";
import { recordSheet } from "@/lib/reports/record-sheet";
import { writeListing } from "@/lib/reports/write-listing";
import { sampleFinanceYear } from "@/lib/sample/finance/finance-year";
import { schoolFileCsv } from "@/lib/sample/school-file";
import type { SampleSchool } from "@/lib/sample/schools";
import {
  sampleStaffSurvey,
  type SampleOptions,
  type SampleSurvey,
} from "@/lib/sample/staff-survey";
import type { Survey } from "@/lib/store/handles/survey";
import { storedImages } from "@/lib/store/records/exports";
import { liveSource } from "@/lib/store/reports/report-sources";
import { found } from "@/lib/support/refusal";
import { bytesOf } from "./fill-survey";
import { saveSamples, zipOf } from "./save-samples";

const BATCH = { format: "staff-benefits", changes: 20, deletes: 5, value: "00021550" };

function zipOfSurvey({ files }: SampleSurvey): Promise<Buffer> {
  return zipOf(files.map(({ name, images }) => ({ name, content: bytesOf(images) })));
}

function financeSheets(
  district: { seed: number; district: string },
  catalog: Catalog,
): Promise<Buffer> {
  const options = { ...district, year: "2526", withMistakes: false };
  const sheets = sampleFinanceYear(options, catalog).files.map(({ format, name, images }) => {
    const edition = found(catalog.edition(format, options.year), `format ${format}`);
    return {
      name: `${name}.csv`,
      content: Buffer.from([...recordSheet(edition, images)].join("")),
    };
  });
  return zipOf(sheets);
}

function batchFor(survey: Survey): string[] {
  const edition = survey.rules().edition(BATCH.format);
  const value = edition.fields.find(({ type }) => type === "money")?.id ?? "";
  return [...storedImages(survey, BATCH.format, null)]
    .slice(0, BATCH.changes + BATCH.deletes)
    .map((image, index) =>
      index < BATCH.changes
        ? withTransaction(edition, buildImage(edition, { [value]: BATCH.value }, image), "C")
        : withTransaction(edition, image, "D"),
    );
}

/** Files for a visitor to upload: the next survey of the same district, and an update of this one. */
export async function writeCollectionSamples(
  survey: Survey,
  district: Omit<SampleOptions, "survey">,
  schools: readonly SampleSchool[],
): Promise<void> {
  const { catalog, folder } = survey.installation;
  const next = (mistakeRate: number): SampleSurvey =>
    sampleStaffSurvey({ ...district, survey: "3", mistakeRate }, catalog);
  await saveSamples<"collection">(folder, {
    typical: await zipOfSurvey(next(district.mistakeRate)),
    clean: await zipOfSurvey(next(0)),
    held: bytesOf(next(0.4).files.find(({ format }) => format === "staff-payroll")?.images ?? []),
    batch: bytesOf(batchFor(survey)),
    finance: await financeSheets(district, catalog),
    schools: Buffer.from(schoolFileCsv(district.district, schools)),
    unreadable: await buffer(
      writeListing(liveSource(survey, "staff-payroll"), "duplicate-report", "pdf"),
    ),
  });
}
