import type { Catalog } from "@/lib/catalog/catalog";
import { findDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import type { Edition } from "@/lib/engine/edition";
import { findField, readText } from "@/lib/engine/records/record-image";
import { listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear, isSchoolYear } from "@/lib/engine/school-year";
import type { FileIdentity, FileSample, Identification, SurveyFile } from "./survey-file";

/** Below this, other layouts are tried too. One wrong field in a six-field layout gives 0.83. */
const PLAIN_FIT = 0.85;
/** The least fit on which a format is named from the content alone. */
const SURE_FIT = 0.7;
/** How far that format must be ahead of every other. */
const CLEAR_LEAD = 0.08;
/** Below this, what stands in the district, year and survey positions means nothing. */
const LEAST_FIT = 0.5;

const NO_SAMPLE: FileSample = { fit: 0, images: [], isEmpty: true };

const SURVEY_PARTS = ["district", "year", "survey"] as const;
type SurveyPart = (typeof SURVEY_PARTS)[number];
type SurveyValues = Partial<Record<SurveyPart, string>>;

const IS_PLAUSIBLE: Readonly<Record<SurveyPart, (value: string) => boolean>> = {
  district: (value) => /^\d{2}$/.test(value),
  year: isSchoolYear,
  survey: (value) => /^\d$/.test(value),
};

/** A file's sample, as one edition reads it. */
interface Trial extends FileSample {
  edition: Edition;
}

/** The value that most of the records have. */
function commonValue({ edition, images }: Trial, part: SurveyPart): string | undefined {
  const field = findField(edition, part);
  const values = field ? images.map((image) => readText(image, field)) : [];
  const median = values.toSorted()[Math.floor(values.length / 2)];
  const isMajority = values.filter((value) => value === median).length > values.length / 2;
  return median !== undefined && isMajority && IS_PLAUSIBLE[part](median) ? median : undefined;
}

function valuesIn(trial: Trial | undefined): SurveyValues {
  if (!trial || trial.fit < LEAST_FIT) return {};
  return Object.fromEntries(SURVEY_PARTS.map((part) => [part, commonValue(trial, part)]));
}

/** With no year to go by, the edition that fits best stands for its format. */
function tryFormat(
  file: SurveyFile,
  catalog: Catalog,
  format: string,
  year?: string,
): Trial | undefined {
  return (year === undefined ? catalog.years(format) : [year])
    .flatMap((each) => catalog.edition(format, each) ?? [])
    .map((edition) => ({ edition, ...(file.sample?.(edition) ?? NO_SAMPLE) }))
    .sort((a, b) => b.fit - a.fit)[0];
}

function recognise(file: SurveyFile, catalog: Catalog, year?: string): Trial | undefined {
  const [best, second] = catalog
    .formatIds()
    .flatMap((format) => tryFormat(file, catalog, format, year) ?? [])
    .sort((a, b) => b.fit - a.fit);
  const isSure = best && best.fit >= SURE_FIT && best.fit - (second?.fit ?? 0) >= CLEAR_LEAD;
  return isSure ? best : undefined;
}

function describe(parts: readonly SurveyPart[], values: SurveyValues): string {
  const phrases = parts.map((part) =>
    part === "year" ? formatSchoolYear(values.year ?? "") : `${part} ${values[part]}`,
  );
  return listOf(phrases, "and");
}

function warningsFor(
  file: SurveyFile,
  catalog: Catalog,
  claimed: SurveyValues,
  trial: Trial,
): string[] {
  if (trial.fit < PLAIN_FIT && !trial.isEmpty) {
    const other = recognise(file, catalog, claimed.year)?.edition.format;
    if (other && other.id !== trial.edition.format.id) {
      return [
        `${file.name} was sent as ${trial.edition.format.name}, but its records look like ${other.name}.`,
      ];
    }
  }
  const found = valuesIn(trial);
  const differing = SURVEY_PARTS.filter(
    (part) => claimed[part] && found[part] && claimed[part] !== found[part],
  );
  if (differing.length === 0) return [];
  return [
    `${file.name} was sent for ${describe(differing, claimed)}, but its records are for ${describe(differing, found)}.`,
  ];
}

/** A format that is collected once a year needs no survey to be named, and a finance file has none. */
function onlySurvey(trial: Trial | undefined): string | undefined {
  const surveys = trial?.edition.surveys;
  return surveys && surveys.length <= 1 ? (surveys[0] ?? "") : undefined;
}

/** What was stated wins, then the data set name, then the content. `basis` is where the format came from. */
export function identify(
  file: SurveyFile,
  catalog: Catalog,
  stated: Partial<FileIdentity>,
): Identification {
  const name = parseDataSetName(file.name);
  const claimed: SurveyValues = Object.fromEntries(
    SURVEY_PARTS.map((part) => [part, stated[part] ?? name?.[part]]),
  );
  const claimedFormat = stated.format ?? (name && findDataSet(catalog.formats(), name)?.format.id);

  let trial: Trial | undefined;
  if (claimedFormat !== undefined) trial = tryFormat(file, catalog, claimedFormat, claimed.year);
  // A data set number that no pack has is a format that is not installed, whatever it resembles.
  else if (!name) trial = recognise(file, catalog, claimed.year);

  const found = valuesIn(trial);
  const identity = {
    format: claimedFormat ?? trial?.edition.format.id,
    district: claimed.district ?? found.district,
    year: claimed.year ?? found.year,
    survey: claimed.survey ?? found.survey ?? onlySurvey(trial),
  };
  const basis = stated.format !== undefined ? "stated" : name ? "name" : trial ? "content" : "none";
  return { identity, basis, warnings: trial ? warningsFor(file, catalog, claimed, trial) : [] };
}
