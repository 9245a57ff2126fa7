"use client";

import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useRefreshAfter } from "@/components/data/use-operation";
import { useToast } from "@/components/ui/toast";
import { awaitJob } from "@/lib/api/await-job";
import { call } from "@/lib/api/client";
import { undoChange } from "@/lib/api/operations/records";
import type { ChangeResult } from "@/lib/domain/correction";
import { counted, formatCount } from "@/lib/engine/rules/wording";

function describe(verb: string, { count, elsewhere, examples }: ChangeResult["cleared"]): string {
  const rules = new Map<string, Set<string>>();
  for (const { formatName, rule } of examples)
    rules.set(formatName, (rules.get(formatName) ?? new Set<string>()).add(rule));
  const parts = [...rules].map(([format, numbers]) => `${format} ${[...numbers].join(", ")}`);
  if (elsewhere > 0) parts.push(`${formatCount(elsewhere)} outside your schools`);
  return `${verb} ${counted(count, "finding")}: ${parts.join("; ")}.`;
}

export function Effects({ change: { cleared, raised } }: { change: ChangeResult }): ReactNode {
  return (
    <div className="text-[13px]">
      {cleared.count > 0 && <p className="text-good">{describe("Clears", cleared)}</p>}
      {raised.count > 0 && <p className="text-warn">{describe("Raises", raised)}</p>}
    </div>
  );
}

/** Undoes a change. It outlives the component that asked, since a toast does. */
export function useUndo(): (change: number) => Promise<void> {
  const { survey } = useSurvey();
  const refresh = useRefreshAfter(undoChange);
  const toast = useToast();
  return async (change) => {
    try {
      const result = await awaitJob(await call(undoChange, { survey, change }));
      toast({ title: "Undone", body: <Effects change={result.change} /> });
    } catch (error) {
      toast({ tone: "bad", title: error instanceof Error ? error.message : String(error) });
    }
    await refresh({ survey });
  };
}

/** Says what a change cleared and raised, in every format, and offers to undo it. */
export function useChangeToast(): (title: string, change: ChangeResult) => void {
  const toast = useToast();
  const undo = useUndo();
  return (title, change) =>
    toast({
      title,
      tone: change.raised.count > 0 ? "warn" : "good",
      body: <Effects change={change} />,
      action:
        change.changed > 0 ? { label: "Undo", run: () => void undo(change.change) } : undefined,
    });
}
