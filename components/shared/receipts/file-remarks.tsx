import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

export function FileWarnings({ warnings }: { warnings: readonly string[] }): ReactNode {
  return warnings.map((warning, index) => (
    <Notice key={index} tone="warn">
      {warning}
    </Notice>
  ));
}

/** What was detected in a file, and what was converted. */
export function FileNotes({ notes }: { notes: readonly string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <ul className="text-xs text-muted">
      {notes.map((note, index) => (
        <li key={index}>{note}</li>
      ))}
    </ul>
  );
}
