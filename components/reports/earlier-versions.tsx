import { useState, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { DataSetList, type StoredReport } from "@/components/shared/downloads/data-set-list";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { Panel } from "@/components/ui/page";
import { Stamp } from "@/components/ui/stamp";
import { Table } from "@/components/ui/table";
import { listReports } from "@/lib/api/operations/reports";

const PAGE = 10;

const OCCASIONS: Record<StoredReport["occasion"], string> = {
  submission: "From a file sent",
  request: "On request",
  weekend: "Weekend run",
  close: "At the close",
};

export function EarlierVersions(): ReactNode {
  const query = useOperation(listReports, { survey: useSurvey().survey });
  const [format, setFormat] = useState("");
  const [shown, setShown] = useState(PAGE);
  const reports = query.data;
  if (!reports)
    return (
      <Panel title="Earlier versions">
        <Awaiting query={query} />
      </Panel>
    );
  if (reports.length === 0) return null;

  const formats = [...new Map(reports.map((each) => [each.format, each.formatName]))].sort(
    ([, a], [, b]) => a.localeCompare(b),
  );
  const matching = reports.filter((each) => format === "" || each.format === format);
  return (
    <Panel
      title="Earlier versions"
      description="Each shows the records as they were when it was made."
      actions={
        <SelectField
          label="Format"
          hideLabel
          className="w-64"
          choices={[["", "Every format"], ...formats]}
          value={format}
          onChange={({ target }) => setFormat(target.value)}
        />
      }
    >
      <Table label="Earlier versions" headings={["Format", "Made", "Data sets"]}>
        {matching.slice(0, shown).map((report) => (
          <tr key={report.id} className="align-top">
            <th scope="row" className="w-56">
              {report.formatName}
              <span className="block text-xs font-normal text-muted">
                {OCCASIONS[report.occasion]}
                {report.school && `, school ${report.school}`}
              </span>
            </th>
            <td className="w-44">
              <Stamp at={report.createdAt} by={report.createdBy} />
            </td>
            <td>
              <DataSetList report={report} />
            </td>
          </tr>
        ))}
      </Table>
      {matching.length > shown && (
        <div className="border-t p-2 text-center">
          <Button small variant="quiet" onClick={() => setShown(shown + PAGE)}>
            Show more
          </Button>
        </div>
      )}
    </Panel>
  );
}
