import { batchBetween } from "@/lib/cycle/transmitting/export-records";
import { inScope, may } from "@/lib/domain/access/roles";
import type { Job, ReportRequest } from "@/lib/domain/job";
import { surveyKey } from "@/lib/domain/survey-key";
import { schoolFromParameter } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { CLASS_LISTINGS, isTabular, tabularTitle } from "@/lib/engine/fte-reports";
import { ALL_SCHOOLS } from "@/lib/engine/state-profile";
import { reportFileName } from "@/lib/reports/file-name";
import { LISTING_TITLES, listingTitle } from "@/lib/reports/listings";
import { recordSheet } from "@/lib/reports/record-sheet";
import { RECORD_FILES, SUMMARY_ROLE, type ReportRole } from "@/lib/reports/report";
import { recentJobs } from "@/lib/store/jobs/job-queue";
import { exportedImages, getExport, listExports, storedImages } from "@/lib/store/records/exports";
import { listReports } from "@/lib/store/reports/report-sources";
import { found, Refusal } from "@/lib/support/refusal";
import { outlineOf, screenEntries } from "@/lib/workbench/reports/report-screen";
import {
  chooseReport,
  readDataSetName,
  type ChosenReport,
  type ReportChoice,
} from "@/lib/workbench/reports/report-view";
import { CONTENT_TYPES, surveyDownload } from "../download";
import {
  auditIfFile,
  enterSurvey,
  handle,
  handleInSurvey,
  requirePermission,
  type SurveyCall,
} from "../handler";
import * as operations from "../operations/reports";
import { isListing, isReadable, recordsDownload, reportDownload } from "./report-files";
import { RECENT_JOBS } from "./surveys";
import { queue, readAtLength } from "./work";

function chosen({ survey, scope, input }: SurveyCall<ReportChoice>): ChosenReport {
  return chooseReport(survey, { ...input, school: schoolFromParameter(input.school) }, scope);
}

function titleOf(role: ReportRole, edition: Edition, final: boolean): string {
  if (role === SUMMARY_ROLE) return edition.summary?.title ?? "Summary";
  if (isTabular(role)) return tabularTitle(role, final);
  return isListing(role) ? listingTitle(role, edition) : LISTING_TITLES[role];
}

function requestReports(
  call: SurveyCall,
  { type, formats, school: asked, listing, fte }: ReportRequest,
): Job<"report"> {
  const school = asked === ALL_SCHOOLS ? undefined : asked;
  if (school !== undefined && !inScope(call.scope, school))
    throw new Refusal("forbidden", `You have no access to school ${school}.`);
  return queue(call, { kind: "report", request: { type, formats, school, listing, fte } });
}

export const reportHandlers = [
  handleInSurvey(operations.listReports, ({ survey, scope, actor }) => {
    const rules = survey.rules();
    const seesFiles = may(actor, "download-files", survey.id.district);
    return listReports(survey)
      .filter(({ school }) => school === null || inScope(scope, school))
      .map((report) => {
        const edition = rules.edition(report.format);
        const dataSets = report.roles
          .filter((role) => seesFiles || isReadable(role))
          .filter((role) => scope === null || role !== SUMMARY_ROLE)
          .map((role) => ({
            role,
            name: reportFileName(survey.id, edition.format, role),
            title: titleOf(role, edition, report.final),
          }));
        return { ...report, formatName: edition.format.name, dataSets };
      })
      .filter(({ dataSets }) => dataSets.length > 0);
  }),

  handleInSurvey(operations.requestReports, (call) => requestReports(call, call.input)),

  handleInSurvey(operations.listReportRequests, ({ installation, survey, scope, actor }) =>
    recentJobs(installation, survey.key, RECENT_JOBS, "report").filter(
      ({ requesterId }) => scope === null || requesterId === actor.id,
    ),
  ),

  handleInSurvey(operations.downloadReport, (call) => {
    const { input, actor } = call;
    if (input.unmasked || !isReadable(input.role))
      requirePermission(actor, "download-files", call.survey.id.district);
    return surveyDownload(call.survey, (survey) =>
      reportDownload(survey, chosen({ ...call, survey }), input),
    );
  }),

  handleInSurvey(operations.getReportOutline, (call) =>
    readAtLength(call, async ({ survey }) => {
      const { role } = call.input;
      const { source } = chosen({ ...call, survey });
      const { edition, createdAt, final, file, notChecked } = source;
      return {
        ...(await outlineOf(source, role)),
        title: listingTitle(role, edition),
        dataSet: reportFileName(source.survey, edition.format, role),
        format: edition.format.id,
        formatName: edition.format.name,
        edition: edition.year,
        packVersion: source.packVersion,
        createdAt: createdAt.toISOString(),
        final,
        file: file ?? null,
        notChecked: [...notChecked],
      };
    }),
  ),

  handleInSurvey(operations.listReportEntries, (call) =>
    readAtLength(call, (view) => {
      const { source } = chosen({ ...call, survey: view.survey });
      return screenEntries(view, source, call.input.role, call.input);
    }),
  ),

  handle(operations.getDataSet, async (call) => {
    const { name, form, encoding } = call.input;
    const named = readDataSetName(call.installation.catalog, name);
    const { survey: shared, scope } = enterSurvey(call, surveyKey(named.survey), "download-files");
    const { format, role } = found(
      named.dataSet,
      "data set F00000: that number is only for requests",
    );
    const holdsRecords = ["submitted", ...RECORD_FILES].includes(role);
    if (holdsRecords && form !== "txt")
      throw new Refusal(
        "invalid",
        `${name} is a file of fixed-width records, and has no ${form} form.`,
      );
    if (!holdsRecords && encoding !== undefined)
      throw new Refusal(
        "invalid",
        `${name} is a report. Only a file of records has a choice of encoding.`,
      );
    const file = await surveyDownload(shared, (survey) => {
      if (role === "submitted") {
        return recordsDownload(
          reportFileName(survey.id, format, role),
          () => storedImages(survey, format.id, scope),
          encoding,
        );
      }
      for (const report of listReports(survey).filter((each) => each.format === format.id)) {
        const offered = report.roles.find((each) => each === role);
        if (!offered || (report.school !== null && !inScope(scope, report.school))) continue;
        return reportDownload(
          survey,
          chooseReport(survey, { report: String(report.id), role }, scope),
          { role: offered, form, encoding, unmasked: true },
        );
      }
      throw new Refusal("not-found", `${name} has not been produced yet.`);
    });
    return auditIfFile(call, shared, file);
  }),

  handle(operations.requestDataSet, (call) => {
    const { catalog } = call.installation;
    const { survey: id, component, dataSet } = readDataSetName(catalog, call.input.name);
    const entered = enterSurvey(call, surveyKey(id), "request-reports");
    const formats = dataSet
      ? [dataSet.format.id]
      : entered.survey
          .arrivedFormats()
          .filter((format) => catalog.format(format)?.component === component);
    if (formats.length === 0)
      throw new Refusal("conflict", `No ${component} format has been loaded for this survey.`);
    const listing = CLASS_LISTINGS.find((role) => role === dataSet?.role);
    return requestReports({ ...call, ...entered }, { ...call.input, formats, listing });
  }),

  handleInSurvey(operations.listExports, ({ survey }) => {
    const rules = survey.rules();
    return listExports(survey).map((each) => ({
      ...each,
      formatName: rules.edition(each.format).format.name,
    }));
  }),

  handleInSurvey(operations.createExport, (call) =>
    queue(call, { kind: "export", format: call.input.format }),
  ),

  handleInSurvey(operations.downloadExport, ({ survey: shared, input }) =>
    surveyDownload(shared, (survey) => {
      const wanted = getExport(survey, input.export);
      const images =
        input.since === undefined
          ? exportedImages(survey, wanted)
          : batchBetween(survey, getExport(survey, input.since), wanted);
      const edition = survey.rules().edition(wanted.format);
      const name = reportFileName(survey.id, edition.format, "submitted");
      // In a layout of our own, a fixed-width file would only look ready for the state.
      return edition.localLayout
        ? { name: `${name}.csv`, type: CONTENT_TYPES.csv, chunks: recordSheet(edition, images) }
        : recordsDownload(name, () => images, input.encoding);
    }),
  ),
];
