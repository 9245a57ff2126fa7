"use client";

import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { AgreementLine } from "@/components/shared/state/agreement-line";
import { Loaded } from "@/components/ui/loaded";
import { Page } from "@/components/ui/page";
import { getReconciliation } from "@/lib/api/operations/state";
import { CollectionPanel } from "./collection-panel";
import { WaitingNotice } from "./deliveries";
import { AmendmentsPanel } from "./amendments-panel";
import { CalendarPanel } from "./calendar-panel";
import { DisputesPanel } from "./disputes-panel";
import { ExchangesPanel } from "./exchanges-panel";
import { ReadinessPanel } from "./readiness-panel";
import { ReconcilePanel } from "./reconcile-panel";
import { SetAsideHints } from "./set-aside-hints";
import { SnapshotsPanel } from "./snapshots-panel";

/** Anyone in the district may open it. A panel that sends or reads files needs `can("submit")`. */
export function StateScreen(): ReactNode {
  const { survey, can } = useSurvey();
  const reconciliation = useOperation(getReconciliation, { survey });
  return (
    <Page title="State" description="Send the survey, read the state's answers, and compare.">
      <Loaded query={reconciliation} rows={1}>
        {(data) => <AgreementLine reconciliation={data} />}
      </Loaded>
      <CalendarPanel />
      {can("submit") && (
        <>
          <WaitingNotice />
          <SetAsideHints />
          <ReadinessPanel />
          <ExchangesPanel />
          <CollectionPanel />
        </>
      )}
      {reconciliation.data && <ReconcilePanel reconciliation={reconciliation.data} />}
      <DisputesPanel />
      <AmendmentsPanel />
      <SnapshotsPanel />
    </Page>
  );
}
