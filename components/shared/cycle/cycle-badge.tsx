import { CalendarClock, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import {
  formatIsoDay,
  isOver,
  phaseInForce,
  type CalendarEntry,
  type CycleState,
} from "@/lib/domain/calendar";
import { counted } from "@/lib/engine/rules/wording";

const FEW_DAYS = 3;

function standing({ phase, daysLeft }: CycleState, { cycleStart }: CalendarEntry): string {
  if (daysLeft !== null) return daysLeft === 1 ? "Last day" : `${counted(daysLeft, "day")} left`;
  if (phase === "upcoming") return `Opens ${formatIsoDay(cycleStart)}`;
  return phase === "final" ? "Final" : "Closed";
}

/** In a district the dates are the state's, and lock nothing. */
export function CycleBadge({ cycle }: { cycle: CycleState }): ReactNode {
  const { mode, daysLeft, calendar } = cycle;
  if (!calendar && mode === "district") return null;
  const text = calendar ? standing(cycle, calendar) : "Not on the calendar";
  return (
    <Badge
      tone={daysLeft === null ? "plain" : daysLeft <= FEW_DAYS ? "warn" : "info"}
      icon={isOver(phaseInForce(cycle)) ? Lock : CalendarClock}
    >
      {mode === "district" ? `At the state: ${text.charAt(0).toLowerCase()}${text.slice(1)}` : text}
    </Badge>
  );
}
