import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useAction, useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { useFailureToast, useToast } from "@/components/ui/toast";
import { listFigureChanges, undoFigureChange } from "@/lib/api/operations/funding-figures";
import { formatInstant } from "@/lib/support/eastern-time";

export function FigureChangesPanel(): ReactNode {
  const changes = useOperation(listFigureChanges, {}).data ?? [];
  const undo = useAction(undoFigureChange);
  const toast = useToast();
  const outcome = { ...useFailureToast(), onSuccess: () => toast({ title: "Undone" }) };
  if (changes.length === 0) return null;
  return (
    <Panel title="Recent changes">
      <ul className="divide-y">
        {changes.map(({ id, summary, madeBy, madeAt, canUndo }) => (
          <li key={id} className="flex items-center gap-4 px-4 py-2">
            <div className="min-w-0 flex-1">
              <p id={`figure-change-${id}`}>{summary}</p>
              <p className="text-xs text-muted">
                {madeBy}, {formatInstant(madeAt)}
              </p>
            </div>
            {canUndo && (
              <Button
                small
                icon={Undo2}
                aria-describedby={`figure-change-${id}`}
                busy={undo.isPending && undo.variables.change === id}
                onClick={() => undo.mutate({ change: id }, outcome)}
              >
                Undo
              </Button>
            )}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
