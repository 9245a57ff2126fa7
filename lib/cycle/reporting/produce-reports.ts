import type { ReportRequest, ReportType } from "@/lib/domain/job";
import type { Edition } from "@/lib/engine/edition";
import { FTE_REPORTS, isTabular } from "@/lib/engine/fte-reports";
import { keepDraft } from "@/lib/funding/reports/snapshots";
import { fundedEditions } from "@/lib/funding/survey-funding";
import { SUMMARY_ROLE, type Listing, type RecordFile, type ReportRole } from "@/lib/reports/report";
import { liveNotChecked, liveSchools, type StoredReport } from "@/lib/store/reports/report-sources";
import { Refusal } from "@/lib/support/refusal";
import { compareWithOthers } from "../validating/compare-with-others";
import type { SurveyWriter } from "../writing/survey-writer";
import { ReportBuilder } from "./report-builder";
import { keepSummary } from "./summaries";

/** The data sets that a type of request makes for a format. Empty if it has none of that type. */
export function rolesProduced(type: ReportType, edition: Edition): (Listing | RecordFile)[] {
  const { dataSets } = edition.format;
  const validation: (Listing | RecordFile)[] = ["validation-report"];
  if ("validation-error-file" in dataSets) validation.push("validation-error-file");
  // Most formats have one data set for validations and exceptions together.
  const exception: Listing[] =
    "exception-report" in dataSets
      ? ["exception-report"]
      : ["exception-report", "validation-report"];
  const errorList: Listing[] = edition.rules.some(({ nulls }) => nulls && !nulls.format)
    ? ["table-error-listing"]
    : [];
  const byType = { validate: validation, xception: exception, errlist: errorList };
  return type === "report" ? [...new Set(Object.values(byType).flat())] : byType[type];
}

function fteRoles({ funding, format }: Edition): ReportRole[] {
  return funding ? FTE_REPORTS.filter((role) => role in format.dataSets) : [];
}

function rolesAskedFor({ type, listing, school }: ReportRequest, edition: Edition): ReportRole[] {
  if (listing) return listing in edition.format.dataSets ? [listing] : [];
  if (type !== "report") return rolesProduced(type, edition);
  const summary: ReportRole[] = edition.summary && school === undefined ? [SUMMARY_ROLE] : [];
  return [...rolesProduced(type, edition), ...fteRoles(edition), ...summary];
}

function snapshot(
  writer: SurveyWriter,
  edition: Edition,
  roles: ReportRole[],
  occasion: StoredReport["occasion"],
  { school, fte }: Partial<ReportRequest> = {},
): number {
  const { survey } = writer;
  const { id: format, name } = edition.format;
  writer.report({ step: `Reporting on ${name}`, done: 0, total: null });
  const builder = new ReportBuilder(writer, edition, occasion, school);
  if (!roles.every((role) => isTabular(role) || role === SUMMARY_ROLE)) builder.addAccepted();
  const report = builder.finish({
    roles,
    schools: liveSchools(survey, format),
    notChecked: liveNotChecked(survey, format),
  });
  for (const role of roles.filter(isTabular)) keepDraft(survey, report, role, fte);
  if (roles.includes(SUMMARY_ROLE)) keepSummary(survey, report);
  return report.id;
}

/** After files have been loaded. Any format of a component can change the FTE of another. */
export function produceFteReports(writer: SurveyWriter, loaded: readonly string[]): void {
  const components = loaded.map((format) => writer.rules.edition(format).format.component);
  for (const edition of fundedEditions(writer.survey)) {
    const roles = components.includes(edition.format.component) ? fteRoles(edition) : [];
    if (roles.length > 0) snapshot(writer, edition, roles, "submission");
  }
}

/** After files have been loaded: each summary that totals one of them, or shows it in a section. */
export function produceSummaries(writer: SurveyWriter, loaded: readonly string[]): void {
  for (const format of writer.survey.arrivedFormats()) {
    const edition = writer.rules.edition(format);
    if (!edition.summary) continue;
    const sources = [format, ...edition.summary.sections.map((section) => section.format)];
    if (loaded.some((each) => sources.includes(each)))
      snapshot(writer, edition, [SUMMARY_ROLE], "submission");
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
    const roles = rolesAskedFor(request, edition);
    return roles.length > 0 ? snapshot(writer, edition, roles, occasion, request) : [];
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
