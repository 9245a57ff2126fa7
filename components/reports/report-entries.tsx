import { CircleCheck } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { schoolLabel } from "@/components/data/school-choices";
import { useEdition } from "@/components/data/survey";
import { usePages } from "@/components/data/use-operation";
import { KindBadge } from "@/components/ui/badge";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { EmptyState, Panel } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import type { OutputOf } from "@/lib/api/operation";
import { listReportEntries } from "@/lib/api/operations/reports";
import type { Edition } from "@/lib/engine/edition";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { MarkedImage } from "./marked-image";
import type { Outline, ShownReport } from "./shown-report";

const PAGE = 50;
const AGGREGATES = "Findings about a whole school or the district";

type Entry = OutputOf<typeof listReportEntries>[number];

function Findings({ findings }: Pick<Entry, "findings">): ReactNode {
  return findings.map(({ rule, kind, message }, index) => (
    <p key={index}>
      <KindBadge kind={kind} /> <span className="font-medium">Rule {rule}.</span> {message}
    </p>
  ));
}

function EntryRow({
  survey,
  entry,
  edition,
  isBySchool,
}: {
  survey: string;
  entry: Entry;
  edition: Edition | undefined;
  isBySchool: boolean;
}): ReactNode {
  const { record, line, school, name, key, maskedImage, kept, findings } = entry;
  const marked = edition?.fields.filter(({ id }) =>
    findings.some(({ fields }) => fields.includes(id)),
  );
  return (
    <tr className="align-top">
      <th scope="row" className="w-64 min-w-44">
        {record === null ? (
          (name ?? key)
        ) : (
          <Link href={recordPath(survey, record)} prefetch={false} className="link">
            {name ?? key}
          </Link>
        )}
        {name && <span className="block text-xs font-normal text-muted">{key}</span>}
      </th>
      {isBySchool && <td>{school || "None"}</td>}
      <td className="figure">{line === null ? "On-line" : formatCount(line)}</td>
      <td className="min-w-96 space-y-1">
        <Findings findings={findings} />
        <MarkedImage image={maskedImage} marked={marked} />
        {kept && (
          <>
            <p className="text-xs">
              Kept in its place{kept.line !== null && `, from line ${formatCount(kept.line)}`}:
            </p>
            <MarkedImage image={kept.maskedImage} />
          </>
        )}
      </td>
    </tr>
  );
}

export function ReportEntries({
  shown,
  outline,
  isBySchool,
}: {
  shown: ShownReport;
  outline: Outline;
  isBySchool: boolean;
}): ReactNode {
  const total = outline.schools.reduce((sum, { listed }) => sum + listed, 0);
  const withAggregates = outline.schools.filter(({ aggregates }) => aggregates.length > 0);
  const edition = useEdition(outline.format, outline.edition, outline.packVersion).data?.edition;
  const query = usePages(listReportEntries, { ...shown, limit: PAGE }, (page, pages) =>
    page.length === PAGE && pages * PAGE < total ? { offset: pages * PAGE } : undefined,
  );
  const loaded = query.data?.flat().length ?? total;
  return (
    <div id="records" className="flex flex-col gap-4">
      {withAggregates.length > 0 && (
        <Panel title={AGGREGATES}>
          <Table label={AGGREGATES} headings={["About", "Findings"]}>
            {withAggregates.map((each) => (
              <tr key={each.school} className="align-top">
                <th scope="row" className="w-64">
                  {each.school ? schoolLabel(each) : "The whole district"}
                </th>
                <td className="space-y-1">
                  <Findings findings={each.aggregates} />
                </td>
              </tr>
            ))}
          </Table>
        </Panel>
      )}
      <Panel
        title="Records"
        description={
          total > 0 &&
          `${loaded < total ? `The first ${formatCount(loaded)} of ` : ""}${counted(total, "record")}`
        }
      >
        {total === 0 ? (
          <EmptyState icon={CircleCheck} title="This report lists no records" />
        ) : (
          <Loaded query={query}>
            {(pages) => (
              <Table
                label="Records"
                headings={[
                  "Record",
                  ...(isBySchool ? ["School"] : []),
                  { figure: "Line" },
                  "Findings",
                ]}
              >
                {pages.flat().map((entry, index) => (
                  <EntryRow
                    key={index}
                    survey={shown.survey}
                    entry={entry}
                    edition={edition}
                    isBySchool={isBySchool}
                  />
                ))}
              </Table>
            )}
          </Loaded>
        )}
        <MoreButton query={query} />
      </Panel>
    </div>
  );
}
