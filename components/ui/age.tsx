import { RotateCcw, Sparkle } from "lucide-react";
import type { ReactNode } from "react";
import type { FindingAge } from "@/lib/domain/finding-age";
import { counted } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import { Badge } from "./badge";

export function describeAge({ raisedAt, isExact, returnedAt }: FindingAge): string {
  const raised = `First raised ${isExact ? "on" : "no later than"} ${formatInstant(raisedAt)}.`;
  return returnedAt ? `${raised} Cleared, and back since ${formatInstant(returnedAt)}.` : raised;
}

function daysOld({ days, isExact }: FindingAge): string {
  if (days === 0) return isExact ? "Under a day old" : "Age not known";
  return `${isExact ? "" : "At least "}${counted(days, "day")} old`;
}

/** A finding's age in a word or two. What is news since the last extract stands out. */
export function Age({ age }: { age: FindingAge }): ReactNode {
  return (
    <span title={describeAge(age)} className="flex shrink-0 text-xs whitespace-nowrap text-muted">
      {age.news === "new" && (
        <Badge tone="info" icon={Sparkle}>
          New
        </Badge>
      )}
      {age.news === "back" && (
        <Badge tone="warn" icon={RotateCcw}>
          Back again
        </Badge>
      )}
      {age.news === null && daysOld(age)}
    </span>
  );
}
