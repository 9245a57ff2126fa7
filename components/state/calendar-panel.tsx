"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { CalendarLine } from "@/components/shared/state/calendar-line";
import { ButtonLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { CARD } from "@/components/ui/page";
import { getDistrictCalendar } from "@/lib/api/operations/amendments";

/** The state's dates, as an administrator entered them. */
export function CalendarPanel(): ReactNode {
  const { survey, can } = useSurvey();
  const query = useOperation(getDistrictCalendar, { survey });
  const edit = can("configure") && (
    <ButtonLink small href="/admin/calendar">
      Open the calendar
    </ButtonLink>
  );
  return (
    <Loaded query={query} rows={2}>
      {(calendar) => (
        <section aria-label="The state's dates" className={clsx(CARD, "flex flex-col gap-2 p-2")}>
          <CalendarLine calendar={calendar} action={edit} />
          {calendar.phase !== "unscheduled" && (
            <dl className="grid gap-x-4 gap-y-2 px-3 pb-1 text-[13px] sm:grid-cols-2 lg:grid-cols-4">
              {calendar.stages.map(({ name, dates, isNext }) => (
                <div key={name}>
                  <dt
                    className={clsx("text-xs", isNext ? "font-medium text-accent" : "text-muted")}
                  >
                    {name}
                    {isNext && " · next"}
                  </dt>
                  <dd className={clsx("tabular-nums", !dates && "text-muted")}>
                    {dates ?? "Not entered"}
                  </dd>
                </div>
              ))}
            </dl>
          )}
        </section>
      )}
    </Loaded>
  );
}
