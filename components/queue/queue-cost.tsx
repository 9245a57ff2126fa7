import type { ReactNode } from "react";
import { useDashboard } from "@/components/data/survey";
import { Tick } from "@/components/ui/fields";
import { useSearchValues } from "@/components/ui/use-search-values";
import { formatDollars, formatFte, type Amount } from "@/lib/domain/fte";
import { counted } from "@/lib/engine/rules/wording";

/** Offered only in a survey that has FTE. */
export function CostOrderTick(): ReactNode {
  const [{ order }, change] = useSearchValues();
  if (!useDashboard().data?.hasFte) return null;
  return (
    <Tick
      label="Costliest first"
      checked={order === "cost"}
      onChange={({ target }) => change({ order: target.checked ? "cost" : undefined })}
    />
  );
}

export function Stake({ stake }: { stake: Amount | null }): ReactNode {
  if (!stake) return null;
  return (
    <span className="ml-auto whitespace-nowrap max-sm:hidden">
      {" "}
      <span className="text-xs text-muted">
        {formatFte(stake.fte)} FTE{stake.records > 1 && ` on ${counted(stake.records, "record")}`}
      </span>
      {stake.dollars !== null && (
        <span className="font-medium"> · about {formatDollars(stake.dollars)}</span>
      )}
    </span>
  );
}
