import Link from "next/link";
import type { ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { KindBadge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import type { Dashboard } from "@/lib/domain/dashboard";
import { shortRule } from "@/lib/engine/rules/returned-rule";
import { formatCount } from "@/lib/engine/rules/wording";

const SHOWN = 5;

export function TopRulesPanel({ dashboard: { key, rules } }: { dashboard: Dashboard }): ReactNode {
  const errors = rules.filter(({ kind }) => kind !== "exception");
  return (
    <Panel
      title="Commonest errors"
      actions={
        <ButtonLink small variant="quiet" href={queuePath(key, { view: "rules" })}>
          All rules
        </ButtonLink>
      }
    >
      {errors.length === 0 && <p className="p-4 text-muted">No record is in error.</p>}
      <ol className="divide-y">
        {errors.slice(0, SHOWN).map(({ format, formatName, rule, kind, title, count }) => (
          <li key={`${format} ${rule} ${kind}`}>
            <Link
              href={queuePath(key, { format, rule })}
              prefetch={false}
              className="flex items-center gap-3 px-4 py-2 text-[13px] -outline-offset-2 hover:bg-canvas"
            >
              <span className="w-22 shrink-0">
                <KindBadge kind={kind} />
              </span>
              <span className="min-w-0 flex-1 sm:truncate">
                <span className="font-medium">{title}</span>{" "}
                <span className="text-muted">
                  · {formatName} {shortRule(rule)}
                </span>
              </span>
              <span className="font-semibold">{formatCount(count)}</span>
            </Link>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
