import { keepPreviousData, type UseQueryResult } from "@tanstack/react-query";
import { useParams } from "next/navigation";
import type { OutputOf } from "@/lib/api/operation";
import { getOvernight } from "@/lib/api/operations/progress";
import { getEdition, listFormats } from "@/lib/api/operations/reference";
import { getSurveyRules } from "@/lib/api/operations/rules";
import { getDashboard, getSurveyState } from "@/lib/api/operations/surveys";
import { may, schoolScope, type Permission, type SchoolScope } from "@/lib/domain/access/roles";
import type { CycleState } from "@/lib/domain/calendar";
import type { Dashboard } from "@/lib/domain/dashboard";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";
import { useActor } from "./actor";
import { useOperation } from "./use-operation";

export interface CurrentSurvey {
  survey: string;
  id: SurveyId;
  can: (permission: Permission) => boolean;
}

/** For pages under /surveys/[survey], which have checked the key. */
export function useSurvey(): CurrentSurvey {
  const { survey } = useParams<{ survey: string }>();
  const actor = useActor();
  const id = parseSurveyKey(survey);
  if (!id) throw new Error("This component belongs on a survey's page.");
  return { survey, id, can: (permission) => may(actor, permission, id.district) };
}

/** The user's own schools in the survey's district. */
export function useScope(): SchoolScope {
  return schoolScope(useActor(), useSurvey().id.district);
}

export function useDashboard(): UseQueryResult<Dashboard> {
  return useOperation(getDashboard, { survey: useSurvey().survey });
}

/** Undefined until it has come. */
export function useCycle(): CycleState | undefined {
  return useOperation(getSurveyState, { survey: useSurvey().survey }).data?.cycle;
}

export function useOvernight(): UseQueryResult<OutputOf<typeof getOvernight>> {
  return useOperation(getOvernight, { survey: useSurvey().survey });
}

/** Every format, under the name that it had in a year. None until they have come. */
export function useFormats(year: string | undefined): OutputOf<typeof listFormats> {
  return useOperation(listFormats, { year }, { placeholderData: keepPreviousData }).data ?? [];
}

export type LoadedEdition = OutputOf<typeof getEdition>;

const A_MINUTE = 60_000;

/**
 * On a survey's page, the edition is that of the version of the rules which judges the survey,
 * unless another is named. Elsewhere it is the active one.
 */
export function useEdition(
  format: string | undefined,
  year: string,
  named?: number,
): Pick<UseQueryResult<LoadedEdition>, "data" | "error"> & { refetch: () => Promise<unknown> } {
  const { survey = "" } = useParams<{ survey?: string }>();
  const followsSurvey = survey !== "" && named === undefined;
  const rules = useOperation(getSurveyRules, { survey }, { enabled: followsSurvey });
  const version = followsSurvey ? rules.data?.version : named;
  const isKnown = !followsSurvey || version !== undefined;
  const edition = useOperation(
    getEdition,
    { format: format ?? "", year, version },
    { enabled: format !== undefined && isKnown, staleTime: 5 * A_MINUTE },
  );
  // The edition cannot be fetched without the version, so a failure to get that is reported instead.
  return isKnown ? edition : { data: undefined, error: rules.error, refetch: rules.refetch };
}
