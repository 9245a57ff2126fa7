import type { Catalog } from "@/lib/catalog/catalog";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";
import { reportFileName } from "@/lib/reports/file-name";
import { LISTING_FORMS } from "@/lib/reports/report";
import type { Survey } from "@/lib/store/handles/survey";
import { storedImages } from "@/lib/store/records/exports";
import { listReports } from "@/lib/store/reports/report-sources";
import { found, Refusal } from "@/lib/support/refusal";
import { recordFile } from "./builders/record-file";
import { chooseReport, readDataSetName } from "./choose-report";
import { nameWith, schoolsPart } from "./download-name";
import type { FormatKind, ReportFile, ReportKind, Wanted } from "./kind";
import { FORMAT_KINDS, SURVEY_KINDS } from "./table";

/** The data set that a district sends. It is not a report. */
export const SUBMITTED = "submitted";

/** What a name given to `get` stands for. */
export interface NamedReport extends Pick<ReportKind, "forms" | "permission"> {
  survey: SurveyId;
  write(survey: Survey, scope: SchoolScope, wanted: Wanted): ReportFile | Promise<ReportFile>;
}

function namedSurveyReport(name: string): NamedReport | undefined {
  const [, id, key = ""] = /^([a-z][a-z-]*)-([^.]+)/i.exec(name) ?? [];
  const kind = SURVEY_KINDS.find((each) => each.id === id?.toLowerCase());
  const named = parseSurveyKey(key);
  if (!kind || !named) return undefined;
  return {
    ...kind,
    survey: named,
    write: (survey, schools, wanted) => kind.write({ survey, schools }, wanted),
  };
}

function notProduced(name: string): Refusal {
  return new Refusal("not-found", `${name} has not been produced yet.`);
}

/** The newest version may have been requested for one school. The file's name then says so. */
function writerOfNewest(name: string, kind: FormatKind, format: string): NamedReport["write"] {
  return async (survey, scope, wanted) => {
    const newest = listReports(survey).find(
      (each) =>
        each.format === format &&
        each.kinds.includes(kind.id) &&
        (each.school === null || inScope(scope, each.school)),
    );
    if (!newest && !kind.isNeverKept) throw notProduced(name);
    const report = newest ? String(newest.id) : format;
    const file = await kind.write(chooseReport(survey, kind, { report }, scope), wanted);
    return {
      ...file,
      name: nameWith(file.name, schoolsPart(newest?.school ? [newest.school] : null)),
    };
  };
}

export function namedReport(catalog: Catalog, name: string): NamedReport {
  const ofSurvey = namedSurveyReport(name);
  if (ofSurvey) return ofSurvey;
  const { survey: id, dataSet } = readDataSetName(catalog, name);
  const { format, kind: kindId } = found(
    dataSet,
    "data set F00000: that number is only for requests",
  );
  if (kindId === SUBMITTED) {
    const write: NamedReport["write"] = (survey, scope, { encoding }) =>
      recordFile(
        reportFileName(id, format, SUBMITTED),
        () => storedImages(survey, format.id, scope),
        encoding,
      );
    return { survey: id, forms: [], permission: "download-files", write };
  }
  const kind = FORMAT_KINDS.find((each) => each.id === kindId);
  if (kind) return { ...kind, survey: id, write: writerOfNewest(name, kind, format.id) };
  return {
    survey: id,
    forms: LISTING_FORMS,
    permission: "download-files",
    write() {
      throw notProduced(name);
    },
  };
}
