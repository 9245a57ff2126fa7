"use client";

import { notFound, useParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { recordPath, surveyPath } from "@/components/data/paths";
import { useReportKinds } from "@/components/data/report-kinds";
import { schoolChoices } from "@/components/data/school-choices";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { downloadUrl, usePages } from "@/components/data/use-operation";
import {
  nextTabularPage,
  TabularDownloads,
  TabularView,
} from "@/components/shared/downloads/tabular-view";
import { ButtonLink } from "@/components/ui/button";
import { SelectField, Tick } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { getFteReportPage } from "@/lib/api/operations/fte";
import { downloadReport } from "@/lib/api/operations/reports";
import type { ReportKindDescription } from "@/lib/domain/report-kind";
import { formatInstant } from "@/lib/support/eastern-time";

export function FteReportScreen(): ReactNode {
  const params = useParams<{ report: string; role: string }>();
  const query = useReportKinds();
  if (!query.data)
    return (
      <Page title="Report">
        <Loaded query={query}>{() => null}</Loaded>
      </Page>
    );
  const kind = query.data.find(({ id, screen }) => id === params.role && screen === "table");
  return <TableReport report={params.report} kind={kind ?? notFound()} />;
}

function TableReport({ report, kind }: { report: string; kind: ReportKindDescription }): ReactNode {
  const { survey, can } = useSurvey();
  const [{ school, table }, change] = useSearchValues();
  const [unmasked, setUnmasked] = useState(false);
  const dashboard = useDashboard().data;
  const shown = { survey, report, role: kind.id, school };
  const place = Number(table ?? kind.opensOn ?? 0);
  const query = usePages(getFteReportPage, { ...shown, table: place }, nextTabularPage);
  const first = query.data?.[0];
  return (
    <Page
      title={first?.title ?? kind.title}
      description={
        first && (
          <>
            <span className="font-mono text-[13px]">{first.dataSet}</span>. The records as they
            stood on {formatInstant(first.createdAt)}.
          </>
        )
      }
      actions={
        <ButtonLink href={surveyPath(survey, "reports")} variant="quiet">
          All reports
        </ButtonLink>
      }
    >
      <div className="flex flex-wrap items-center gap-2 text-[13px]">
        <SelectField
          hideLabel
          label="School"
          className="w-72"
          value={school ?? ""}
          choices={schoolChoices(dashboard?.schools)}
          onChange={({ target }) => change({ school: target.value })}
        />
        <SelectField
          hideLabel
          label="Table"
          className="mr-auto w-56"
          value={place}
          choices={
            first?.tables.map((name, index) => [String(index), name]) ?? [[String(place), "Table"]]
          }
          onChange={({ target }) => change({ table: target.value })}
        />
        {can("download-files") && kind.offersUnmasked && (
          <Tick
            label="With whole SSNs"
            checked={unmasked}
            onChange={({ target }) => setUnmasked(target.checked)}
          />
        )}
        <TabularDownloads
          urlOf={(form) => downloadUrl(downloadReport, { ...shown, form, unmasked })}
        />
      </div>
      <TabularView query={query} pathOf={(record) => recordPath(survey, record)} />
    </Page>
  );
}
