import type { Catalog } from "@/lib/catalog/catalog";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import { describeDataSet, findDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import type { Format } from "@/lib/engine/edition";
import { linkReaders } from "@/lib/engine/rules/related-records";
import { EVERY_FORMAT } from "@/lib/engine/state-profile";
import type { SurveyId } from "@/lib/engine/survey-context";
import { forSchools } from "@/lib/reports/narrow-source";
import type { ReportSource } from "@/lib/reports/report";
import type { Survey } from "@/lib/store/handles/survey";
import {
  getReport,
  liveSource,
  storedSource,
  type StoredReport,
} from "@/lib/store/reports/report-sources";
import { Refusal } from "@/lib/support/refusal";

export interface ReportChoice {
  /** A stored report's id or, for the records as they stand, a format's id. */
  report: string;
  role: string;
  school?: string;
}

export interface ChosenReport {
  source: ReportSource;
  stored?: StoredReport;
  /** The schools that it has been narrowed to. */
  schools: SchoolScope;
}

/** A duplicate is shown beside the record that was kept, which may be another school's. */
function hidingKeptBeyond(scope: SchoolScope, source: ReportSource): ReportSource {
  if (scope === null || source.edition.schoolFrom) return source;
  const schoolOf = linkReaders(source.edition).school;
  return {
    ...source,
    *entries(school) {
      for (const entry of source.entries(school)) {
        const isHidden = entry.kept && !inScope(scope, schoolOf(entry.kept.image));
        yield isHidden ? { ...entry, kept: undefined } : entry;
      }
    },
  };
}

/** A report, narrowed to the school asked for and to the schools that the reader may see. */
export function chooseReport(
  survey: Survey,
  { report, role, school }: ReportChoice,
  scope: SchoolScope,
): ChosenReport {
  if (school !== undefined && !inScope(scope, school))
    throw new Refusal("forbidden", `You have no access to school ${school}.`);
  const stored = /^\d+$/.test(report) ? getReport(survey, Number(report)) : undefined;
  const isOffered = stored
    ? stored.roles.some((each) => each === role)
    : survey.arrivedFormats().includes(report) && role !== "would-load";
  if (!isOffered) throw new Refusal("not-found", "There is no such report.");
  const whole = hidingKeptBeyond(
    scope,
    stored ? storedSource(survey, stored) : liveSource(survey, report),
  );
  const schools = school === undefined ? scope : [school];
  return { stored, schools, source: schools === null ? whole : forSchools(whole, schools) };
}

export interface NamedDataSet {
  survey: SurveyId;
  component: Format["component"];
  /** Undefined for F00000, which stands for every format. */
  dataSet?: { format: Format; role: string };
}

export function readDataSetName(catalog: Catalog, text: string): NamedDataSet {
  const name = parseDataSetName(text);
  if (!name)
    throw new Refusal(
      "invalid",
      `"${text}" is not a data set name. Write one such as DPS03.GU.F61162.Y03042.`,
    );
  const { component, number, district, year, survey } = name;
  const dataSet = findDataSet(catalog.formats(), name);
  if (!dataSet && number !== EVERY_FORMAT)
    throw new Refusal("not-found", `No format has a data set ${describeDataSet(name)}.`);
  return { survey: { district, year, survey }, component, dataSet };
}
