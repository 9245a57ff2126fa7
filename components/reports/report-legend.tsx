import Link from "next/link";
import type { ReactNode } from "react";
import { queuePath, referencePath } from "@/components/data/paths";
import { ruleAnchor } from "@/components/shared/editions/use-anchor";
import { KindBadge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/page";
import { CountCell, Table } from "@/components/ui/table";
import { schoolFromParameter } from "@/lib/domain/workbench";
import { counted } from "@/lib/engine/rules/wording";
import { isCurrent, type Outline, type ShownReport } from "./shown-report";

export function ReportLegend({
  shown,
  outline,
}: {
  shown: ShownReport;
  outline: Outline;
}): ReactNode {
  const { legend, notChecked, format, edition } = outline;
  // The queue holds today's findings, which are not those of an earlier version.
  const rowsOf = (rule: string): string | undefined =>
    isCurrent(shown, outline)
      ? queuePath(shown.survey, { format, rule, school: schoolFromParameter(shown.school) })
      : undefined;
  return (
    <Panel title="Legend">
      {legend.length === 0 ? (
        <p className="px-4 py-3 text-muted">No rule that was checked is broken.</p>
      ) : (
        <Table
          label="Legend"
          className="max-h-80"
          headings={["Rule", "Kind", "What is required", { figure: "Count" }]}
        >
          {legend.map(({ rule, kind, title, message, count }) => (
            <tr key={rule} className="align-top">
              <th scope="row">
                <Link
                  href={referencePath(format, edition, ruleAnchor(rule))}
                  prefetch={false}
                  className="link"
                  aria-label={`Rule ${rule}`}
                >
                  {rule}
                </Link>
              </th>
              <td>
                <KindBadge kind={kind} />
              </td>
              <td className="w-full">
                <p className="font-medium">{title}</p>
                <p className="text-muted">{message}</p>
              </td>
              <CountCell count={count} href={rowsOf(rule)} />
            </tr>
          ))}
        </Table>
      )}
      {notChecked.length > 0 && (
        <details className="border-t px-4 py-2 text-[13px]">
          <summary className="w-fit font-medium text-warn">
            {counted(notChecked.length, "rule")} not checked
          </summary>
          <ul className="mt-1 flex flex-col gap-1">
            {notChecked.map(({ rule, reason }) => (
              <li key={rule}>
                <span className="font-medium">Rule {rule}.</span> {reason}
              </li>
            ))}
          </ul>
        </details>
      )}
    </Panel>
  );
}
