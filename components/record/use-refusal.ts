import { useEffect, useRef, useState, type RefObject } from "react";
import type { Refused } from "./save-steps";
import type { Verdict } from "./shown-findings";
import type { Typing } from "./use-typing";

export interface SaveRefusal {
  /** Shown until something else is typed. */
  message?: string;
  verdicts: Verdict[];
  show: (refused: Refused) => void;
  forget: () => void;
}

/** Holds the latest refusal of a save. The ref is for the summary, which then takes the focus. */
export function useRefusal(typing: Typing): [SaveRefusal, RefObject<HTMLElement | null>] {
  const [refusal, setRefusal] = useState<Refused & { image: string; problems: number }>();
  const summary = useRef<HTMLElement>(null);
  useEffect(() => {
    if (refusal) summary.current?.focus();
  }, [refusal]);

  const isCurrent = refusal?.image === typing.image && refusal.problems === typing.problems.size;
  const state: SaveRefusal = {
    message: isCurrent ? refusal.message : undefined,
    verdicts: refusal ? [refusal] : [],
    show: (refused) =>
      setRefusal({ ...refused, image: typing.image, problems: typing.problems.size }),
    forget: () => setRefusal(undefined),
  };
  return [state, summary];
}
