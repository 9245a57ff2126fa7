import type { UseQueryResult } from "@tanstack/react-query";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import type { OutputOf } from "@/lib/api/operation";
import { getExchange } from "@/lib/api/operations/destination";

/** A collection that reads nothing changes no survey, so no other poll would bring its news. */
const POLL_MS = 5000;

export function useExchange(): UseQueryResult<OutputOf<typeof getExchange>> {
  return useOperation(
    getExchange,
    { survey: useSurvey().survey },
    { refetchInterval: ({ state }) => (state.data?.exchange?.collectFrom ? POLL_MS : false) },
  );
}
