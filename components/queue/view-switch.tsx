"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { useClashCount } from "@/components/shared/clashes/use-clash-count";
import { useSearchValues } from "@/components/ui/use-search-values";

const VIEWS = [
  [undefined, "By record"],
  ["rules", "By rule"],
  ["clashes", "Clashes"],
] as const;

export function ViewSwitch(): ReactNode {
  const [{ view }, change] = useSearchValues();
  const hasClashes = useClashCount() > 0 || view === "clashes";
  return (
    <div role="group" aria-label="View" className="flex rounded-lg bg-line/60 p-0.5">
      {VIEWS.filter(([value]) => value !== "clashes" || hasClashes).map(([value, label]) => (
        <button
          key={label}
          type="button"
          aria-pressed={view === value}
          className={clsx(
            "h-7 rounded-md px-3 font-medium",
            view === value && "bg-white shadow-sm",
          )}
          onClick={() => change({ view: value })}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
