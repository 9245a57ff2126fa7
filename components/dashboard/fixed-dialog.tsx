"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { schoolLabel } from "@/components/data/school-choices";
import { useSurvey } from "@/components/data/survey";
import { usePages } from "@/components/data/use-operation";
import { KindBadge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { Stamp } from "@/components/ui/stamp";
import { Table } from "@/components/ui/table";
import { listFixedFindings } from "@/lib/api/operations/progress";
import type { FixedFilter, FixedFinding, Fixer } from "@/lib/domain/extracts/overnight";
import { ruleInWords } from "@/lib/engine/rules/returned-rule";

const PAGE_SIZE = 100;

export const FIXED_TITLES: Record<Fixer, string> = {
  extract: "Fixed by the extract",
  corrections: "Fixed here since",
};

function Whose({ finding: { record, name, kind, school } }: { finding: FixedFinding }): ReactNode {
  const { survey } = useSurvey();
  if (kind === "aggregate") return `The whole ${school ? "school" : "district"}`;
  if (record === null) return <span className="font-normal text-muted">No longer here</span>;
  return (
    <Link href={recordPath(survey, record)} prefetch={false} className="link">
      {name ?? "Name not known"}
    </Link>
  );
}

/** Fixed findings are no longer in the queue, so they are listed here. */
export function FixedDialog({
  filter,
  onClose,
}: {
  filter: FixedFilter;
  onClose: () => void;
}): ReactNode {
  const { survey } = useSurvey();
  const query = usePages(listFixedFindings, { survey, ...filter, limit: PAGE_SIZE }, (page) =>
    page.length === PAGE_SIZE ? { after: page.at(-1)?.cursor } : undefined,
  );
  const title = FIXED_TITLES[filter.by];
  const showsWho = filter.by === "corrections";
  return (
    <Dialog wide title={title} onClose={onClose}>
      <Loaded query={query}>
        {(pages) => (
          <div className="rounded-lg border">
            <Table
              label={title}
              className="max-h-[56vh]"
              headings={["Record", "Finding", ...(showsWho ? ["Fixed"] : [])]}
            >
              {pages.flat().map((finding) => (
                <tr key={finding.cursor}>
                  <th scope="row">
                    <Whose finding={finding} />
                    <span className="block text-xs font-normal text-muted">
                      {finding.school && schoolLabel({ ...finding, name: finding.schoolName })}
                    </span>
                  </th>
                  <td>
                    <KindBadge kind={finding.kind} /> {finding.title}
                    <span className="block text-xs text-muted">
                      {finding.formatName} {ruleInWords(finding.rule)}
                    </span>
                  </td>
                  {showsWho && (
                    <td>
                      <Stamp at={finding.fixedAt} by={finding.fixedBy} />
                    </td>
                  )}
                </tr>
              ))}
            </Table>
            <MoreButton query={query} />
          </div>
        )}
      </Loaded>
      <DialogButtons>
        <Button onClick={onClose}>Close</Button>
      </DialogButtons>
    </Dialog>
  );
}
