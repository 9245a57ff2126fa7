import Link from "next/link";
import type { ReactNode } from "react";
import { reportPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Panel } from "@/components/ui/page";
import { listFormats } from "@/lib/api/operations/reference";
import type { FormatStatus } from "@/lib/domain/dashboard";
import { TABULAR_ROLES, TABULAR_TITLES, type TabularRole } from "@/lib/engine/fte-reports";
import { LISTING_TITLES } from "@/lib/reports/listings";
import { fteReportPath } from "./paths";

const ERROR_LIST = "table-error-listing";

interface Offer<Role> {
  role: Role;
  format: string;
  number: string;
}

/** Those of the reports that the formats have a data set for. */
export function useOffers<Role extends string>(
  formats: readonly FormatStatus[],
  roles: readonly Role[],
): Offer<Role>[] {
  const all = useOperation(listFormats, {}, { staleTime: Infinity }).data ?? [];
  const loaded = all.filter(({ id }) => formats.some(({ format }) => format === id));
  return roles.flatMap((role) =>
    loaded.flatMap(({ id, dataSets: { [role]: number } }) =>
      number ? [{ role, format: id, number }] : [],
    ),
  );
}

export function CurrentFteReports({ formats }: { formats: readonly FormatStatus[] }): ReactNode {
  const { survey } = useSurvey();
  const offers = useOffers<TabularRole | typeof ERROR_LIST>(formats, [
    ...TABULAR_ROLES,
    ERROR_LIST,
  ]);
  if (offers.length === 0) return null;
  return (
    <Panel title="FTE reports, as they stand now">
      <ul className="grid gap-x-4 gap-y-2 p-4 text-[13px] sm:grid-cols-2 lg:grid-cols-3">
        {offers.map(({ role, format, number }) => (
          <li key={number}>
            <span className="mr-2 font-mono text-xs text-muted">{number}</span>{" "}
            <Link
              href={(role === ERROR_LIST ? reportPath : fteReportPath)(survey, format, role)}
              prefetch={false}
              className="link"
            >
              {role === ERROR_LIST ? LISTING_TITLES[role] : TABULAR_TITLES[role]}
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
