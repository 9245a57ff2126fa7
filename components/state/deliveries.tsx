"use client";

import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { useOperation } from "@/components/data/use-operation";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { JobProgress } from "@/components/ui/progress";
import { deliverFiles } from "@/lib/api/operations/destination";
import { listStateFiles } from "@/lib/api/operations/state";
import { isWaiting, type StateFileReceipt } from "@/lib/domain/state/state-file";
import { describeDelivery } from "@/lib/domain/state/state-wording";
import { counted, listOf } from "@/lib/engine/rules/wording";
import { MarkButton } from "./mark-button";
import { useExchange } from "./use-exchange";

interface FilesProps {
  files: readonly StateFileReceipt[];
}

/** Each reason once, since one fault usually stops every file. */
export function whyWaiting(files: readonly StateFileReceipt[]): string {
  const reasons = files.filter(isWaiting).map(({ deliveries }) => deliveries.at(-1)?.problem ?? "");
  return [...new Set(reasons)].join(" ");
}

export function DeliveryLines({ file }: { file: StateFileReceipt }): ReactNode {
  return file.deliveries.map((delivery, index) => (
    <p key={index} className="max-w-xl text-xs text-muted">
      {describeDelivery(delivery)}
    </p>
  ));
}

function DeliverDialog({
  files,
  to,
  onClose,
}: FilesProps & { to: string; onClose: () => void }): ReactNode {
  const { survey } = useSurvey();
  const delivering = useJob(deliverFiles);
  const deliver = async (): Promise<void> => {
    const { stateFiles } = await delivering.mutateAsync({
      survey,
      files: files.map(({ id }) => id),
    });
    if (stateFiles.some(isWaiting)) throw new Error(whyWaiting(stateFiles));
  };
  const names = files.map(({ formatName }) => formatName);
  return (
    <FormDialog
      focusSubmit
      title="Deliver to the state"
      submitLabel="Deliver"
      onSubmit={deliver}
      onClose={onClose}
    >
      <p>
        {listOf(names, "and")} will go to {to}, as first written. What has been saved since waits
        for the next transmission.
      </p>
      {delivering.isPending && <JobProgress job={delivering.job} />}
    </FormDialog>
  );
}

/** Shown only while one of the files waits. */
export function RetryButton({ files }: FilesProps): ReactNode {
  const exchange = useExchange().data?.exchange;
  const waiting = files.filter(isWaiting);
  if (!exchange || waiting.length === 0) return null;
  return (
    <DialogButton
      small
      dialog={(close) => <DeliverDialog files={waiting} to={exchange.host} onClose={close} />}
    >
      Try again
    </DialogButton>
  );
}

export function WaitingNotice(): ReactNode {
  const files = useOperation(listStateFiles, { survey: useSurvey().survey }).data ?? [];
  const waiting = files.filter(isWaiting);
  if (waiting.length === 0) return null;
  return (
    <Notice
      tone="warn"
      action={
        <div className="flex flex-wrap gap-1">
          <RetryButton files={waiting} />
          <MarkButton files={waiting} suggested="undelivered">
            Mark as never delivered…
          </MarkButton>
        </div>
      }
    >
      <span className="font-medium">Not yet delivered: {counted(waiting.length, "file")}.</span>{" "}
      {whyWaiting(waiting)}
    </Notice>
  );
}
