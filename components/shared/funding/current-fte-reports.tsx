import Link from "next/link";
import type { ReactNode } from "react";
import { reportPath } from "@/components/data/paths";
import { useReportKinds } from "@/components/data/report-kinds";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Panel } from "@/components/ui/page";
import { listFormats } from "@/lib/api/operations/reference";
import type { FormatStatus } from "@/lib/domain/dashboard";
import type { ReportKindDescription } from "@/lib/domain/report-kind";
import { fteReportPath } from "./paths";

interface Offer {
  kind: ReportKindDescription;
  format: string;
  number: string;
}

/** The wanted kinds of report that the formats have a data set for. */
export function useOffers(
  formats: readonly FormatStatus[],
  isWanted: (kind: ReportKindDescription) => boolean | undefined,
): Offer[] {
  const all = useOperation(listFormats, {}, { staleTime: Infinity }).data ?? [];
  const loaded = all.filter(({ id }) => formats.some(({ format }) => format === id));
  const kinds = useReportKinds().data ?? [];
  return kinds
    .filter(isWanted)
    .flatMap((kind) =>
      loaded.flatMap(({ id, dataSets: { [kind.id]: number } }) =>
        number ? [{ kind, format: id, number }] : [],
      ),
    );
}

export function CurrentFteReports({ formats }: { formats: readonly FormatStatus[] }): ReactNode {
  const { survey } = useSurvey();
  const offers = [
    ...useOffers(formats, ({ isAboutFte, screen }) => isAboutFte && screen === "table"),
    ...useOffers(formats, ({ isAboutFte, screen }) => isAboutFte && screen === "listing"),
  ];
  if (offers.length === 0) return null;
  return (
    <Panel title="FTE reports, as they stand now">
      <ul className="grid gap-x-4 gap-y-2 p-4 text-[13px] sm:grid-cols-2 lg:grid-cols-3">
        {offers.map(({ kind, format, number }) => (
          <li key={number}>
            <span className="mr-2 font-mono text-xs text-muted">{number}</span>{" "}
            <Link
              href={(kind.screen === "listing" ? reportPath : fteReportPath)(
                survey,
                format,
                kind.id,
              )}
              prefetch={false}
              className="link"
            >
              {kind.title}
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
