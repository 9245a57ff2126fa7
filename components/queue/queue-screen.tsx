"use client";

import { keepPreviousData } from "@tanstack/react-query";
import clsx from "clsx";
import { CircleCheckBig, Inbox, WandSparkles } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { ClashesNotice } from "@/components/shared/clashes/clashes-notice";
import { BulkFixDialog } from "@/components/shared/findings/bulk-fix-dialog";
import type { BulkFixSubject } from "@/components/shared/findings/bulk-fix-form";
import { SavedFixesNotice } from "@/components/shared/findings/saved-fixes-notice";
import { useQueueFilter } from "@/components/shared/findings/use-queue-filter";
import { Button } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { countFindings } from "@/lib/api/operations/records";
import { errorsIn, sumCounts } from "@/lib/domain/counts";
import type { Dashboard, RuleCount } from "@/lib/domain/dashboard";
import { schoolFromParameter, type FindingFilter } from "@/lib/domain/workbench";
import { counted } from "@/lib/engine/rules/wording";
import { ClashesScreen } from "./clashes-screen";
import { FindingList } from "./finding-list";
import { CostOrderTick } from "./queue-cost";
import { QueueFilters } from "./queue-filters";
import { canBeFixedInBulk, RuleTable } from "./rule-table";
import { SavedFixesButton } from "./saved-fixes-button";
import { ViewSwitch } from "./view-switch";

/** The dashboard counts records and the queue findings. Saying both shows that they agree. */
function recordsBehind(
  dashboard: Dashboard | undefined,
  { school, format, kind, rule, assignee, age, olderThan }: FindingFilter,
): number | undefined {
  if (!dashboard || (rule ?? assignee ?? age ?? olderThan)) return undefined;
  const schools = dashboard.schools.filter(
    (each) => school === undefined || each.school === schoolFromParameter(school),
  );
  const counts = sumCounts(
    schools.flatMap((each) => (format ? (each.byFormat[format] ?? []) : each.counts)),
  );
  const byKind: Record<string, number> = {
    all: errorsIn(counts) + counts.withExceptions,
    error: errorsIn(counts),
    reject: counts.rejected,
    validation: counts.withValidations,
  };
  return byKind[kind ?? "all"];
}

function NothingOpen({ isFiltered }: { isFiltered: boolean }): ReactNode {
  if (isFiltered)
    return (
      <EmptyState
        icon={CircleCheckBig}
        title="Nothing is open under these filters"
        description="Clear them to see the rest of the queue."
      />
    );
  return (
    <EmptyState
      icon={CircleCheckBig}
      title="Nothing to correct"
      description="No record that has been loaded has an open finding."
    />
  );
}

function FindingsScreen(): ReactNode {
  const { survey } = useSurvey();
  const filter = useQueueFilter();
  const [{ view }] = useSearchValues();
  const dashboard = useDashboard().data;
  const counts = useOperation(
    countFindings,
    { survey, ...filter },
    { placeholderData: keepPreviousData },
  );
  const [fixing, setFixing] = useState<BulkFixSubject>();

  const total = counts.data?.reduce((sum, { count }) => sum + count, 0) ?? 0;
  // The dashboard does not count a record as in error on the state's word alone.
  const hasReturned = counts.data?.some(({ kind }) => kind === "returned");
  const records = hasReturned ? undefined : recordsBehind(dashboard, filter);
  const bulkFix =
    dashboard?.cycle.onlineRefusal === null
      ? ({ format, rule }: RuleCount) => setFixing({ format, rule, school: filter.school })
      : undefined;
  const onlyRule = filter.rule === undefined ? undefined : counts.data?.find(canBeFixedInBulk);
  const tally = `${counted(total, "finding")}${records ? ` on ${counted(records, "record")}` : ""}`;

  return (
    <Page
      title="Work queue"
      description={counts.data ? tally : "Findings, causes first"}
      actions={
        <>
          {bulkFix && onlyRule && (
            <Button icon={WandSparkles} onClick={() => bulkFix(onlyRule)}>
              Bulk fix
            </Button>
          )}
          <SavedFixesButton />
          {view !== "rules" && <CostOrderTick />}
          <ViewSwitch />
        </>
      }
    >
      <ClashesNotice />
      <SavedFixesNotice />
      <QueueFilters filter={filter} />
      <div className={clsx(CARD, "overflow-clip")}>
        <Loaded query={counts} rows={10}>
          {(rules) => {
            if (rules.length === 0 && dashboard?.formatsArrived === 0)
              return (
                <EmptyState
                  icon={Inbox}
                  title="No file has been loaded for this survey"
                  description="Its errors will be listed here once one has."
                />
              );
            if (rules.length === 0)
              return (
                <NothingOpen isFiltered={Object.keys(filter).some((name) => name !== "order")} />
              );
            return view === "rules" ? (
              <RuleTable rules={rules} filter={filter} onBulkFix={bulkFix} />
            ) : (
              <FindingList filter={filter} total={total} />
            );
          }}
        </Loaded>
      </div>
      {fixing && (
        <BulkFixDialog
          subject={fixing}
          isWiderThanQueue={Boolean(filter.age ?? filter.olderThan ?? filter.assignee)}
          onClose={() => setFixing(undefined)}
        />
      )}
    </Page>
  );
}

export function QueueScreen(): ReactNode {
  const [{ view }] = useSearchValues();
  return view === "clashes" ? <ClashesScreen viewSwitch={<ViewSwitch />} /> : <FindingsScreen />;
}
