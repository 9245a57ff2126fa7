"use client";

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { DistrictCalendar } from "@/lib/domain/state/district-calendar";

const FEW_DAYS = 3;

export function isPressing({ phase, daysToNext }: DistrictCalendar): boolean {
  return phase === "final" || (daysToNext !== null && daysToNext <= FEW_DAYS);
}

export function describeCountdown({ line, isInvented }: DistrictCalendar): string {
  return isInvented ? `${line} The demo's calendar is invented.` : line;
}

/** The countdown to the state's next date, in one line. */
export function CalendarLine({
  calendar,
  action,
}: {
  calendar: DistrictCalendar;
  action?: ReactNode;
}): ReactNode {
  return (
    <Notice tone={isPressing(calendar) ? "warn" : "plain"} action={action}>
      {describeCountdown(calendar)}
    </Notice>
  );
}
