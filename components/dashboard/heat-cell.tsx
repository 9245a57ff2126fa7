import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { errorsIn, recordsIn, type Counts } from "@/lib/domain/counts";
import { counted, formatRate } from "@/lib/engine/rules/wording";

/** From each rate upwards. The figure is always printed, so colour only draws the eye. */
const HEAT = [
  { from: 0.2, look: "bg-[#b3261e] text-white" },
  { from: 0.1, look: "bg-[#f2a091]" },
  { from: 0.05, look: "bg-[#f9cdb8]" },
  { from: 0.02, look: "bg-[#fde7d3]" },
  { from: 0, look: "bg-[#fef6e9]" },
];
const CELL = "flex h-7 items-center rounded tabular-nums";
const WIDE = "min-w-14 justify-end px-2";
const NARROW = "min-w-8 justify-center text-[11px] min-[112rem]:min-w-13 min-[112rem]:text-[13px]";

/** With no records there is no rate, which sorts below a rate of zero. */
export function rateOf(counts: Counts | undefined): number {
  return counts && recordsIn(counts) > 0 ? errorsIn(counts) / recordsIn(counts) : -1;
}

interface HeatCellProps {
  counts: Counts | undefined;
  href: string;
  bold?: boolean;
  /** Without its percent sign, for a table of many formats. */
  narrow?: boolean;
}

export function HeatCell({ counts, href, bold, narrow }: HeatCellProps): ReactNode {
  const cell = clsx(CELL, narrow ? NARROW : WIDE);
  const rate = (text: string): ReactNode => (
    <>
      {text.replace("100.0", "100").replace("%", "")}
      <span className={clsx(narrow && "sr-only")}>%</span>
    </>
  );
  if (!counts || errorsIn(counts) === 0)
    return (
      <td className="p-px!">
        <span className={clsx(cell, "text-muted")}>{counts && rate("0%")}</span>
      </td>
    );
  const look = HEAT.find(({ from }) => rateOf(counts) >= from)?.look;
  return (
    <td className="p-px!">
      <Link
        href={href}
        prefetch={false}
        title={`${errorsIn(counts)} of ${counted(recordsIn(counts), "record")} in error`}
        className={clsx(cell, "hover:underline", bold && "font-semibold", look)}
      >
        {rate(formatRate(errorsIn(counts), recordsIn(counts)))}
      </Link>
    </td>
  );
}
