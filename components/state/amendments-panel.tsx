"use client";

import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { withQuery } from "@/components/data/paths";
import { useCycle, useSurvey } from "@/components/data/survey";
import { useOperation, usePages } from "@/components/data/use-operation";
import { nextTabularPage } from "@/components/shared/downloads/tabular-view";
import { fteReportPath } from "@/components/shared/funding/paths";
import { ButtonLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { Panel } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { getFteReportPage } from "@/lib/api/operations/fte";
import { getReconciliation } from "@/lib/api/operations/state";
import { isOver } from "@/lib/domain/calendar";
import { WHOLE_SURVEY } from "@/lib/domain/report-kind";
import type { TabularPage } from "@/lib/domain/tabular-page";
import { schoolParameter } from "@/lib/domain/workbench";

const KIND = "amendments";
const BY_SCHOOL = 1;

function SchoolRow({ cells, isTotal }: TabularPage["rows"][number]): ReactNode {
  const [school = "", name, records, ...figures] = cells;
  const path = fteReportPath(useSurvey().survey, WHOLE_SURVEY, KIND);
  const href = withQuery(path, { school: isTotal ? undefined : schoolParameter(school) });
  return (
    <tr className={clsx(isTotal && "bg-canvas font-medium")}>
      <th scope="row">
        {school} {name}
      </th>
      <td className="figure">
        <Link href={href} prefetch={false} className="link">
          {records}
        </Link>
      </td>
      {figures.map((figure, index) => (
        <td key={index} className="figure">
          {figure}
        </td>
      ))}
    </tr>
  );
}

function BySchool(): ReactNode {
  const input = { survey: useSurvey().survey, report: WHOLE_SURVEY, role: KIND, table: BY_SCHOOL };
  const query = usePages(getFteReportPage, input, nextTabularPage);
  return (
    <Loaded query={query} rows={3}>
      {(pages) => {
        const { columns = [], facts = [] } = pages[0] ?? {};
        const rows = pages.flatMap((page) => page.rows);
        if (rows.length === 0)
          return <p className="px-4 py-3 text-muted">No record that earns FTE is waiting.</p>;
        const figures = columns.filter(({ numeric }) => numeric);
        return (
          <>
            <Table
              label="Gains and losses by school"
              className="max-h-96"
              headings={["School", ...figures.map(({ heading }) => ({ figure: heading }))]}
            >
              {rows.map((row) => (
                <SchoolRow key={row.cells[0]} {...row} />
              ))}
            </Table>
            <MoreButton query={query} />
            <p className="border-t px-4 py-2 text-xs text-muted">
              {facts.find(({ label }) => label === "Dollars")?.value}
            </p>
          </>
        );
      }}
    </Loaded>
  );
}

/** What the differences that are still to be sent would do to the FTE that the state holds. */
export function AmendmentsPanel(): ReactNode {
  const { survey } = useSurvey();
  const phase = useCycle()?.phase;
  const fteAtState = useOperation(getReconciliation, { survey }).data?.total.fte.state;
  if (!phase || !fteAtState) return null;
  return (
    <Panel
      title={isOver(phase) ? "Amendments" : "Gains and losses not yet sent"}
      description="What sending each difference would gain or lose. A nulled record earns nothing."
      actions={
        <ButtonLink small href={fteReportPath(survey, WHOLE_SURVEY, KIND)}>
          See each record
        </ButtonLink>
      }
    >
      <BySchool />
    </Panel>
  );
}
