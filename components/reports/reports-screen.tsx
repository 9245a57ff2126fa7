"use client";

import type { ReactNode } from "react";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { arrivedFormats, NothingLoaded } from "@/components/shared/downloads/nothing-loaded";
import { CurrentFteReports } from "@/components/shared/funding/current-fte-reports";
import { Loaded } from "@/components/ui/loaded";
import { Page } from "@/components/ui/page";
import type { Dashboard } from "@/lib/domain/dashboard";
import { CurrentReports } from "./current-reports";
import { EarlierVersions } from "./earlier-versions";
import { RequestForm } from "./request-form";
import { RequestList } from "./request-list";

function StoredRecordReports({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const { can } = useSurvey();
  const formats = arrivedFormats(dashboard);
  if (formats.length === 0)
    return <NothingLoaded description="Reports can be read and requested once one has." />;
  return (
    <>
      {can("request-reports") && (
        <div className="grid gap-4 lg:grid-cols-[2fr_3fr]">
          <RequestForm formats={formats} schools={dashboard.schools} />
          <RequestList formats={formats} />
        </div>
      )}
      <CurrentFteReports formats={formats} />
      <CurrentReports formats={formats} />
    </>
  );
}

export function ReportsScreen(): ReactNode {
  const query = useDashboard();
  return (
    <Page
      title="Reports"
      description="Read any report on screen, or download it as text, PDF, Excel or CSV."
    >
      <Loaded query={query}>
        {(dashboard) => (
          <>
            <StoredRecordReports dashboard={dashboard} />
            <EarlierVersions />
          </>
        )}
      </Loaded>
    </Page>
  );
}
