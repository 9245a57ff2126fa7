import Link from "next/link";
import type { ReactNode } from "react";
import { referencePath } from "@/components/data/paths";
import type { FormatStatus } from "@/lib/domain/dashboard";
import { appendTo } from "@/lib/engine/rules/related-records";
import { counted } from "@/lib/engine/rules/wording";

type Caveats = Pick<FormatStatus, "format" | "name" | "notChecked" | "provisional">;

export function hasCaveats({ notChecked, provisional }: Caveats): boolean {
  return notChecked.length + provisional.length > 0;
}

function inBrief({ notChecked, provisional }: Caveats): string {
  const partly = notChecked.filter((rule) => rule.partly).length;
  const facts = [
    notChecked.length > partly && `${counted(notChecked.length - partly, "rule")} not checked`,
    partly > 0 && `${counted(partly, "rule")} partly checked`,
    provisional.length > 0 && "some rules rest on a provisional table",
  ];
  return facts.filter(Boolean).join(" · ");
}

/** The rules of a format that were not checked, by reason. */
export function FormatCaveats({ status, year }: { status: Caveats; year: string }): ReactNode {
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
