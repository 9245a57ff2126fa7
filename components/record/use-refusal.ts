import { useEffect, useRef, useState, type RefObject } from "react";
import type { Refused } from "./save-steps";
import type { Verdict } from "./shown-findings";
import type { Draft } from "./use-draft";

export interface SaveRefusal {
  /** Shown until something else is typed. */
  message?: string;
  verdicts: Verdict[];
  show: (refused: Refused) => void;
  forget: () => void;
}

/** Holds the latest refusal of a draft. The ref is for the summary, which then takes the focus. */
export function useRefusal(draft: Draft): [SaveRefusal, RefObject<HTMLElement | null>] {
  const [refusal, setRefusal] = useState<Refused & { image: string; problems: number }>();
  const summary = useRef<HTMLElement>(null);
  useEffect(() => {
    if (refusal) summary.current?.focus();
  }, [refusal]);

  const isCurrent = refusal?.image === draft.image && refusal.problems === draft.problems.size;
  const state: SaveRefusal = {
    message: isCurrent ? refusal.message : undefined,
    verdicts: refusal ? [refusal] : [],
    show: (refused) =>
      setRefusal({ ...refused, image: draft.image, problems: draft.problems.size }),
    forget: () => setRefusal(undefined),
  };
  return [state, summary];
}
