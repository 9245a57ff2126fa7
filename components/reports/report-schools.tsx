import type { ReactNode } from "react";
import { reportPath, withQuery } from "@/components/data/paths";
import { schoolLabel } from "@/components/data/school-choices";
import { Panel } from "@/components/ui/page";
import { CountCell, Table } from "@/components/ui/table";
import { schoolParameter } from "@/lib/domain/workbench";
import { counted, formatRate } from "@/lib/engine/rules/wording";
import { sumTotals, type Totals } from "@/lib/engine/totals";
import { listsRefusals } from "@/lib/reports/listings";
import type { Outline, ShownReport } from "./shown-report";

export function ReportSchools({
  shown,
  outline,
}: {
  shown: ShownReport;
  outline: Outline;
}): ReactNode {
  // A finding about the whole district comes under no school, even where every record has one.
  const schools = outline.schools.filter(
    ({ school, totals }) => school !== "" || totals.submitted > 0,
  );
  const path = reportPath(shown.survey, shown.report, shown.role);
  const isOfRefusals = listsRefusals(shown.role);
  const errorFree = schools.filter(
    ({ school, listed, aggregates }) => listed === 0 && (school === "" || aggregates.length === 0),
  );
  const inError = schools.filter((school) => !errorFree.includes(school));
  const figures = (totals: Totals, listed: number, href: string): ReactNode => {
    const records = isOfRefusals ? totals.submitted : totals.accepted;
    return (
      <>
        <CountCell count={records} />
        <CountCell count={listed} href={href} />
        <td className="figure">{formatRate(listed, records)}</td>
      </>
    );
  };
  const total = schools.length > 1 && (
    <tr className="sticky bottom-0 bg-white shadow-[0_-1px_0_var(--color-line)]">
      <th scope="row" className="font-medium">
        All schools
      </th>
      {figures(
        sumTotals(schools.map(({ totals }) => totals)),
        schools.reduce((sum, { listed }) => sum + listed, 0),
        "#records",
      )}
    </tr>
  );
  return (
    <Panel title="Totals by school">
      <Table
        label="Totals by school"
        className="max-h-80"
        headings={[
          "School",
          { figure: isOfRefusals ? "Read" : "Loaded" },
          { figure: "Listed" },
          { figure: "Rate" },
        ]}
        footer={total}
      >
        {(schools.length === 1 ? schools : inError).map((each) => (
          <tr key={each.school}>
            <th scope="row" className="font-normal">
              {schoolLabel(each)}
            </th>
            {figures(
              each.totals,
              each.listed,
              `${withQuery(path, { school: schoolParameter(each.school) })}#records`,
            )}
          </tr>
        ))}
      </Table>
      {errorFree.length > 0 && (
        <details className="border-t px-4 py-2 text-[13px]">
          <summary className="w-fit font-medium text-good">
            {counted(errorFree.length, "error-free school")} in this report
          </summary>
          <ul className="mt-1 gap-4 sm:columns-2">
            {errorFree.map((each) => (
              <li key={each.school}>{schoolLabel(each)}</li>
            ))}
          </ul>
        </details>
      )}
    </Panel>
  );
}
