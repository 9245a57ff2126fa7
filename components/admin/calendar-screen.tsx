"use client";

import { CalendarDays, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useMode } from "@/components/data/mode";
import { useOperation } from "@/components/data/use-operation";
import { CycleBadge } from "@/components/shared/cycle/cycle-badge";
import { DialogButton } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { ActionsCell, Table } from "@/components/ui/table";
import { listCalendar } from "@/lib/api/operations/administration";
import { formatIsoDay, type CalendarEntry, type CycleState } from "@/lib/domain/calendar";
import { describeHours } from "@/lib/domain/calendar-changes";
import { surveyTitle } from "@/lib/domain/survey-key";
import { formatInstant } from "@/lib/support/eastern-time";
import { CloseCycleDialog, OpenCycleDialog, UnscheduleDialog } from "./cycle-dialogs";
import { useHasFiles } from "./dates-preview";
import { ScheduleDialog } from "./schedule-dialog";

const HEADINGS = [
  "Survey",
  "Cycle",
  "Survey week",
  "Due",
  "Corrections",
  "Final amendment",
  "On-line hours",
  { hidden: "Actions" },
];

function DaysCell({ days }: { days: readonly (string | null)[] }): ReactNode {
  const given = days.flatMap((day) => (day ? formatIsoDay(day) : []));
  return given.length > 0 ? <td>{given.join(" to ")}</td> : <td className="text-muted">Not set</td>;
}

function CalendarRow({ cycle, entry }: { cycle: CycleState; entry: CalendarEntry }): ReactNode {
  const title = surveyTitle(entry);
  const hasFiles = useHasFiles()(entry);
  const isOpen = cycle.phase === "open";
  const TurnDialog = isOpen ? CloseCycleDialog : OpenCycleDialog;
  const turn = isOpen ? "Close now" : "Open now";
  return (
    <tr>
      <th scope="row" className="whitespace-nowrap">
        {title}
      </th>
      <td>
        <CycleBadge cycle={cycle} />
        {entry.closedAt && (
          <span className="block text-xs text-muted">{formatInstant(entry.closedAt)}</span>
        )}
      </td>
      <DaysCell days={[entry.surveyWeekStart, entry.surveyWeekEnd]} />
      <DaysCell days={[entry.dueDate]} />
      <DaysCell days={[entry.cycleStart, entry.cycleEnd]} />
      <DaysCell days={[entry.finalAmendment]} />
      <td>{describeHours(entry) ?? "All day"}</td>
      <ActionsCell>
        {!hasFiles && (
          <DialogButton
            small
            variant="quiet"
            aria-label={`Remove ${title}`}
            dialog={(close) => <UnscheduleDialog entry={entry} onClose={close} />}
          >
            Remove
          </DialogButton>
        )}
        <DialogButton
          small
          variant="quiet"
          aria-label={`Change dates of ${title}`}
          dialog={(close) => <ScheduleDialog entry={entry} onClose={close} />}
        >
          Change dates
        </DialogButton>
        <DialogButton
          small
          aria-label={`${turn}: ${title}`}
          dialog={(close) => <TurnDialog entry={entry} onClose={close} />}
        >
          {turn}
        </DialogButton>
      </ActionsCell>
    </tr>
  );
}

export function CalendarScreen(): ReactNode {
  const query = useOperation(listCalendar, {});
  const isDistrict = useMode() === "district";
  const scheduled = query.data?.flatMap(({ calendar }) => calendar ?? []);
  return (
    <Page
      title="Calendar"
      description={`${isDistrict ? "The state's dates for each survey. They stop no extract or correction here." : "Each survey's dates, for every district."} Days and hours are Eastern, and both ends count.`}
      actions={
        <DialogButton
          variant="primary"
          icon={Plus}
          dialog={(close) => <ScheduleDialog scheduled={scheduled} onClose={close} />}
        >
          Add a survey
        </DialogButton>
      }
    >
      <div className={CARD}>
        <Loaded query={query} rows={3}>
          {(cycles) =>
            cycles.length === 0 ? (
              <EmptyState
                icon={CalendarDays}
                title="No survey is on the calendar"
                description={`${isDistrict ? "Some rules compare a record's dates with the survey's." : "Records can be corrected on-line only during a survey's cycle."} Add a survey to set its dates.`}
              />
            ) : (
              <Table stacks label="Surveys on the calendar" headings={HEADINGS}>
                {cycles.map(
                  (cycle) =>
                    cycle.calendar && (
                      <CalendarRow
                        key={surveyTitle(cycle.calendar)}
                        cycle={cycle}
                        entry={cycle.calendar}
                      />
                    ),
                )}
              </Table>
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}
