"use client";

import { Inbox } from "lucide-react";
import Link from "next/link";
import { useRef, type ReactNode } from "react";
import { queuePath, surveyPath, withQuery } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl, useOperation } from "@/components/data/use-operation";
import { FORM_NAMES } from "@/components/shared/downloads/forms";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { SelectField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { CARD, EmptyState, Page, Panel } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { downloadReport } from "@/lib/api/operations/reports";
import { listSummaries } from "@/lib/api/operations/summaries";
import { counted } from "@/lib/engine/rules/wording";
import { LISTING_FORMS } from "@/lib/reports/report";
import { SUMMARY_KIND, type Summary } from "@/lib/reports/summary";
import { formatInstant } from "@/lib/support/eastern-time";
import { LinesTable, TotalsTable } from "./summary-tables";

function SummaryPanels({ summary }: { summary: Summary }): ReactNode {
  const { survey } = useSurvey();
  const [{ group: code, report }, change] = useSearchValues();
  const { format, title, dataSet, localLayout, leftOut, sections, groupHeading, keptAt } = summary;
  const groups = sections.flatMap((section) => section.groups);
  const accounts = useRef<HTMLDivElement>(null);
  const choose = (chosen: string): void => {
    change({ group: chosen });
    accounts.current?.scrollIntoView({ block: "nearest" });
  };
  const records = counted(leftOut, "rejected or duplicate record");
  const group = groups.find((each) => each.code === code) ?? groups[0];
  return (
    <>
      {leftOut > 0 && (
        <Notice tone="warn">
          These totals leave out{" "}
          {keptAt ? (
            records
          ) : (
            <Link href={queuePath(survey, { format })} className="link underline">
              {records}
            </Link>
          )}
          .
        </Notice>
      )}
      <Panel
        title={title}
        description={`${dataSet}${localLayout ? ". The summary and its sections are Editcycle’s own, not the state’s document." : ""}`}
        actions={LISTING_FORMS.map((form) => (
          <DownloadLink
            key={form}
            variant="secondary"
            href={downloadUrl(downloadReport, {
              survey,
              report: report ?? format,
              role: SUMMARY_KIND,
              form,
            })}
          >
            {FORM_NAMES[form]}
          </DownloadLink>
        ))}
      >
        <TotalsTable summary={summary} chosen={group} onChoose={choose} />
      </Panel>
      {group && (
        <div ref={accounts}>
          <Panel title={`${groupHeading} ${group.code} ${group.name}`} className="max-w-2xl">
            <LinesTable summary={summary} group={group} />
          </Panel>
        </div>
      )}
    </>
  );
}

export function SummaryScreen(): ReactNode {
  const { survey } = useSurvey();
  const [{ format, report }, change] = useSearchValues();
  const query = useOperation(listSummaries, {
    survey,
    report: report ? Number(report) : undefined,
  });
  const summaries = query.data ?? [];
  const summary = summaries.find((each) => each.format === format) ?? summaries[0];
  return (
    <Page
      title="Summary by fund"
      description={`The accepted records as they ${summary?.keptAt ? `stood on ${formatInstant(summary.keptAt)}` : "stand"}. Choose a fund to see its accounts.`}
      actions={
        summary?.keptAt ? (
          <ButtonLink
            href={withQuery(surveyPath(survey, "summary"), { format: summary.format })}
            variant="quiet"
          >
            As it stands now
          </ButtonLink>
        ) : (
          summaries.length > 1 && (
            <SelectField
              label="Format"
              hideLabel
              choices={summaries.map((each) => [each.format, each.formatName])}
              value={summary?.format}
              onChange={({ target }) => change({ format: target.value })}
            />
          )
        )
      }
    >
      <Loaded query={query}>
        {() =>
          summary ? (
            <SummaryPanels summary={summary} />
          ) : (
            <div className={CARD}>
              <EmptyState
                icon={Inbox}
                title="Nothing to total yet"
                description="A budget or an annual financial report is totalled here once it has been loaded."
              />
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
