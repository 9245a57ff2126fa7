import Link from "next/link";
import type { ReactNode } from "react";
import { surveyPath, withQuery } from "@/components/data/paths";
import { Badge } from "@/components/ui/badge";
import type { Differences } from "@/lib/domain/extracts/extract";
import { describeCorrections } from "@/lib/domain/extracts/extract-wording";
import { formatRate } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { isHeld, type Totals } from "@/lib/engine/totals";

export function RepeatBadge({
  differences,
}: {
  differences?: Pick<Differences, "isRepeat"> | null;
}): ReactNode {
  return differences?.isRepeat && <Badge tone="plain">Same as last time</Badge>;
}

interface MergedCorrectionsProps {
  survey: string;
  corrections: Differences["corrections"];
  /** False for a trial, and for an extract that is held, taken back or followed by another. */
  isInForce: boolean;
}

/** What became of the corrections made here. */
export function MergedCorrections({
  survey,
  corrections,
  isInForce,
}: MergedCorrectionsProps): ReactNode {
  const text = describeCorrections(corrections);
  if (!text) return null;
  return (
    <p className="text-[13px]">
      {text}.{" "}
      {isInForce && corrections.clashed > 0 && (
        <Link
          href={withQuery(surveyPath(survey, "queue"), { view: "clashes" })}
          prefetch={false}
          className="link whitespace-nowrap"
        >
          See the clashes
        </Link>
      )}
    </p>
  );
}

/** For a format of an extract that loads, however many of its records are in error. */
export function StateWouldHold({ totals }: { totals: Totals }): ReactNode {
  if (!isHeld(totals)) return null;
  return (
    <p className="text-[13px] text-warn">
      {formatRate(totals.submitted - totals.accepted, totals.submitted)} of the records are in
      error. That does not stop an extract here, but the state holds a file at {HOLD_PERCENT}{" "}
      percent.
    </p>
  );
}
