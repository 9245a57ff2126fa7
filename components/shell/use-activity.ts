import { useQuery, useQueryClient, type UseQueryResult } from "@tanstack/react-query";
import { useState } from "react";
import { queryKeyOf, refresh } from "@/components/data/refresh";
import { call } from "@/lib/api/client";
import { getActivity } from "@/lib/api/operations/surveys";

const ASK_EVERY_MS = 2000;

/** By survey, as the server had them before the browser fetched anything. */
export type Revisions = Readonly<Record<string, number>>;

/**
 * Asks what has changed in the survey on screen, and refreshes just that. A hidden tab does not
 * ask. Gives the work that saves are waiting for, if there is any.
 */
export function useActivity(
  survey: string | undefined,
  atStart: Revisions,
): UseQueryResult<string | null> {
  const client = useQueryClient();
  const [seen] = useState(() => new Map(Object.entries(atStart)));
  const input = { survey: survey ?? "" };
  return useQuery({
    queryKey: queryKeyOf(getActivity, input),
    async queryFn({ signal }) {
      const since = seen.get(input.survey) ?? 0;
      const { revision, changed, working } = await call(
        getActivity,
        { ...input, since },
        { signal },
      );
      seen.set(input.survey, revision);
      if (changed) void refresh(client, { ...changed, survey });
      return working;
    },
    enabled: survey !== undefined,
    refetchInterval: ASK_EVERY_MS,
  });
}
