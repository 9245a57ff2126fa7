import type { UseQueryResult } from "@tanstack/react-query";
import { listReportKinds } from "@/lib/api/operations/reports";
import type { ReportKindDescription } from "@/lib/domain/report-kind";
import { useOperation } from "./use-operation";

/** They change only with the program, so they are fetched once. */
export function useReportKinds(): UseQueryResult<ReportKindDescription[]> {
  return useOperation(listReportKinds, {}, { staleTime: "static" });
}
