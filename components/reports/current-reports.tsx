import Link from "next/link";
import type { ReactNode } from "react";
import { reportPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { DownloadMenu } from "@/components/shared/downloads/download-menu";
import { Panel } from "@/components/ui/page";
import { ActionsCell, Table } from "@/components/ui/table";
import type { Counts } from "@/lib/domain/counts";
import type { FormatStatus } from "@/lib/domain/dashboard";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { LISTING_TITLES } from "@/lib/reports/listings";
import type { Listing } from "@/lib/reports/report";

/** The last two have no figure: the stored counts take each record once, at its worst. */
const COLUMNS: [Listing, (counts: Counts) => string][] = [
  ["edit-listing", ({ rejected }) => `${formatCount(rejected)} rejected`],
  ["duplicate-report", ({ duplicates }) => counted(duplicates, "duplicate")],
  ["validation-report", () => "Validations"],
  ["exception-report", () => "Exceptions"],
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
        {formats.map(({ format, name, counts }) => (
          <tr key={format}>
            <th scope="row">{name}</th>
            {COLUMNS.map(([listing, label]) => (
              <td key={listing}>
                <Link href={reportPath(survey, format, listing)} prefetch={false} className="link">
                  {label(counts)}
                </Link>
              </td>
            ))}
            <ActionsCell>
              <DownloadMenu format={format} name={name} />
            </ActionsCell>
          </tr>
        ))}
      </Table>
    </Panel>
  );
}
