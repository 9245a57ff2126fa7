"use client";

import { Sigma } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { FigureCell, nulledLabel } from "@/components/shared/funding/figures";
import { ftePath, fteRecordsPath } from "@/components/shared/funding/paths";
import { SelectField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { useSearchValues } from "@/components/ui/use-search-values";
import { getFteTotals } from "@/lib/api/operations/fte";
import {
  describeFigures,
  formatDollars,
  formatFte,
  FTE_DIMENSIONS,
  fteSliceSchema,
  STANDINGS,
  type ByStanding,
  type FteDimension,
  type FteSlice,
  type FteTotals,
} from "@/lib/domain/fte";
import { schoolParameter } from "@/lib/domain/workbench";
import { DIMENSION_NAMES, SliceFilters, valueLabel } from "./slice-filters";

function FigureCells({ amounts, slice }: { amounts: ByStanding; slice: FteSlice }): ReactNode {
  const { survey } = useSurvey();
  return STANDINGS.flatMap((standing) => {
    const { records, fte, weighted, dollars } = amounts[standing];
    const texts = [
      formatFte(fte),
      ...(weighted === null ? [] : [formatFte(weighted)]),
      ...(dollars === null || standing !== "fundable" ? [] : [formatDollars(dollars)]),
    ];
    const href = fteRecordsPath(survey, { ...slice, standing });
    return texts.map((text, index) => (
      <FigureCell key={`${standing} ${index}`} text={text} href={href} isEmpty={records === 0} />
    ));
  });
}

function Totals({
  totals,
  by,
  slice,
}: {
  totals: FteTotals;
  by: FteDimension;
  slice: FteSlice;
}): ReactNode {
  const { survey } = useSurvey();
  if (totals.rows.length === 0) {
    const why = totals.isFunded
      ? "No record matches these filters."
      : "No format that earns FTE has been loaded for this survey.";
    return <EmptyState icon={Sigma} title="There is no FTE to show" description={why} />;
  }
  const figures = ["Fundable", nulledLabel(totals.isClosed), "Rejected"].flatMap((name, index) =>
    totals.figures
      ? [`${name} FTE`, `${name}, weighted`, ...(index === 0 ? ["Est. base funding"] : [])]
      : `${name} FTE`,
  );
  const next = FTE_DIMENSIONS.find((each) => each !== by && slice[each] === undefined);
  return (
    <Table
      label={`FTE by ${by}`}
      headings={[DIMENSION_NAMES[by], ...figures.map((figure) => ({ figure }))]}
      footer={
        <tr>
          <th scope="row">Total</th>
          <FigureCells amounts={totals.total} slice={slice} />
        </tr>
      }
    >
      {totals.rows.map((row) => {
        const within = { ...slice, [by]: schoolParameter(row.value) };
        return (
          <tr key={row.value}>
            <th scope="row">
              {next ? (
                <Link
                  href={ftePath(survey, { ...within, by: next })}
                  prefetch={false}
                  className="link"
                >
                  {valueLabel(row)}
                </Link>
              ) : (
                valueLabel(row)
              )}
            </th>
            <FigureCells amounts={row} slice={within} />
          </tr>
        );
      })}
    </Table>
  );
}

export function FteScreen(): ReactNode {
  const { survey } = useSurvey();
  const [values, change] = useSearchValues();
  const slice = fteSliceSchema.parse(values);
  const by = FTE_DIMENSIONS.find((each) => each === values.by) ?? "school";
  const query = useOperation(getFteTotals, { survey, by, ...slice });
  return (
    <Page title="FTE" description="Weighted and unweighted, as the records now stand.">
      <SliceFilters>
        <SelectField
          hideLabel
          label="Rows"
          className="w-36"
          value={by}
          choices={FTE_DIMENSIONS.map((each) => [each, `By ${each}`])}
          onChange={({ target }) => change({ by: target.value })}
        />
      </SliceFilters>
      <div className={CARD}>
        <Loaded query={query} rows={10}>
          {(totals) => <Totals totals={totals} by={by} slice={slice} />}
        </Loaded>
      </div>
      {query.data?.isFunded && <p className="text-xs text-muted">{describeFigures(query.data)}</p>}
    </Page>
  );
}
