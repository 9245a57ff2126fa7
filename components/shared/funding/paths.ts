import { surveyPath, withQuery } from "@/components/data/paths";
import type { FteDimension, FteFilter, FteSlice } from "@/lib/domain/fte";

export function ftePath(survey: string, query: FteSlice & { by?: FteDimension } = {}): string {
  return withQuery(surveyPath(survey, "fte"), query);
}

export function fteRecordsPath(survey: string, filter: Partial<FteFilter> = {}): string {
  return withQuery(surveyPath(survey, "fte/records"), filter);
}

export function fteReportPath(survey: string, report: string | number, kind: string): string {
  return surveyPath(survey, `fte/reports/${report}/${kind}`);
}

export function schedulePath(survey: string, record: number): string {
  return surveyPath(survey, `records/${record}/schedule`);
}

export function rosterPath(survey: string, record: number): string {
  return surveyPath(survey, `records/${record}/roster`);
}
