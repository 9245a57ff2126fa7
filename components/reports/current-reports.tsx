import Link from "next/link";
import type { ReactNode } from "react";
import { reportPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { DownloadMenu } from "@/components/shared/downloads/download-menu";
import { Panel } from "@/components/ui/page";
import { ActionsCell, Table } from "@/components/ui/table";
import type { FormatStatus } from "@/lib/domain/dashboard";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { LISTING_TITLES } from "@/lib/reports/listings";
import type { Listing } from "@/lib/reports/report";

/** The validation report has no figure, since it also lists aggregates, and often exceptions. */
const COLUMNS: [Listing, (status: FormatStatus) => string][] = [
  ["edit-listing", ({ counts }) => `${formatCount(counts.rejected)} rejected`],
  ["duplicate-report", ({ counts }) => counted(counts.duplicates, "duplicate")],
  ["validation-report", () => "Validations"],
  ["exception-report", ({ exceptions }) => `${formatCount(exceptions)} with exceptions`],
];

export function CurrentReports({ formats }: { formats: readonly FormatStatus[] }): ReactNode {
  const { survey } = useSurvey();
  return (
    <Panel
      title="As they stand now"
      description="Made from the stored records whenever you open them, with every correction so far."
    >
      <Table
        label="Reports as they stand now"
        headings={[
          "Format",
          ...COLUMNS.map(([listing]) => LISTING_TITLES[listing]),
          { hidden: "Downloads" },
        ]}
      >
        {formats.map((status) => (
          <tr key={status.format}>
            <th scope="row">{status.name}</th>
            {COLUMNS.map(([listing, label]) => (
              <td key={listing}>
                <Link
                  href={reportPath(survey, status.format, listing)}
                  prefetch={false}
                  className="link"
                >
                  {label(status)}
                </Link>
              </td>
            ))}
            <ActionsCell>
              <DownloadMenu format={status.format} name={status.name} />
            </ActionsCell>
          </tr>
        ))}
      </Table>
    </Panel>
  );
}
