import type { z } from "zod";
import { batchBetween } from "@/lib/cycle/transmitting/export-records";
import { inScope, may } from "@/lib/domain/access/roles";
import type { Job, ReportRequest } from "@/lib/domain/job";
import { surveyKey } from "@/lib/domain/survey-key";
import { schoolFromParameter } from "@/lib/domain/workbench";
import { ALL_SCHOOLS } from "@/lib/engine/state-profile";
import { recordFile } from "@/lib/report-kinds/builders/record-file";
import {
  chooseReport,
  readDataSetName,
  openReport,
  requireApplicable,
  type ReportChoice,
} from "@/lib/report-kinds/choose-report";
import { nameWith, surveyReportName } from "@/lib/report-kinds/download-name";
import { namedReport, SUBMITTED } from "@/lib/report-kinds/named-report";
import {
  FORMAT_KINDS,
  kindMadeByName,
  kindNamed,
  REPORT_KINDS,
  SURVEY_KINDS,
} from "@/lib/report-kinds/table";
import { reportFileName } from "@/lib/reports/file-name";
import { listingTitle } from "@/lib/reports/listings";
import { describeCoverage } from "@/lib/reports/model/front-matter";
import { recordSheet } from "@/lib/reports/record-sheet";
import type { Listing, ReportSource } from "@/lib/reports/report";
import type { Survey } from "@/lib/store/handles/survey";
import { recentJobs } from "@/lib/store/jobs/job-queue";
import { exportedImages, getExport, listExports } from "@/lib/store/records/exports";
import { listReports } from "@/lib/store/reports/report-sources";
import { Refusal } from "@/lib/support/refusal";
import { outlineOf, screenEntries } from "@/lib/workbench/reports/report-screen";
import { CONTENT_TYPES } from "../content-types";
import { probed, surveyDownload, type Download } from "../download";
import {
  auditIfFile,
  enterSurvey,
  handle,
  handleInSurvey,
  requirePermission,
  type SurveyCall,
} from "../handler";
import * as operations from "../operations/reports";
import { asDownload } from "./report-files";
import { RECENT_JOBS } from "./surveys";
import { queue, readAtLength } from "./work";

function choiceOf({ report, school }: ReportChoice): ReportChoice {
  return { report, school: schoolFromParameter(school) };
}

function listingSource({
  survey,
  scope,
  input,
}: SurveyCall<ReportChoice & { role: Listing }>): ReportSource {
  return chooseReport(survey, kindNamed(input.role, FORMAT_KINDS), choiceOf(input), scope).source;
}

function requestReports(
  call: SurveyCall,
  { type, formats, school: asked, listing, fte }: ReportRequest,
): Job<"report"> {
  if (listing !== undefined) kindMadeByName(listing);
  const school = asked === ALL_SCHOOLS ? undefined : asked;
  if (school !== undefined && !inScope(call.scope, school))
    throw new Refusal("forbidden", `You have no access to school ${school}.`);
  return queue(call, { kind: "report", request: { type, formats, school, listing, fte } });
}

function exportFile(
  survey: Survey,
  { export: id, since, encoding, probe }: z.output<typeof operations.downloadExport.input>,
): Download {
  const wanted = getExport(survey, id);
  const images =
    since === undefined
      ? exportedImages(survey, wanted)
      : batchBetween(survey, getExport(survey, since), wanted);
  if (probe) {
    const [first] = images;
    const cause =
      since === undefined
        ? `Export ${id} has no records`
        : `Nothing changed between exports ${since} and ${id}`;
    if (first === undefined)
      throw new Refusal("conflict", `${cause}, so there is nothing to download.`);
  }
  const edition = survey.rules().edition(wanted.format);
  const name = nameWith(
    reportFileName(survey.id, edition.format, SUBMITTED),
    since === undefined ? `export-${id}` : `batch-${since}-to-${id}`,
    encoding,
  );
  if (!edition.localLayout) return asDownload(recordFile(name, () => images, encoding));
  // In a layout of our own, a fixed-width file would only look ready for the state.
  if (encoding !== undefined)
    throw new Refusal(
      "invalid",
      `${edition.format.name} is exported as CSV, which has no choice of encoding.`,
    );
  return { name: `${name}.csv`, type: CONTENT_TYPES.csv, chunks: recordSheet(edition, images) };
}

export const reportHandlers = [
  handle(operations.listReportKinds, () => [...REPORT_KINDS]),

  handleInSurvey(operations.listReports, ({ survey, scope, actor }) => {
    const rules = survey.rules();
    return listReports(survey)
      .filter(({ school }) => school === null || inScope(scope, school))
      .map((report) => {
        const edition = rules.edition(report.format);
        const dataSets = report.kinds
          .map((id) => kindNamed(id, FORMAT_KINDS))
          .filter(({ permission }) => may(actor, permission, survey.id.district))
          .filter(({ isForWholeDistrict }) => scope === null || !isForWholeDistrict)
          .map((kind) => ({
            role: kind.id,
            name: reportFileName(survey.id, edition.format, kind.id),
            title: kind.titleOf?.(edition, report.final) ?? kind.title,
            screen: kind.screen,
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

  handleInSurvey(operations.downloadReport, async (call) => {
    const { input, actor, scope } = call;
    const kind = kindNamed(input.role, REPORT_KINDS);
    requirePermission(actor, kind.permission, call.survey.id.district);
    if (input.unmasked) requirePermission(actor, "download-files", call.survey.id.district);
    requireApplicable(kind, input);
    const file = await surveyDownload(call.survey, async (survey) =>
      asDownload(await openReport(survey, kind, choiceOf(input), scope).write(input)),
    );
    return input.probe ? probed(file) : file;
  }),

  handleInSurvey(operations.getReportOutline, (call) =>
    readAtLength(call, async ({ survey }) => {
      const listing = call.input.role;
      const source = listingSource({ ...call, survey });
      const { edition, createdAt, final, file, notChecked } = source;
      return {
        ...(await outlineOf(source, listing)),
        title: listingTitle(listing, edition),
        dataSet: reportFileName(source.survey, edition.format, listing),
        format: edition.format.id,
        formatName: edition.format.name,
        edition: edition.year,
        packVersion: source.packVersion,
        covers: source.wholeDistrict ? undefined : describeCoverage(source),
        createdAt: createdAt.toISOString(),
        final,
        file: file ?? null,
        notChecked: [...notChecked],
      };
    }),
  ),

  handleInSurvey(operations.listReportEntries, (call) =>
    readAtLength(call, (view) => {
      const source = listingSource({ ...call, survey: view.survey });
      return screenEntries(view, source, call.input.role, call.input);
    }),
  ),

  handle(operations.getDataSet, async (call) => {
    const { name, encoding } = call.input;
    const named = namedReport(call.installation.catalog, name);
    const { survey: shared, scope } = enterSurvey(call, surveyKey(named.survey), "download-files");
    requirePermission(call.actor, named.permission, named.survey.district);
    const { forms } = named;
    const form = call.input.form ?? (forms.includes("txt") ? "txt" : (forms[0] ?? "txt"));
    requireApplicable({ title: name, forms }, { form, encoding });
    const file = await surveyDownload(shared, async (survey) =>
      asDownload(await named.write(survey, scope, { form, encoding, unmasked: true })),
    );
    return auditIfFile(call, shared, file);
  }),

  handleInSurvey(operations.listSurveyReports, ({ survey, actor }) =>
    SURVEY_KINDS.filter(({ permission }) => may(actor, permission, survey.id.district))
      .filter((kind) => kind.isOffered?.(survey) ?? true)
      .map(({ id, title }) => ({ role: id, name: surveyReportName(id, survey.key), title })),
  ),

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
    const listing = FORMAT_KINDS.find((kind) => kind.isMadeByName && kind.id === dataSet?.kind)?.id;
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

  handleInSurvey(operations.downloadExport, async ({ survey: shared, input }) => {
    const file = await surveyDownload(shared, (survey) => exportFile(survey, input));
    return input.probe ? probed(file) : file;
  }),
];
