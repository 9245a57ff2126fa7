import { FTE_DECIMALS } from "@/lib/engine/state-profile";
import { numberColumn, type TabularColumn } from "@/lib/reports/figures/tabular-report";

export function fteColumn(heading: string): TabularColumn {
  return numberColumn(heading, 12, FTE_DECIMALS);
}
