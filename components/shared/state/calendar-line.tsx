"use client";

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { DistrictCalendar } from "@/lib/domain/state/district-calendar";

const FEW_DAYS = 3;

/** The countdown to the state's next date, in one line. */
export function CalendarLine({
  calendar: { line, phase, daysToNext, isInvented },
  action,
}: {
  calendar: DistrictCalendar;
  action?: ReactNode;
}): ReactNode {
  const isPressing = phase === "final" || (daysToNext !== null && daysToNext <= FEW_DAYS);
  return (
    <Notice tone={isPressing ? "warn" : "plain"} action={action}>
      {line}
      {isInvented && " The demo's calendar is invented."}
    </Notice>
  );
}
