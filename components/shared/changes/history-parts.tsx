"use client";

import { Undo2 } from "lucide-react";
import { useTransition, type ReactNode } from "react";
import { useCycle } from "@/components/data/survey";
import { Button } from "@/components/ui/button";
import type { FieldChange } from "@/lib/domain/extracts/clash";
import type { HistoryEntry, TimelineEntry } from "@/lib/domain/workbench";
import { counted } from "@/lib/engine/rules/wording";
import { useUndo } from "./change-toast";

/** A line that has slipped out of place differs in nearly every field. */
const MOST_SHOWN = 6;

function FieldLine({ name, before, after }: FieldChange): ReactNode {
  return (
    <p>
      {name}:{" "}
      <span className="inline-block wrap-anywhere">
        <span className="font-mono text-muted">{before || "blank"}</span> →{" "}
        <span className="font-mono">{after || "blank"}</span>
      </span>
      {before === after && <span className="text-xs text-muted"> (the hidden part differs)</span>}
    </p>
  );
}

export function FieldChanges({ fields }: Pick<HistoryEntry, "fields">): ReactNode {
  const lines = fields.map((field, index) => <FieldLine key={index} {...field} />);
  if (lines.length <= MOST_SHOWN + 1) return lines;
  return (
    <>
      {lines.slice(0, MOST_SHOWN)}
      <details>
        <summary className="link w-fit cursor-pointer">
          {counted(lines.length - MOST_SHOWN, "more field")}
        </summary>
        {lines.slice(MOST_SHOWN)}
      </details>
    </>
  );
}

export function UndoButton({ entry }: { entry: HistoryEntry | TimelineEntry }): ReactNode {
  const { change, method, records, canUndo, undoObstacle, isUndone } = entry;
  const undo = useUndo();
  const [isPending, startTransition] = useTransition();
  const isOpen = useCycle()?.onlineRefusal === null;
  if (isUndone)
    return (
      <span className="px-2 text-xs whitespace-nowrap text-muted">
        {method === "extract" ? "Taken back" : "Undone"}
      </span>
    );
  if (change === null || !isOpen) return null;
  if (undoObstacle)
    return (
      <p className="max-w-64 min-w-40 text-left text-xs whitespace-normal text-muted">
        Cannot be undone. {undoObstacle}
      </p>
    );
  if (!canUndo) return null;
  return (
    <Button
      small
      variant="quiet"
      icon={Undo2}
      busy={isPending}
      onClick={() => startTransition(() => undo(change))}
    >
      Undo{(method === "bulk" || records > 1) && ` ${counted(records, "record")}`}
    </Button>
  );
}
