"use client";

import { notFound, useParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { recordPath, surveyPath } from "@/components/data/paths";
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
import { Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { getFteReportPage } from "@/lib/api/operations/fte";
import { downloadReport } from "@/lib/api/operations/reports";
import { TABULAR_ROLES, TABULAR_TITLES } from "@/lib/engine/fte-reports";
import { formatInstant } from "@/lib/support/eastern-time";

export function FteReportScreen(): ReactNode {
  const { survey, can } = useSurvey();
  const { report, role: asked } = useParams<{ report: string; role: string }>();
  const role = TABULAR_ROLES.find((each) => each === asked) ?? notFound();
  const [{ school, table }, change] = useSearchValues();
  const [unmasked, setUnmasked] = useState(false);
  const dashboard = useDashboard().data;
  const shown = { survey, report, role, school };
  // A summary opens on its totals, and a list on its records.
  const place = table === undefined ? Number(role === "preliminary-fte-report") : Number(table);
  const query = usePages(getFteReportPage, { ...shown, table: place }, nextTabularPage);
  const first = query.data?.[0];
  return (
    <Page
      title={first?.title ?? TABULAR_TITLES[role]}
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
        {can("download-files") && role === "teacher-class-listing" && (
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
