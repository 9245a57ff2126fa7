import type { Catalog } from "@/lib/catalog/catalog";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import { WHOLE_SURVEY } from "@/lib/domain/report-kind";
import { describeDataSet, findDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import type { Format } from "@/lib/engine/edition";
import { linkReaders } from "@/lib/engine/rules/related-records";
import { EVERY_FORMAT } from "@/lib/engine/state-profile";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import { forSchools } from "@/lib/reports/narrow-source";
import type { ReportSource } from "@/lib/reports/report";
import type { Survey } from "@/lib/store/handles/survey";
import { getReport, liveSource, storedSource } from "@/lib/store/reports/report-sources";
import { Refusal } from "@/lib/support/refusal";
import type { ChosenReport, FormatKind, ReportFile, ReportKind, Wanted } from "./kind";

export interface ReportChoice {
  /** A stored report's id, a format's id for its records as they stand, or `WHOLE_SURVEY`. */
  report: string;
  school?: string;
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

function schoolsChosen(school: string | undefined, scope: SchoolScope): SchoolScope {
  if (school === undefined) return scope;
  if (inScope(scope, school)) return [school];
  throw new Refusal("forbidden", `You have no access to school ${school}.`);
}

/** A format's report, narrowed to the school asked for and to the schools that the reader may see. */
export function chooseReport(
  survey: Survey,
  kind: FormatKind,
  { report, school }: ReportChoice,
  scope: SchoolScope,
): ChosenReport {
  const schools = schoolsChosen(school, scope);
  const stored = /^\d+$/.test(report) ? getReport(survey, Number(report)) : undefined;
  const isOffered = stored
    ? stored.kinds.includes(kind.id)
    : survey.arrivedFormats().includes(report) && !kind.isOnlyKept;
  if (!isOffered) throw new Refusal("not-found", "There is no such report.");
  const whole = hidingKeptBeyond(
    scope,
    stored ? storedSource(survey, stored) : liveSource(survey, report),
  );
  return { survey, stored, schools, source: schools === null ? whole : forSchools(whole, schools) };
}

export interface OpenReport {
  write(wanted: Wanted): ReportFile | Promise<ReportFile>;
  table(): TabularReport | undefined;
}

/** A kind of either sort, with what it is to be built from. */
export function openReport(
  survey: Survey,
  kind: ReportKind,
  choice: ReportChoice,
  scope: SchoolScope,
): OpenReport {
  if (kind.about === "format") {
    const chosen = chooseReport(survey, kind, choice, scope);
    return {
      write: (wanted) => kind.write(chosen, wanted),
      table: () => kind.table?.(chosen, false),
    };
  }
  if (choice.report !== WHOLE_SURVEY) throw new Refusal("not-found", "There is no such report.");
  const chosen = { survey, schools: schoolsChosen(choice.school, scope) };
  return {
    write: (wanted) => kind.write(chosen, wanted),
    table: () => kind.table?.(chosen, false),
  };
}

export interface NamedDataSet {
  survey: SurveyId;
  component: Format["component"];
  /** Undefined for F00000, which stands for every format. */
  dataSet?: { format: Format; kind: string };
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
