import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import clsx from "clsx";
import Link from "next/link";
import { Fragment, type ReactNode } from "react";
import { DownloadLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { CARD } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { TABULAR_PAGE_SIZE, type TabularPage } from "@/lib/domain/tabular-page";
import { LISTING_FORMS, type ListingForm } from "@/lib/reports/report";
import { FORM_NAMES } from "./forms";

export function nextTabularPage(
  { rows }: TabularPage,
  pagesSoFar: number,
): { offset: number } | undefined {
  return rows.length === TABULAR_PAGE_SIZE ? { offset: pagesSoFar * TABULAR_PAGE_SIZE } : undefined;
}

export function TabularDownloads({ urlOf }: { urlOf: (form: ListingForm) => string }): ReactNode {
  return (
    <div role="group" aria-label="Download" className="flex flex-wrap gap-1.5">
      {LISTING_FORMS.map((form) => (
        <DownloadLink key={form} variant="secondary" href={urlOf(form)}>
          {FORM_NAMES[form]}
        </DownloadLink>
      ))}
    </div>
  );
}

interface RowProps {
  columns: TabularPage["columns"];
  row: TabularPage["rows"][number];
  href?: string;
}

function Row({ columns, row: { cells, isTotal }, href }: RowProps): ReactNode {
  // A total's label spans the columns before its first figure.
  const span = isTotal
    ? Math.max(
        1,
        columns.findIndex(({ numeric }) => numeric),
      )
    : 1;
  return (
    <tr className={clsx("*:py-1!", isTotal && "bg-canvas font-semibold")}>
      <td colSpan={span}>
        {href ? (
          <Link href={href} prefetch={false} className="link">
            {cells[0] || "Open"}
          </Link>
        ) : (
          cells[0]
        )}
      </td>
      {columns.slice(span).map(({ numeric }, index) => (
        <td key={index} className={clsx(numeric && "figure")}>
          {cells[index + span]}
        </td>
      ))}
    </tr>
  );
}

interface TabularViewProps {
  query: UseInfiniteQueryResult<TabularPage[]>;
  pathOf?: (record: number) => string;
}

/** One table of a tabular report, with the facts that are printed before it. */
export function TabularView({ query, pathOf }: TabularViewProps): ReactNode {
  return (
    <Loaded query={query} rows={10}>
      {(pages) => {
        const { title = "", columns = [], facts = [] } = pages[0] ?? {};
        const rows = pages.flatMap((page) => page.rows);
        return (
          <>
            <dl className="grid gap-x-4 gap-y-0.5 text-[13px] sm:grid-cols-[auto_1fr]">
              {facts.map(({ label, value }) => (
                <Fragment key={label}>
                  <dt className="text-muted">{label}</dt>
                  <dd>{value}</dd>
                </Fragment>
              ))}
            </dl>
            <div className={CARD}>
              <Table
                label={title}
                headings={columns.map(({ heading, numeric }) =>
                  numeric ? { figure: heading } : heading,
                )}
              >
                {rows.map((row, index) => (
                  <Fragment key={index}>
                    {row.section !== rows[index - 1]?.section && (
                      <tr className="bg-accent-wash">
                        <th scope="colgroup" colSpan={columns.length}>
                          {row.section}
                        </th>
                      </tr>
                    )}
                    <Row
                      columns={columns}
                      row={row}
                      href={row.record === undefined ? undefined : pathOf?.(row.record)}
                    />
                  </Fragment>
                ))}
              </Table>
              {rows.length === 0 && <p className="p-4 text-muted">Nothing to list.</p>}
              <MoreButton query={query} />
            </div>
          </>
        );
      }}
    </Loaded>
  );
}
