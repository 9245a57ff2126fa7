import { useState, type ReactNode } from "react";
import { useMode } from "@/components/data/mode";
import { useAction, useOperation } from "@/components/data/use-operation";
import { FormDialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useToast } from "@/components/ui/toast";
import { turnCycle, unscheduleSurvey } from "@/lib/api/operations/administration";
import { listSurveys } from "@/lib/api/operations/surveys";
import { formatIsoDay, type CalendarEntry } from "@/lib/domain/calendar";
import { opened, turnOf } from "@/lib/domain/calendar-changes";
import { errorsIn, sumCounts } from "@/lib/domain/counts";
import { surveyTitle } from "@/lib/domain/survey-key";
import { counted } from "@/lib/engine/rules/wording";

interface CycleDialogProps {
  entry: CalendarEntry;
  onClose: () => void;
}

function useTurn(action: "open" | "close", entry: CalendarEntry): () => Promise<void> {
  const turn = useAction(turnCycle);
  const toast = useToast();
  return async () => {
    await turn.mutateAsync({ action, year: entry.year, survey: entry.survey });
    toast({ title: `${action === "open" ? "Opened" : "Closed"} ${surveyTitle(entry)}` });
  };
}

export function OpenCycleDialog({ entry, onClose }: CycleDialogProps): ReactNode {
  const open = useTurn("open", entry);
  const mode = useMode();
  const [now] = useState(() => new Date());
  const after = opened(entry, entry, now);
  const isReopening = turnOf({ before: entry, after, now, mode }) === "reopens";
  return (
    <FormDialog
      title={`${isReopening ? "Reopen" : "Open"} ${surveyTitle(entry)} now?`}
      submitLabel="Open the cycle"
      focusSubmit
      onSubmit={open}
      onClose={onClose}
    >
      <p>
        From today and until {formatIsoDay(after.cycleEnd)},{" "}
        {mode === "district"
          ? "the state’s cycle is shown as open. Records here can be corrected either way."
          : "every district can correct its records on-line, and send batch updates without an approval."}
      </p>
      {isReopening && mode === "collection" && (
        <p>Their records are judged again, by today&rsquo;s rules and reference files.</p>
      )}
      {entry.finalAmendment &&
        (after.finalAmendment === entry.finalAmendment ? (
          <p className="text-muted">
            The final amendment date stays {formatIsoDay(entry.finalAmendment)}.
          </p>
        ) : (
          <Notice tone="warn">
            The final amendment date, {formatIsoDay(entry.finalAmendment)}, has passed. It moves to{" "}
            {formatIsoDay(after.cycleEnd)}.
          </Notice>
        ))}
    </FormDialog>
  );
}

export function CloseCycleDialog({ entry, onClose }: CycleDialogProps): ReactNode {
  const close = useTurn("close", entry);
  const surveys = useOperation(listSurveys, {}).data ?? [];
  const inError = surveys.filter(
    ({ year, survey, counts }) =>
      year === entry.year && survey === entry.survey && errorsIn(counts) > 0,
  );
  const errors = errorsIn(sumCounts(inError.map(({ counts }) => counts)));
  return (
    <FormDialog
      title={`Close ${surveyTitle(entry)} now?`}
      submitLabel="Close the cycle"
      danger
      onSubmit={close}
      onClose={onClose}
    >
      {errors > 0 && (
        <Notice tone="warn">
          Still in error: {counted(errors, "record")} in {counted(inError.length, "district")}.
        </Notice>
      )}
      {useMode() === "district" ? (
        <p>
          The final reports are produced, with a frozen copy of the records. Extracts and
          corrections go on as before.
        </p>
      ) : (
        <div>
          <p>In every district:</p>
          <ul className="mt-1 list-disc space-y-1 pl-5">
            <li>
              On-line changes stop. A batch update will need an administrator&rsquo;s approval.
            </li>
            <li>Rules that were waiting for a format that never came are run without it.</li>
            <li>The final reports are produced, with a frozen copy of the records.</li>
          </ul>
        </div>
      )}
      <p className="text-muted">The cycle can be opened again.</p>
    </FormDialog>
  );
}

export function UnscheduleDialog({ entry, onClose }: CycleDialogProps): ReactNode {
  const remove = useAction(unscheduleSurvey);
  const toast = useToast();
  const title = surveyTitle(entry);
  const submit = async (): Promise<void> => {
    await remove.mutateAsync({ seen: entry, year: entry.year, survey: entry.survey });
    toast({ title: `Took ${title} off the calendar` });
  };
  return (
    <FormDialog
      title={`Take ${title} off the calendar?`}
      submitLabel="Remove"
      danger
      onSubmit={submit}
      onClose={onClose}
    >
      <p>No file has been sent for it, so only its dates go. The audit log keeps them.</p>
    </FormDialog>
  );
}
