import type { Catalog } from "@/lib/catalog/catalog";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import { WHOLE_SURVEY } from "@/lib/domain/report-kind";
import { schoolFromParameter } from "@/lib/domain/workbench";
import { describeDataSet, findDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import type { Format } from "@/lib/engine/edition";
import { linkReaders } from "@/lib/engine/rules/related-records";
import { listOf } from "@/lib/engine/rules/wording";
import { EVERY_FORMAT } from "@/lib/engine/state-profile";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import { forSchools } from "@/lib/reports/narrow-source";
import type { ReportSource } from "@/lib/reports/report";
import type { Survey } from "@/lib/store/handles/survey";
import { getReport, liveSource, storedSource } from "@/lib/store/reports/report-sources";
import { Refusal } from "@/lib/support/refusal";
import { momentPart, nameWith, schoolsPart } from "./download-name";
import type {
  ChosenReport,
  ChosenSurvey,
  FormatKind,
  Kind,
  ReportFile,
  ReportKind,
  SurveyKind,
  Wanted,
} from "./kind";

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

/** Refuses a choice that the kind would otherwise ignore. A file of records counts as text. */
export function requireApplicable(
  { title, forms, screen }: Pick<ReportKind, "title" | "forms" | "screen">,
  { form, encoding, split }: Omit<Wanted, "unmasked">,
): void {
  const refuse = (cause: string): never => {
    throw new Refusal("invalid", `${title} ${cause}`);
  };
  const holdsRecords = forms.length === 0;
  if (holdsRecords && form !== "txt")
    refuse(`is a file of fixed-width records, and has no ${form} form.`);
  if (!holdsRecords && !forms.includes(form))
    refuse(`has no ${form} form. Ask for ${listOf(forms, "or")}.`);
  if (!holdsRecords && encoding !== undefined)
    refuse("is a report. Only a file of records has a choice of encoding.");
  if (split && screen !== "listing") refuse("is not split by school. Ask for one school.");
}

export interface OpenReport {
  /** The file's name says which version, schools and choices it is of. */
  write(wanted: Wanted): Promise<ReportFile>;
  table(): TabularReport | undefined;
}

function opened<Chosen>(
  kind: Kind<Chosen>,
  chosen: Chosen,
  nameParts: (string | undefined)[],
): OpenReport {
  return {
    async write(wanted) {
      const { form, split, unmasked, encoding } = wanted;
      const file = await kind.write(chosen, wanted);
      const choices = [split && `${form}-by-school`, unmasked && "unmasked", encoding];
      return { ...file, name: nameWith(file.name, ...nameParts, ...choices) };
    },
    table: () => kind.table?.(chosen, false),
  };
}

export function openSurveyReport(kind: SurveyKind, chosen: ChosenSurvey): OpenReport {
  const { survey, schools, filter: { school, format } = {} } = chosen;
  const narrowed = schoolFromParameter(school);
  const covered = schoolsPart(narrowed === undefined ? schools : [narrowed]);
  return opened(kind, chosen, [momentPart(survey.installation.now()), format, covered]);
}

/** A kind of either sort, with what it is to be built from. */
export function openReport(
  survey: Survey,
  kind: ReportKind,
  choice: ReportChoice,
  scope: SchoolScope,
): OpenReport {
  if (kind.about === "survey") {
    if (choice.report !== WHOLE_SURVEY) throw new Refusal("not-found", "There is no such report.");
    return openSurveyReport(kind, { survey, schools: schoolsChosen(choice.school, scope) });
  }
  const chosen = chooseReport(survey, kind, choice, scope);
  const { stored, source, schools } = chosen;
  return opened(kind, chosen, [
    stored ? `report-${stored.id}` : momentPart(source.createdAt),
    schoolsPart(stored?.school ? [stored.school] : schools),
  ]);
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
