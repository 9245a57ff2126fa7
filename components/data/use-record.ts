import type { UseQueryResult } from "@tanstack/react-query";
import { useParams } from "next/navigation";
import { getRecord } from "@/lib/api/operations/records";
import type { RecordDetail } from "@/lib/domain/workbench";
import { useSurvey } from "./survey";
import { useOperation } from "./use-operation";

/** Never from the cache: a form must start from the record as it now stands. */
export function useRecord(record: number | undefined): UseQueryResult<RecordDetail> {
  return useOperation(
    getRecord,
    { survey: useSurvey().survey, record: record ?? 0 },
    { enabled: record !== undefined, gcTime: 0 },
  );
}

export function useIdInAddress(): number {
  return Number(useParams<{ record: string }>().record) || 0;
}

export function useRecordInAddress(): UseQueryResult<RecordDetail> {
  return useRecord(useIdInAddress());
}
