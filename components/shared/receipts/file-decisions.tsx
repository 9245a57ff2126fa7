"use client";

import type { ReactNode } from "react";
import { useJob } from "@/components/data/use-job";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { JobProgress } from "@/components/ui/progress";
import { useToast } from "@/components/ui/toast";
import { declareNothingToReport, loadHeldFile } from "@/lib/api/operations/submissions";
import type { FileOutcome } from "@/lib/domain/submission";
import { counted, formatRate } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { type Totals } from "@/lib/engine/totals";

interface DeclareEmptyProps {
  survey: string;
  format: string;
  /** The format's name. */
  name: string;
  onDeclared?: () => void;
}

export function DeclareEmptyButton({
  survey,
  format,
  name,
  onDeclared,
}: DeclareEmptyProps): ReactNode {
  const toast = useToast();
  const declaring = useJob(declareNothingToReport);
  const declare = async (): Promise<void> => {
    await declaring.mutateAsync({ survey, format });
    toast({ title: `${name} has nothing to report` });
    onDeclared?.();
  };
  return (
    <DialogButton
      small
      aria-label={`Nothing to report in ${name}`}
      dialog={(close) => (
        <FormDialog
          title={`Nothing to report in ${name}?`}
          submitLabel="Declare nothing to report"
          focusSubmit
          onSubmit={declare}
          onClose={close}
        >
          <p>
            The format will count as sent, with no records, and the rules that wait for it will run.
            You can still send a file later.
          </p>
          {declaring.isPending && <JobProgress job={declaring.job} />}
        </FormDialog>
      )}
    >
      Nothing to report
    </DialogButton>
  );
}

interface LoadHeldProps {
  survey: string;
  submission: number;
  /** The format's name. */
  name: string;
  totals: Totals;
  onLoaded?: (outcomes: FileOutcome[]) => void;
}

export function LoadHeldButton({
  survey,
  submission,
  name,
  totals,
  onLoaded,
}: LoadHeldProps): ReactNode {
  const toast = useToast();
  const loading = useJob(loadHeldFile);
  const inError = totals.submitted - totals.accepted;
  const hasGood = totals.accepted > 0;
  const load = async (): Promise<void> => {
    const { files } = await loading.mutateAsync({ survey, submission });
    toast({ title: hasGood ? `Loaded the good records of ${name}` : `Queued ${name} as errors` });
    onLoaded?.(files);
  };
  return (
    <DialogButton
      small
      aria-label={hasGood ? `Load good records of ${name}` : `Queue the errors of ${name}`}
      dialog={(close) => (
        <FormDialog
          title={hasGood ? `Load the good records of ${name}?` : `Queue all of ${name} as errors?`}
          submitLabel={
            hasGood
              ? `Load ${counted(totals.accepted, "record")}`
              : `Queue ${counted(inError, "record")}`
          }
          focusSubmit
          onSubmit={load}
          onClose={close}
        >
          <p>
            The file is held because {formatRate(inError, totals.submitted)} of it is in error, and
            the limit is {HOLD_PERCENT} percent.
          </p>
          <p>
            If you go on, {counted(inError, "record")} will be left to correct, on-line or by batch
            update. Sending the whole file again will then need an administrator’s approval.
          </p>
          {loading.isPending && <JobProgress job={loading.job} />}
        </FormDialog>
      )}
    >
      {hasGood ? "Load good records" : "Queue the errors"}
    </DialogButton>
  );
}
