import Link from "next/link";
import type { ReactNode } from "react";
import { referencePath } from "@/components/data/paths";
import { Panel } from "@/components/ui/page";
import type { Dashboard, FormatStatus } from "@/lib/domain/dashboard";
import { appendTo } from "@/lib/engine/rules/related-records";
import { counted } from "@/lib/engine/rules/wording";

function inBrief({ notChecked, provisional }: FormatStatus): string {
  const partly = notChecked.filter((rule) => rule.partly).length;
  const facts = [
    notChecked.length > partly && `${counted(notChecked.length - partly, "rule")} not checked`,
    partly > 0 && `${counted(partly, "rule")} partly checked`,
    provisional.length > 0 && "some rules rest on a provisional table",
  ];
  return facts.filter(Boolean).join(" · ");
}

function FormatCaveats({ status, year }: { status: FormatStatus; year: string }): ReactNode {
  const byReason = new Map<string, FormatStatus["notChecked"]>();
  for (const entry of status.notChecked) appendTo(byReason, entry.reason, entry);
  return (
    <details className="px-4 py-2 text-[13px]">
      <summary>
        <span className="font-medium">{status.name}</span>{" "}
        <span className="text-muted">{inBrief(status)}</span>
      </summary>
      <div className="flex max-w-4xl flex-col gap-1 pt-1 pl-3.5">
        {[...byReason].map(([reason, rules]) => (
          <p key={reason}>
            {rules.every(({ partly }) => partly) ? "Partly checked" : "Not checked"}: rule
            {rules.length > 1 && "s"}
            {rules.map(({ rule, title }, index) => (
              <span key={rule}>
                {index > 0 && ","}{" "}
                <Link
                  href={referencePath(status.format, year, `rule-${rule}`)}
                  prefetch={false}
                  title={title}
                  className="link"
                >
                  {rule}
                </Link>
              </span>
            ))}
            . <span className="text-muted">{reason}</span>
          </p>
        ))}
        {status.provisional.map((note) => (
          <p key={note} className="text-muted">
            {note}
          </p>
        ))}
      </div>
    </details>
  );
}

export function CaveatsPanel({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const formats = dashboard.formats.filter(
    ({ notChecked, provisional }) => notChecked.length + provisional.length > 0,
  );
  if (formats.length === 0) return null;
  return (
    <Panel
      title="Not checked, or provisional"
      description="A rule that is not checked has not passed. The state may still find errors under it."
    >
      <div className="divide-y">
        {formats.map((status) => (
          <FormatCaveats key={status.format} status={status} year={dashboard.year} />
        ))}
      </div>
    </Panel>
  );
}
