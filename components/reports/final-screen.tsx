"use client";

import { FileClock } from "lucide-react";
import type { ReactNode } from "react";
import { surveyPath } from "@/components/data/paths";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { DataSetList, type StoredReport } from "@/components/shared/downloads/data-set-list";
import { ExportDownloadButton } from "@/components/shared/downloads/export-download";
import { arrivedFormats } from "@/components/shared/downloads/nothing-loaded";
import { ButtonLink } from "@/components/ui/button";
import { Awaiting, Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { CARD, EmptyState, Page, Panel } from "@/components/ui/page";
import { ActionsCell, Table } from "@/components/ui/table";
import { listExports, listReports } from "@/lib/api/operations/reports";
import { formatIsoDay, isOver } from "@/lib/domain/calendar";
import type { Dashboard } from "@/lib/domain/dashboard";
import { counted } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";

function isClosed({ cycle }: Dashboard): boolean {
  return isOver(cycle.phase);
}

function whyNone(dashboard: Dashboard): string {
  const { calendar } = dashboard.cycle;
  if (!calendar)
    return "They are made when the cycle closes, and this survey is not on the calendar yet.";
  if (!isClosed(dashboard))
    return `They are made when the cycle closes. Its last day is ${formatIsoDay(calendar.cycleEnd)}.`;
  return arrivedFormats(dashboard).length > 0
    ? "The cycle has closed, and they are being made. They will appear here."
    : "The cycle closed with no file loaded, so there was nothing to report on.";
}

/** The reports of one close share its time. A cycle that was reopened has several closes. */
function Close({
  at,
  reports,
  isLatest,
}: {
  at: string;
  reports: readonly StoredReport[];
  isLatest: boolean;
}): ReactNode {
  const { survey, can } = useSurvey();
  const exports = useOperation(listExports, { survey }, { enabled: can("submit") }).data ?? [];
  const title = `${isLatest ? "Made at the close" : "Made at an earlier close"}, ${formatInstant(at)}`;
  return (
    <Panel title={title}>
      <Table
        label={title}
        headings={["Format", "Data sets", ...(can("submit") ? [{ figure: "Frozen records" }] : [])]}
      >
        {reports.map((report) => {
          const frozen = exports.find(
            ({ final, format, createdAt }) => final && format === report.format && createdAt === at,
          );
          return (
            <tr key={report.id}>
              <th scope="row" className="w-64">
                {report.formatName}
              </th>
              <td className="w-3/5">
                <DataSetList report={report} />
              </td>
              {can("submit") && (
                <ActionsCell>
                  {frozen && (
                    <ExportDownloadButton
                      label={counted(frozen.records, "record")}
                      wanted={frozen}
                      exports={exports}
                    />
                  )}
                </ActionsCell>
              )}
            </tr>
          );
        })}
      </Table>
    </Panel>
  );
}

function FinalReports({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const { survey } = useSurvey();
  const query = useOperation(listReports, { survey });
  if (!query.data) return <Awaiting query={query} />;
  const reports = query.data.filter(({ occasion }) => occasion === "close");
  const closes = [...new Set(reports.map(({ createdAt }) => createdAt))];
  if (closes.length === 0) {
    return (
      <div className={CARD}>
        <EmptyState
          icon={FileClock}
          title="There are no final reports yet"
          description={whyNone(dashboard)}
          actions={
            <ButtonLink href={surveyPath(survey, "reports")}>Reports as they stand now</ButtonLink>
          }
        />
      </div>
    );
  }
  return (
    <>
      {!isClosed(dashboard) && (
        <Notice>
          The cycle has been reopened. New final reports will be made when it closes again.
        </Notice>
      )}
      {closes.map((at, index) => (
        <Close
          key={at}
          at={at}
          isLatest={index === 0 && isClosed(dashboard)}
          reports={reports.filter(({ createdAt }) => createdAt === at).reverse()}
        />
      ))}
    </>
  );
}

export function FinalScreen(): ReactNode {
  const query = useDashboard();
  return (
    <Page
      title="Final reports"
      description="The reports and records as they stood when the cycle closed. Nothing that is sent or corrected later changes them."
    >
      <Loaded query={query}>{(dashboard) => <FinalReports dashboard={dashboard} />}</Loaded>
    </Page>
  );
}
