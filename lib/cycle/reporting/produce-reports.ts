import type { ReportRequest } from "@/lib/domain/job";
import type { Edition } from "@/lib/engine/edition";
import type { FormatKind } from "@/lib/report-kinds/kind";
import { FORMAT_KINDS, kindMadeByName, kindsMadeOn } from "@/lib/report-kinds/table";
import { ReportBuilder } from "@/lib/store/reports/report-builder";
import { liveNotChecked, liveSchools, type StoredReport } from "@/lib/store/reports/report-sources";
import { Refusal } from "@/lib/support/refusal";
import { compareWithOthers } from "../validating/compare-with-others";
import type { SurveyWriter } from "../writing/survey-writer";

function kindsAskedFor({ type, listing, school }: ReportRequest, edition: Edition): FormatKind[] {
  if (listing) return listing in edition.format.dataSets ? [kindMadeByName(listing)] : [];
  return kindsMadeOn([type], edition).filter(
    ({ isForWholeDistrict }) => school === undefined || !isForWholeDistrict,
  );
}

function snapshot(
  writer: SurveyWriter,
  edition: Edition,
  kinds: readonly FormatKind[],
  occasion: StoredReport["occasion"],
  request: Partial<ReportRequest> = {},
): number {
  const { survey } = writer;
  const { id: format, name } = edition.format;
  writer.onProgress({ step: `Reporting on ${name}`, done: 0, total: null });
  const builder = new ReportBuilder(writer, edition, occasion, request.school);
  if (kinds.some((kind) => !kind.keep)) builder.addAccepted();
  const report = builder.finish({
    kinds: kinds.map(({ id }) => id),
    schools: liveSchools(survey, format),
    notChecked: liveNotChecked(survey, format),
  });
  for (const kind of kinds) kind.keep?.(survey, report, request);
  return report.id;
}

/** Makes a new version of each report that loading these formats has outdated. */
export function renewReports(writer: SurveyWriter, formats: readonly string[]): void {
  const loaded = formats.map((format) => writer.rules.edition(format));
  for (const format of writer.survey.arrivedFormats()) {
    const edition = writer.rules.edition(format);
    const kinds = FORMAT_KINDS.filter((kind) => kind.isOutdatedBy?.(loaded, edition));
    if (kinds.length > 0) snapshot(writer, edition, kinds, "submission");
  }
}

/** Takes a snapshot of each format's findings, and gives the reports' ids. */
export function produceReports(
  writer: SurveyWriter,
  request: ReportRequest,
  occasion: StoredReport["occasion"],
): number[] {
  const { survey, rules } = writer;
  const arrived = survey.arrivedFormats();
  if (request.fte && !request.listing)
    throw new Refusal(
      "invalid",
      "The FTE option is only for the student course and teacher class listings.",
    );
  const missing = request.formats?.find((format) => !arrived.includes(format));
  if (missing) {
    throw new Refusal(
      "conflict",
      `${rules.edition(missing).format.name} has not been loaded, so there is nothing to report on.`,
    );
  }
  const { school = null } = request;
  const isKnown = (format: string): boolean =>
    liveSchools(survey, format).some(({ number }) => number === school);
  if (school !== null && !rules.schoolNames().has(school) && !arrived.some(isKnown)) {
    throw new Refusal(
      "not-found",
      `School ${school} has no records and is not on the school file.`,
    );
  }

  if (!survey.isClosed() && !request.listing) {
    compareWithOthers(writer);
    writer.settle();
  }
  const ids = (request.formats ?? arrived).flatMap((format) => {
    const edition = rules.edition(format);
    const kinds = kindsAskedFor(request, edition);
    return kinds.length > 0 ? snapshot(writer, edition, kinds, occasion, request) : [];
  });
  if (ids.length === 0 && occasion === "request") {
    const cause =
      arrived.length === 0
        ? "Nothing has been loaded for this survey."
        : request.listing
          ? "The format that this listing is made from has not been loaded."
          : "The error list from tables is made only for formats whose validations null a value.";
    throw new Refusal("conflict", cause);
  }
  return ids;
}
