import { useEffect, useRef, useState, type RefObject } from "react";
import { ApiError } from "@/lib/api/client";
import { counted } from "@/lib/engine/rules/wording";
import type { Verdict } from "./shown-findings";
import type { Draft } from "./use-draft";

export interface SaveRefusal {
  /** Shown until something else is typed. */
  message?: string;
  verdicts: Verdict[];
  /** True, and the draft is refused, if the browser can already tell that it cannot be saved. */
  refusesDraft: () => boolean;
  refuse: (error: unknown) => void;
  forget: () => void;
}

/** Why a draft was not saved, and the ref of the summary, which takes the focus each time. */
export function useRefusal(draft: Draft): [SaveRefusal, RefObject<HTMLElement | null>] {
  const [refusal, setRefusal] = useState<Verdict & { message: string; problems: number }>();
  const summary = useRef<HTMLElement>(null);
  useEffect(() => {
    if (refusal) summary.current?.focus();
  }, [refusal]);

  const refuseWith = (message: string, findings: Verdict["findings"] = []): void =>
    setRefusal({ message, findings, image: draft.image, problems: draft.problems.size });
  const state: SaveRefusal = {
    message:
      refusal?.image === draft.image && refusal.problems === draft.problems.size
        ? refusal.message
        : undefined,
    verdicts: refusal ? [refusal] : [],
    refusesDraft() {
      const broken = draft.judge(draft.image);
      if (draft.problems.size > 0)
        refuseWith(`The record was not saved. ${[...draft.problems.values()].join(" ")}`);
      else if (broken.length > 0)
        refuseWith(
          `The record was not saved: it breaks ${counted(broken.length, "reject rule")}.`,
          broken,
        );
      return draft.problems.size + broken.length > 0;
    },
    refuse: (error) =>
      refuseWith(
        error instanceof Error ? error.message : String(error),
        error instanceof ApiError ? error.failure.findings : [],
      ),
    forget: () => setRefusal(undefined),
  };
  return [state, summary];
}
