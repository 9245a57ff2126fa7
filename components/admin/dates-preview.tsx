import { useState, type ReactNode } from "react";
import { useMode } from "@/components/data/mode";
import { useAction, useOperation } from "@/components/data/use-operation";
import { PreviewList, usePreviews } from "@/components/shared/cycle/survey-previews";
import { Notice } from "@/components/ui/notice";
import { previewSchedule } from "@/lib/api/operations/administration";
import { listSurveys } from "@/lib/api/operations/surveys";
import { scheduleFaults, type CalendarEntry, type Schedule } from "@/lib/domain/calendar";
import {
  bearsOnRecords,
  cautionsAbout,
  rescheduled,
  type CalendarChange,
} from "@/lib/domain/calendar-changes";

/** Whether any district has sent a file for a period. */
export function useHasFiles(): (period: Pick<Schedule, "year" | "survey">) => boolean {
  const surveys = useOperation(listSurveys, {}).data ?? [];
  return ({ year, survey }) =>
    surveys.some(
      (each) =>
        each.year === year && each.survey === survey && each.formatsArrived + each.formatsHeld > 0,
    );
}

interface DatesPreview {
  /** To be told of the dates as they are typed. */
  follow: (schedule: Schedule) => void;
  /** Whether these dates would judge records again, and that has not been shown. */
  isOwed: (schedule?: Schedule) => boolean;
  show: (schedule: Schedule) => Promise<unknown>;
  panel: ReactNode;
}

/** Says what the dates in a form would do, before they are saved. */
export function useDatesPreview(before: CalendarEntry | undefined): DatesPreview {
  const mode = useMode();
  const hasFiles = useHasFiles();
  const preview = useAction(previewSchedule);
  const previews = usePreviews(preview.data);
  const [typed, setTyped] = useState<Schedule>();

  const changeBy = (schedule: Schedule | undefined): CalendarChange | undefined =>
    schedule?.cycleStart && schedule.cycleEnd && Object.keys(scheduleFaults(schedule)).length === 0
      ? { before, after: rescheduled(before, schedule), now: new Date(), mode }
      : undefined;
  const isShown = (schedule: Schedule | undefined): boolean =>
    preview.isSuccess && JSON.stringify(preview.variables.schedule) === JSON.stringify(schedule);
  const typedChange = changeBy(typed);

  return {
    follow: setTyped,
    isOwed(schedule = typed) {
      const change = changeBy(schedule);
      return !!change && bearsOnRecords(change) && hasFiles(change.after) && !isShown(schedule);
    },
    show(schedule) {
      setTyped(schedule);
      return preview.mutateAsync({ schedule });
    },
    panel: (
      <div aria-live="polite" className="flex flex-col gap-2 empty:-mt-4">
        {typedChange &&
          cautionsAbout(typedChange).map((caution) => (
            <Notice key={caution} tone="warn">
              {caution}
            </Notice>
          ))}
        {isShown(typed) && (
          <section
            aria-label="Effect of these dates"
            className="max-h-64 overflow-y-auto rounded-lg border"
          >
            <PreviewList previews={previews} />
          </section>
        )}
      </div>
    ),
  };
}
