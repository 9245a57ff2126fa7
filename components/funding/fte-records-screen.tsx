"use client";

import { CircleCheckBig, ListChecks } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { queuePath, recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useOperation, usePages } from "@/components/data/use-operation";
import { nulledLabel, RiskAndCause } from "@/components/shared/funding/figures";
import { ButtonLink } from "@/components/ui/button";
import { SelectField, type Choice } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { useSearchValues } from "@/components/ui/use-search-values";
import { getFteAtRisk, listFteRecords } from "@/lib/api/operations/fte";
import {
  describeFigures,
  formatDollars,
  formatFte,
  fteFilterSchema,
  type FteRecord,
} from "@/lib/domain/fte";
import { SliceFilters } from "./slice-filters";

const PAGE_SIZE = 100;

function Rows({ rows, isClosed }: { rows: readonly FteRecord[]; isClosed: boolean }): ReactNode {
  const { survey } = useSurvey();
  if (rows.length === 0) return <EmptyState icon={CircleCheckBig} title="No record matches" />;
  const hasDollars = rows.some(({ amount }) => amount.dollars !== null);
  const figures = ["FTE", ...(hasDollars ? ["Est. dollars"] : [])].map((figure) => ({ figure }));
  return (
    <Table
      label="Records"
      headings={["Student and record", "School", "Program", "Grade", ...figures, "Standing"]}
    >
      {rows.map(({ record, name, key, school, program, grade, amount, risk }) => (
        <tr key={record}>
          <th scope="row">
            <Link href={recordPath(survey, record)} prefetch={false} className="link">
              {name ?? "Name not known"}
            </Link>
            <span className="block font-mono text-xs font-normal whitespace-nowrap text-muted">
              {key}
            </span>
          </th>
          <td>{school}</td>
          <td>{program}</td>
          <td>{grade}</td>
          <td className="figure">{formatFte(amount.fte)}</td>
          {amount.dollars !== null && <td className="figure">{formatDollars(amount.dollars)}</td>}
          <td>{risk ? <RiskAndCause risk={risk} isClosed={isClosed} /> : "Fundable"}</td>
        </tr>
      ))}
    </Table>
  );
}

export function FteRecordsScreen(): ReactNode {
  const { survey } = useSurvey();
  const [values, change] = useSearchValues();
  const filter = fteFilterSchema.safeParse(values).data ?? fteFilterSchema.parse({});
  const { standing, school, format, rule } = filter;
  const risk = useOperation(getFteAtRisk, { survey }).data;
  const query = usePages(listFteRecords, { survey, ...filter, limit: PAGE_SIZE }, (page) =>
    page.length === PAGE_SIZE ? { after: page.at(-1)?.record } : undefined,
  );
  const isClosed = risk?.isClosed ?? false;
  const lost = isClosed ? "Not funded" : "At risk";
  const standings: Choice[] = [
    ["at-risk", lost],
    ["nulled", nulledLabel(isClosed)],
    ["rejected", "Rejected"],
    ["fundable", "Fundable"],
  ];
  const chosenRule = rule === undefined ? "" : `${format}:${rule}`;
  const rules = new Map([[chosenRule, `Rule ${rule}`]]).set("", "All rules");
  for (const each of risk?.rules ?? [])
    rules.set(`${each.format}:${each.rule}`, `${each.rule}: ${each.title}`);
  const isFundable = standing === "fundable";
  return (
    <Page
      title={isFundable ? "Fundable records" : `Records with FTE ${lost.toLowerCase()}`}
      description={risk && describeFigures(risk)}
      actions={
        !isFundable && (
          <ButtonLink
            icon={ListChecks}
            href={queuePath(survey, { school, format, rule, order: "cost" })}
          >
            Open in the work queue
          </ButtonLink>
        )
      }
    >
      <SliceFilters>
        <SelectField
          hideLabel
          label="Standing"
          className="w-32"
          value={standing}
          choices={standings}
          onChange={({ target }) =>
            change({ standing: target.value, format: undefined, rule: undefined })
          }
        />
        {!isFundable && (
          <SelectField
            hideLabel
            label="Rule"
            className="w-64"
            value={chosenRule}
            choices={[...rules]}
            onChange={({ target }) => {
              const [ofFormat, number] = target.value.split(":");
              change({ format: ofFormat, rule: number });
            }}
          />
        )}
      </SliceFilters>
      <div className={CARD}>
        <Loaded query={query} rows={10}>
          {(pages) => <Rows rows={pages.flat()} isClosed={isClosed} />}
        </Loaded>
        <MoreButton query={query} />
      </div>
    </Page>
  );
}
