import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { KINDS } from "@/components/ui/badge";
import { TONES } from "@/components/ui/notice";
import { errorsIn, recordsIn } from "@/lib/domain/counts";
import type { Dashboard } from "@/lib/domain/dashboard";
import type { FindingKind } from "@/lib/engine/edition";
import { counted, formatCount, formatRate } from "@/lib/engine/rules/wording";

interface Tile {
  kind: FindingKind | "error";
  label: string;
  count: number;
  note: string;
}

export function TotalsStrip({
  dashboard: { key, counts, returned },
}: {
  dashboard: Dashboard;
}): ReactNode {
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
  if (returned > 0)
    tiles.push({
      kind: "returned",
      label: "State's errors",
      count: returned,
      note: "Raised only by the state",
    });
  return (
    <ul
      aria-label="Totals"
      className="grid grid-cols-2 gap-px overflow-hidden rounded-lg border bg-line lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none"
    >
      {tiles.map(({ kind, label, count, note }) => {
        const look = kind === "error" ? undefined : KINDS[kind];
        return (
          <li key={kind} className="bg-white max-lg:first:col-span-2 max-lg:last:even:col-span-2">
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
