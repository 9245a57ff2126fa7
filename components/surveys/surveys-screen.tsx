"use client";

import { LayoutGrid, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { useMode } from "@/components/data/mode";
import { useOperation } from "@/components/data/use-operation";
import { ApprovalList } from "@/components/shared/cycle/approval-list";
import { WatchedFolderNotice } from "@/components/shared/receipts/extract-notices";
import { ButtonLink } from "@/components/ui/button";
import { Awaiting } from "@/components/ui/loaded";
import { CARD, EmptyState, Page, Panel } from "@/components/ui/page";
import { listCalendar } from "@/lib/api/operations/administration";
import { listApprovals } from "@/lib/api/operations/submissions";
import { listSurveys } from "@/lib/api/operations/surveys";
import { may } from "@/lib/domain/access/roles";
import { counted } from "@/lib/engine/rules/wording";
import { FirstSteps } from "./first-steps";
import { PeriodPanel } from "./period-panel";
import { hasFiles, periodsOf } from "./periods";

const POLLED = { refetchInterval: 10_000 };

function PendingApprovals(): ReactNode {
  const pending =
    useOperation(listApprovals, {}, POLLED).data?.filter(({ status }) => status === "pending") ??
    [];
  if (pending.length === 0) return null;
  return (
    <Panel title={`${counted(pending.length, "request")} waiting for approval`}>
      <ApprovalList approvals={pending} />
    </Panel>
  );
}

function Periods(): ReactNode {
  const actor = useActor();
  const surveys = useOperation(listSurveys, {}, POLLED);
  const calendar = useOperation(listCalendar, {});
  if (!surveys.data)
    return (
      <div className={CARD}>
        <Awaiting query={surveys} />
      </div>
    );
  const periods = periodsOf(surveys.data, calendar.data ?? []);
  const isSettingUp = !surveys.data.some(hasFiles) && may(actor, "configure");
  return (
    <>
      {isSettingUp && calendar.data && <FirstSteps calendar={calendar.data} />}
      {periods.map((period) => (
        <PeriodPanel key={period.title} period={period} />
      ))}
      {periods.length === 0 && !isSettingUp && (
        <div className={CARD}>
          <EmptyState
            icon={LayoutGrid}
            title="There is no survey yet"
            description="A survey appears here when an administrator puts it on the calendar, or a coordinator uploads its first file."
          />
        </div>
      )}
    </>
  );
}

export function SurveysScreen(): ReactNode {
  const actor = useActor();
  return (
    <Page
      title="All surveys"
      description={
        useMode() === "district"
          ? "Where each survey stands."
          : "Where each district stands in each survey."
      }
      actions={
        may(actor, "submit") && (
          <ButtonLink href="/upload" icon={Upload}>
            Upload files
          </ButtonLink>
        )
      }
    >
      {may(actor, "administer") && <PendingApprovals />}
      <WatchedFolderNotice />
      <Periods />
    </Page>
  );
}
