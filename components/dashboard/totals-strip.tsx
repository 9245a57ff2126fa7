import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { KINDS } from "@/components/ui/badge";
import { TONES } from "@/components/ui/notice";
import { errorsIn, recordsIn } from "@/lib/domain/counts";
import type { Dashboard } from "@/lib/domain/dashboard";
import type { RuleKind } from "@/lib/engine/edition";
import { counted, formatCount, formatRate } from "@/lib/engine/rules/wording";

interface Tile {
  kind: RuleKind | "error";
  label: string;
  count: number;
  note: string;
}

export function TotalsStrip({ dashboard: { key, counts } }: { dashboard: Dashboard }): ReactNode {
  const rate = `${formatRate(errorsIn(counts), recordsIn(counts))} of ${counted(recordsIn(counts), "record")}`;
  const tiles: Tile[] = [
    { kind: "error", label: "Records in error", count: errorsIn(counts), note: rate },
    { kind: "reject", label: "Rejected", count: counts.rejected, note: "Not loaded" },
    { kind: "duplicate", label: "Duplicates", count: counts.duplicates, note: "Not loaded" },
    {
      kind: "validation",
      label: "Failing a validation",
      count: counts.withValidations,
      note: "Loaded, but in error",
    },
    {
      kind: "exception",
      label: "Exceptions only",
      count: counts.withExceptions,
      note: "To look into; not errors",
    },
  ];
  return (
    <ul
      aria-label="Totals"
      className="grid grid-cols-2 gap-px overflow-hidden rounded-lg border bg-line lg:grid-cols-5"
    >
      {tiles.map(({ kind, label, count, note }) => {
        const look = kind === "error" ? undefined : KINDS[kind];
        return (
          <li key={kind} className="bg-white first:col-span-2 lg:first:col-span-1">
            <Link
              href={queuePath(key, { kind })}
              prefetch={false}
              className="block h-full px-4 py-3 -outline-offset-2 hover:bg-canvas"
            >
              <span className="flex items-center gap-1.5 text-[13px] font-medium">
                {look && (
                  <look.icon aria-hidden className={clsx("size-4", TONES[look.tone].text)} />
                )}
                {label}
              </span>{" "}
              <strong
                className={clsx(
                  "block text-2xl font-semibold tracking-tight",
                  !look && "text-accent",
                )}
              >
                {formatCount(count)}
              </strong>{" "}
              <span className="text-xs text-muted">{note}</span>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
