import { call } from "@/lib/api/client";
import { listReports, requestDataSet } from "@/lib/api/operations/reports";
import type { FteOption } from "@/lib/domain/fte-option";
import type { ReportType } from "@/lib/domain/job";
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
  const all = await call(listReports, { survey: job.survey ?? "" }, connection());
  for (const { formatName, dataSets, school } of all
    .filter(({ id }) => reports.includes(id))
    .reverse()) {
    for (const dataSet of dataSets.filter((each) => /\.F\d{5}\./.test(each.name)))
      console.log(
        `${dataSet.name}  ${formatName}: ${dataSet.title}${school ? `, school ${school} only` : ""}`,
      );
  }
}
