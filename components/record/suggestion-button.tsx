"use client";

import clsx from "clsx";
import { WandSparkles } from "lucide-react";
import type { ReactNode } from "react";
import { textOfRaw } from "@/components/shared/fields/field-values";
import { Button } from "@/components/ui/button";
import { Kbd } from "@/components/ui/kbd";
import type { RecordFinding } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { findField } from "@/lib/engine/records/record-image";

export type Suggestion = RecordFinding["suggestions"][number];

/** How suggestions are taken. With no `onSuggestion`, none is offered. */
export interface SuggestionControls {
  /** The one that Alt+A takes. */
  firstSuggestion?: Suggestion;
  onSuggestion?: (suggestion: Suggestion) => void;
}

interface SuggestionButtonProps extends SuggestionControls {
  edition: Edition;
  suggestion: Suggestion;
  namesField?: boolean;
  givesReason?: boolean;
}

export function SuggestionButton({
  edition,
  suggestion,
  namesField,
  givesReason,
  firstSuggestion,
  onSuggestion,
}: SuggestionButtonProps): ReactNode {
  const field = findField(edition, suggestion.field);
  if (!field || !onSuggestion) return null;
  const isFirst = suggestion === firstSuggestion;
  return (
    <Button
      small
      icon={WandSparkles}
      className="w-fit max-w-full border-accent! text-accent"
      title={givesReason ? undefined : suggestion.reason}
      aria-keyshortcuts={isFirst ? "Alt+A" : undefined}
      onClick={() => onSuggestion(suggestion)}
    >
      {namesField ? `Set ${field.name} to` : "Use"}{" "}
      <span className={clsx("font-mono", !givesReason && "truncate")}>
        {textOfRaw(suggestion.raw, field)}
      </span>{" "}
      {givesReason && <span className="truncate font-normal text-muted">{suggestion.reason}</span>}
      {isFirst && <Kbd>Alt A</Kbd>}
    </Button>
  );
}
