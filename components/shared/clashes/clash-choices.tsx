"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { Button } from "@/components/ui/button";
import { Kbd } from "@/components/ui/kbd";
import type { OpenClash } from "@/lib/domain/extracts/clash";
import { FieldChanges } from "../changes/history-parts";
import type { Settling } from "./use-settle";

interface ChoicesProps {
  clash: OpenClash;
  settling: Settling | undefined;
  /** Single-key shortcuts work only in the list: on a record's page those keys are for typing. */
  hasKeys?: boolean;
}

const DIGIT_KEYS = 9;

function Choice({
  shortcut,
  onClick,
  children,
}: {
  shortcut: string | undefined;
  onClick: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <Button small aria-keyshortcuts={shortcut} onClick={onClick}>
      {children} {shortcut && <Kbd>{shortcut}</Kbd>}
    </Button>
  );
}

function oursLabel({ ourPart, version }: OpenClash): string {
  if (ourPart === "deleted") return "Use ours: delete it";
  return version === null ? "Use ours: add it back" : "Use ours";
}

/** There is nothing to delete again once the source has dropped the record too. */
export function canUseOurs({ kind, ourPart, version }: OpenClash): boolean {
  return kind !== "unmatched" && (ourPart !== "deleted" || version !== null);
}

export function ClashButtons({ clash, settling, hasKeys }: ChoicesProps): ReactNode {
  if (!settling) return null;
  return (
    <div className="flex flex-wrap gap-2">
      <Choice shortcut={hasKeys ? "S" : undefined} onClick={settling.keep}>
        {clash.kind === "unmatched" ? "None of these" : "Keep the source's"}
      </Choice>
      {canUseOurs(clash) && (
        <Choice shortcut={hasKeys ? "O" : undefined} onClick={() => settling.restore()}>
          {oursLabel(clash)}
        </Choice>
      )}
    </div>
  );
}

/** The records that could be the corrected one, and how each differs from it. */
export function Candidates({ clash, settling, hasKeys }: ChoicesProps): ReactNode {
  const { survey } = useSurvey();
  if (clash.kind !== "unmatched") return null;
  if (clash.candidates.length === 0)
    return (
      <p className="text-muted">The records that could be it have gone, or are at other schools.</p>
    );
  return (
    <ol aria-label="Records that could be it" className="divide-y rounded-md border bg-white">
      {clash.candidates.map((candidate, index) => (
        <li key={candidate.record} className="flex items-start gap-3 px-3 py-1.5">
          <div className="min-w-0 flex-1">
            <Link href={recordPath(survey, candidate.record)} prefetch={false} className="link">
              {candidate.name ?? "Name not known"}
            </Link>{" "}
            <span className="font-mono text-xs text-muted">{candidate.key}</span>
            <p className="text-xs text-muted">
              {candidate.differences.length > 0
                ? "Differs from the line that we had in:"
                : "The same as the line that we had."}
            </p>
            <FieldChanges fields={candidate.differences} />
          </div>
          {settling && (
            <Choice
              shortcut={hasKeys && index < DIGIT_KEYS ? String(index + 1) : undefined}
              onClick={() => settling.restore(candidate)}
            >
              {clash.ourPart === "deleted" ? "Delete this one" : "Correct this one"}
            </Choice>
          )}
        </li>
      ))}
    </ol>
  );
}
