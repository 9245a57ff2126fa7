import type { ComparisonFilter } from "@/lib/domain/state/compared-record";
import { schoolParameter, type FindingFilter } from "@/lib/domain/workbench";

type Query = Record<string, string | number | undefined>;

export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined || value === "" ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given).toString()}` : path;
}

/** In a link, a school of "" is the records that have none. */
function withSchool(query: Query & { school?: string }): Query {
  return {
    ...query,
    school: query.school === undefined ? undefined : schoolParameter(query.school),
  };
}

export function surveyPath(survey: string, page = ""): string {
  return `/surveys/${survey}${page && `/${page}`}`;
}

export function queuePath(
  survey: string,
  filter: FindingFilter & { view?: "rules" | "clashes" } = {},
): string {
  return withQuery(surveyPath(survey, "queue"), withSchool(filter));
}

export function recordsPath(
  survey: string,
  filter: { format?: string; school?: string } = {},
): string {
  return withQuery(surveyPath(survey, "records"), withSchool(filter));
}

export function recordPath(survey: string, record: number, query: Query = {}): string {
  return withQuery(surveyPath(survey, `records/${record}`), query);
}

export function personPath(survey: string, record: number): string {
  return surveyPath(survey, `records/${record}/person`);
}

export function newRecordPath(survey: string, format: string, forPersonOf?: number): string {
  return withQuery(surveyPath(survey, "records/new"), { format, from: forPersonOf });
}

export function reportPath(survey: string, report: string | number, kind: string): string {
  return surveyPath(survey, `reports/${report}/${kind}`);
}

export function referencePath(format: string, year: string, anchor?: string): string {
  return (
    withQuery(`/reference/${format}`, { year }) + (anchor ? `#${encodeURIComponent(anchor)}` : "")
  );
}

export function comparedRecordsPath(survey: string, filter: ComparisonFilter): string {
  return withQuery(surveyPath(survey, "state/records"), withSchool(filter));
}

/** The State page, open at the files that went or came in one change. */
export function exchangePath(survey: string, change: number): string {
  return withQuery(surveyPath(survey, "state"), { change });
}

/** Without a number, the form for a new rule. */
export function rulePath(format: string, year: string, number?: string): string {
  return withQuery(`/admin/rules/${format}/rule`, { year, number });
}

/** The form for a new rule, started as one of the state's that the edition lacks. */
export function newRulePath(format: string, year: string, add: string, kind: string): string {
  return withQuery(`/admin/rules/${format}/rule`, { year, add, kind });
}
