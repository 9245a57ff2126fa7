"use client";

import clsx from "clsx";
import { Inbox, ListChecks, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { useMode } from "@/components/data/mode";
import { queuePath } from "@/components/data/paths";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { CycleBadge } from "@/components/shared/cycle/cycle-badge";
import {
  CalendarLine,
  describeCountdown,
  isPressing,
} from "@/components/shared/state/calendar-line";
import { ButtonLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { getDistrictCalendar } from "@/lib/api/operations/amendments";
import { schoolScope } from "@/lib/domain/access/roles";
import { describeCycle } from "@/lib/domain/calendar";
import { recordsIn } from "@/lib/domain/counts";
import { hasSchools, type Dashboard } from "@/lib/domain/dashboard";
import { surveyTitle } from "@/lib/domain/survey-key";
import { AtRiskPanel } from "./at-risk-panel";
import { CaveatsPanel } from "./caveats-panel";
import { FormatsPanel } from "./formats-panel";
import { OvernightPanel } from "./overnight-panel";
import { SchoolsPanel } from "./schools-panel";
import { SignOffButton } from "./sign-off-button";
import { StateLine } from "./state-line";
import { SurveyNotices } from "./survey-notices";
import { TopRulesPanel } from "./top-rules-panel";
import { TotalsStrip } from "./totals-strip";
import { TrendPanel } from "./trend-panel";

function NothingSent(): ReactNode {
  const canSend = useSurvey().can("submit");
  return (
    <div className={CARD}>
      <EmptyState
        icon={Inbox}
        title="Nothing has been sent for this survey"
        description={
          canSend
            ? "Upload its files, and their errors will show here at once."
            : "Its errors will show here once your coordinator has uploaded the files."
        }
        actions={
          canSend && (
            <ButtonLink variant="primary" icon={Upload} href="/upload">
              Upload files
            </ButtonLink>
          )
        }
      />
    </div>
  );
}

function Figures({ dashboard }: { dashboard: Dashboard }): ReactNode {
  if (dashboard.formats.length === 0) return <NothingSent />;
  if (recordsIn(dashboard.counts) === 0) return <FormatsPanel dashboard={dashboard} />;
  return (
    <>
      {dashboard.cycle.mode === "district" && <StateLine />}
      <TotalsStrip dashboard={dashboard} />
      {dashboard.hasExtract && <OvernightPanel />}
      <AtRiskPanel />
      <div
        className={clsx("grid grid-cols-1 gap-4", !dashboard.hasFte && "lg:grid-cols-[2fr_3fr]")}
      >
        <TrendPanel dashboard={dashboard} />
        <TopRulesPanel dashboard={dashboard} />
      </div>
      <FormatsPanel dashboard={dashboard} />
      {hasSchools(dashboard) && <SchoolsPanel dashboard={dashboard} />}
      <CaveatsPanel dashboard={dashboard} />
    </>
  );
}

export function DashboardScreen(): ReactNode {
  const { survey, id, can } = useSurvey();
  const query = useDashboard();
  const { data } = query;
  const ownSchools = schoolScope(useActor(), id.district)?.length;
  const isDistrict = useMode() === "district";
  const calendar = useOperation(getDistrictCalendar, { survey }, { enabled: isDistrict }).data;
  // The countdown has a line of its own only when time is short.
  const countdown = calendar?.phase === "unscheduled" ? undefined : calendar;
  const isUrgent = countdown !== undefined && isPressing(countdown);
  const facts = [
    data?.districtName ?? `District ${id.district}`,
    ownSchools && `Your ${ownSchools === 1 ? "school" : `${ownSchools} schools`} only`,
    countdown && !isUrgent ? describeCountdown(countdown) : data && describeCycle(data.cycle),
  ];
  const actions = data && data.formats.length > 0 && (
    <>
      {can("coordinate") && data.formatsArrived > 0 && <SignOffButton dashboard={data} />}
      {can("submit") && (
        <ButtonLink icon={Upload} href="/upload">
          Upload files
        </ButtonLink>
      )}
      {data.rules.length > 0 && (
        <ButtonLink variant="primary" icon={ListChecks} href={queuePath(survey)}>
          {data.cycle.onlineRefusal ? "See errors" : "Correct errors"}
        </ButtonLink>
      )}
    </>
  );
  return (
    <Page
      title={
        <>
          {surveyTitle(id)} {data?.cycle.mode === "collection" && <CycleBadge cycle={data.cycle} />}
        </>
      }
      description={facts.filter(Boolean).join(" · ")}
      actions={actions}
    >
      <Loaded query={query} rows={12}>
        {(dashboard) => (
          <>
            <SurveyNotices dashboard={dashboard} />
            {isUrgent && <CalendarLine calendar={countdown} />}
            <Figures dashboard={dashboard} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
