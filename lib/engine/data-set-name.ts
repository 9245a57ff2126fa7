import { type Format } from "./edition";
import { isSchoolYear } from "./school-year";
import { COMPONENTS, type Component } from "./state-profile";
import type { SurveyId } from "./survey-context";

/** The state's number for a data set or, where it gives none, the format's id and the kind. */
type DataSetId =
  { number: string; format?: never } | { number?: never; format: string; kind: string };

/**
 * `DPS03.GU.F61025.Y03042`: district 03, staff, file 61025, 2003-04, survey 2. Without a number,
 * `DPS03.GQ.prior-school-status.submitted.Y26272`.
 */
export type DataSetName = SurveyId & { component: Component } & DataSetId;

const PATTERN =
  /^dps(\d{2})\.([a-z]{2})\.(?:f(\d{5})|([a-z][a-z\d-]*)\.([a-z][a-z\d-]*))\.y(\d{4})(\d?)(?![a-z\d])/;

/** Any letter case. An extension, or the " (1)" that a browser adds, may follow. */
export function parseDataSetName(name: string): DataSetName | undefined {
  const [, district, letters, number, format = "", kind = "", year, survey = ""] =
    PATTERN.exec(name.toLowerCase()) ?? [];
  const component = COMPONENTS.find((each) => each === letters?.toUpperCase());
  if (!district || !component || !year || !isSchoolYear(year)) return undefined;
  return { district, component, year, survey, ...(number ? { number } : { format, kind }) };
}

function nameWith(survey: SurveyId, { component }: Format, middle: string): string {
  return `DPS${survey.district}.${component}.${middle}.Y${survey.year}${survey.survey}`;
}

/** Undefined when the state gives the format no data set of that kind. */
export function dataSetName(survey: SurveyId, format: Format, kind: string): string | undefined {
  const number = format.dataSets[kind];
  return number === undefined ? undefined : nameWith(survey, format, `F${number}`);
}

/** The state's name or, where it gives no number, one with the format and kind in its place. */
export function dataSetNameOrOwn(survey: SurveyId, format: Format, kind: string): string {
  return dataSetName(survey, format, kind) ?? nameWith(survey, format, `${format.id}.${kind}`);
}

/** What a name says of its data set, for a message: `GU.F61025`. */
export function describeDataSet(name: DataSetName): string {
  const id = name.format === undefined ? `F${name.number}` : `${name.format}.${name.kind}`;
  return `${name.component}.${id}`;
}

export function findDataSet<Named extends Pick<Format, "id" | "component" | "dataSets">>(
  formats: readonly Named[],
  name: { component: Component } & DataSetId,
): { format: Named; kind: string } | undefined {
  for (const format of formats.filter((each) => each.component === name.component)) {
    if (name.format === format.id) return { format, kind: name.kind };
    const kind = Object.keys(format.dataSets).find((each) => format.dataSets[each] === name.number);
    if (kind) return { format, kind };
  }
  return undefined;
}
