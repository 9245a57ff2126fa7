import { call } from "@/lib/api/client";
import { listReports, listSurveyReports, requestDataSet } from "@/lib/api/operations/reports";
import type { FteOption } from "@/lib/domain/fte-option";
import type { ReportType } from "@/lib/domain/job";
import { parseDataSetName } from "@/lib/engine/data-set-name";
import { EVERY_FORMAT } from "@/lib/engine/state-profile";
import { connection, resultOf } from "./remote";

export interface RequestOptions {
  type: ReportType;
  school?: string;
  fte?: FteOption;
}

/** Waits until the reports are ready, then names the data sets that `get` can fetch. */
export async function request(name: string, options: RequestOptions): Promise<void> {
  const job = await call(requestDataSet, { name, ...options }, connection());
  const { reports } = await resultOf(job);
  const survey = job.survey ?? "";
  const all = await call(listReports, { survey }, connection());
  for (const { formatName, dataSets, school } of all
    .filter(({ id }) => reports.includes(id))
    .reverse()) {
    for (const dataSet of dataSets)
      console.log(
        `${dataSet.name}  ${formatName}: ${dataSet.title}${school ? `, school ${school} only` : ""}`,
      );
  }
  const isEverything = options.type === "report" && parseDataSetName(name)?.number === EVERY_FORMAT;
  if (!isEverything || options.school !== undefined) return;
  for (const report of await call(listSurveyReports, { survey }, connection()))
    console.log(`${report.name}  ${report.title}`);
}
