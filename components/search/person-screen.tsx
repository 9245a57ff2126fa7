"use client";

import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { recordsPath } from "@/components/data/paths";
import { useDashboard, useEdition, useSurvey } from "@/components/data/survey";
import { formatChoices } from "@/components/data/survey-choices";
import { useRecordInAddress } from "@/components/data/use-record";
import { identifierOf } from "@/components/shared/fields/columns";
import { ScheduleLink } from "@/components/shared/funding/record-funding";
import { ButtonLink } from "@/components/ui/button";
import { Awaiting } from "@/components/ui/loaded";
import { CARD, Page } from "@/components/ui/page";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { counted } from "@/lib/engine/rules/wording";
import { PersonFormat } from "./person-format";

function BackToSearch(): ReactNode {
  return (
    <ButtonLink href={recordsPath(useSurvey().survey)} icon={Search}>
      Find someone else
    </ButtonLink>
  );
}

function Person({ record, edition }: { record: RecordDetail; edition: Edition }): ReactNode {
  const dashboard = useDashboard().data;
  // A record's own detail lists accepted exceptions too, which the summaries of the others leave out.
  const own = { ...record, findings: record.findings.filter(({ acceptance }) => !acceptance) };
  const records = [own, ...record.others].sort((a, b) => a.key.localeCompare(b.key) || a.id - b.id);
  const formats = new Set([
    ...formatChoices(dashboard).map(([format]) => format),
    ...records.map(({ format }) => format),
  ]);
  const lacks = (format: string): number => Number(!records.some((each) => each.format === format));
  const named = records.find(({ name }) => name !== null) ?? record;
  const findings = records.flatMap((each) => each.findings).length;
  const facts = [
    identifierOf(edition, record),
    `${named.school} ${named.schoolName}`.trim(),
    counted(records.length, "record"),
    findings > 0 ? counted(findings, "open finding") : "No open findings",
  ];
  return (
    <Page
      title={named.name ?? "No name on file"}
      description={facts.filter(Boolean).join(" · ")}
      actions={
        <>
          <ScheduleLink record={record.id} />
          <BackToSearch />
        </>
      }
    >
      {[...formats]
        .sort((a, b) => lacks(a) - lacks(b))
        .map((format) => (
          <PersonFormat
            key={format}
            format={format}
            records={records.filter((each) => each.format === format)}
            source={{ record: record.id, edition }}
          />
        ))}
    </Page>
  );
}

export function PersonScreen(): ReactNode {
  const { id } = useSurvey();
  const record = useRecordInAddress();
  const edition = useEdition(record.data?.format, id.year);
  // The dashboard gives the order of the formats, which would otherwise change under the reader.
  const dashboard = useDashboard();
  if (record.data && edition.data && !dashboard.isPending)
    return <Person record={record.data} edition={edition.data.edition} />;
  return (
    <Page title="Person" actions={<BackToSearch />}>
      <div className={CARD}>
        <Awaiting query={record.data ? edition : record} rows={10} />
      </div>
    </Page>
  );
}
