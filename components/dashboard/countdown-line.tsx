"use client";

import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { CalendarLine } from "@/components/shared/state/calendar-line";
import { Awaiting } from "@/components/ui/loaded";
import { getDistrictCalendar } from "@/lib/api/operations/amendments";

export function CountdownLine(): ReactNode {
  const query = useOperation(getDistrictCalendar, { survey: useSurvey().survey });
  if (!query.data) return query.error && <Awaiting query={query} />;
  return query.data.phase !== "unscheduled" && <CalendarLine calendar={query.data} />;
}
