import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { listClashes } from "@/lib/api/operations/clashes";

/** The open clashes in all of the user's schools. None until the answer has come. */
export function useClashCount(): number {
  return useOperation(listClashes, { survey: useSurvey().survey, limit: 0 }).data?.total ?? 0;
}
