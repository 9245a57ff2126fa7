"use client";

import type { ReactNode } from "react";
import { surveyPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { AgreementLine } from "@/components/shared/state/agreement-line";
import { ButtonLink } from "@/components/ui/button";
import { Awaiting } from "@/components/ui/loaded";
import { getReconciliation } from "@/lib/api/operations/state";

export function StateLine(): ReactNode {
  const { survey, can } = useSurvey();
  const query = useOperation(getReconciliation, { survey });
  if (!query.data) return query.error && <Awaiting query={query} />;
  return (
    <AgreementLine
      reconciliation={query.data}
      action={
        <ButtonLink small href={surveyPath(survey, "state")}>
          {can("submit") ? "Send and compare" : "Compare"}
        </ButtonLink>
      }
    />
  );
}
