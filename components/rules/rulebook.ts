import type { UseQueryResult } from "@tanstack/react-query";
import { useParams } from "next/navigation";
import { withQuery } from "@/components/data/paths";
import { useOperation } from "@/components/data/use-operation";
import { useSearchValues } from "@/components/ui/use-search-values";
import type { OutputOf } from "@/lib/api/operation";
import { getRulebook, getRulebookEdition } from "@/lib/api/operations/rules";
import { DRAFT, type RulebookOverview } from "@/lib/domain/rulebook";
import { isSchoolYear } from "@/lib/engine/school-year";

export const RULES_PATH = "/admin/rules";

/** Later than any edition, so the latest is the one that serves it. */
const FAR_YEAR = "7980";

export type DraftEdition = OutputOf<typeof getRulebookEdition>;

export function draftEditionPath(format: string, year: string): string {
  return withQuery(`${RULES_PATH}/${format}`, { year });
}

export function comparePath(format: string, year: string): string {
  return withQuery(`${RULES_PATH}/${format}/compare`, { year });
}

export function useRulebook(): UseQueryResult<RulebookOverview> {
  return useOperation(
    getRulebook,
    {},
    {
      refetchInterval: ({ state }) =>
        state.data?.surveysBehind.some(({ obstacle }) => obstacle === null) ? 1000 : false,
    },
  );
}

/** The edition that the address names, as it stands in the draft or in a version. */
export function useRulebookEdition(year?: string, version = DRAFT): UseQueryResult<DraftEdition> {
  const { format } = useParams<{ format: string }>();
  const [{ year: inAddress = "" }] = useSearchValues();
  const wanted = year ?? inAddress;
  const input = { format, version, year: isSchoolYear(wanted) ? wanted : FAR_YEAR };
  // A form is filled from this once, so it must never start from what an earlier visit left.
  return useOperation(getRulebookEdition, input, { gcTime: 0 });
}

/** The years of a format's editions in the draft, latest first. */
export function useEditionYears(format: string): string[] {
  const listed = useRulebook().data?.formats.find(({ id }) => id === format);
  return listed?.editions.map(({ year }) => year).toReversed() ?? [];
}
