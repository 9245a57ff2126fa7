"use client";

import { Send } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButton, DialogButtons, FormDialog, STAY_OPEN } from "@/components/ui/dialog";
import { Tick } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { JobProgress } from "@/components/ui/progress";
import { listStateFiles, transmit } from "@/lib/api/operations/state";
import { wouldBeSetAside, type Readiness } from "@/lib/domain/state/readiness";
import { describeLeftBehind, describeNextFile } from "@/lib/domain/state/readiness-wording";
import { isWaiting, type StateFileReceipt } from "@/lib/domain/state/state-file";
import { counted } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { RetryButton, whyWaiting } from "./deliveries";
import { FileTable, TransmissionDownloads } from "./file-table";
import { useExchange } from "./use-exchange";

function Outcome({ files }: { files: readonly StateFileReceipt[] }): ReactNode {
  const waiting = files.filter(isWaiting);
  const to = files[0]?.deliveries.at(-1)?.to;
  if (waiting.length > 0)
    return (
      <Notice tone="bad" action={<RetryButton files={files} />}>
        Not delivered: {counted(waiting.length, "file")}. {whyWaiting(files)}
      </Notice>
    );
  return (
    <Notice tone="good">
      {to
        ? `Delivered to ${to}: ${counted(files.length, "file")}.`
        : `Recorded as sent: ${counted(files.length, "file")}. Download what is below and deliver it to the state. If it never gets there, mark it so under Sent and returned.`}
    </Notice>
  );
}

function Receipt({
  written,
  onClose,
}: {
  written: readonly StateFileReceipt[];
  onClose: () => void;
}): ReactNode {
  const [first] = written;
  // Another try at delivery changes them.
  const listed = useOperation(listStateFiles, { survey: useSurvey().survey }).data ?? [];
  const files = written.map((file) => {
    const now = listed.find(
      ({ change, format }) => change === file.change && format === file.format,
    );
    return now && now.deliveries.length >= file.deliveries.length && isWaiting(file) ? now : file;
  });
  return (
    <Dialog wide title={first ? "Transmission recorded" : "Nothing was sent"} onClose={onClose}>
      {first ? (
        <>
          <Outcome files={files} />
          <FileTable files={files} className="max-h-[50vh] rounded-lg border" />
        </>
      ) : (
        <p>The state lacks nothing of those formats. Someone may just have sent them.</p>
      )}
      <DialogButtons>
        {first && <TransmissionDownloads change={first.change} />}
        <Button autoFocus onClick={onClose}>
          Close
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

function TransmitDialog({
  readiness,
  onClose,
}: {
  readiness: Readiness;
  onClose: () => void;
}): ReactNode {
  const { survey } = useSurvey();
  const sending = useJob(transmit);
  const exchange = useExchange().data?.exchange;
  if (sending.data) return <Receipt written={sending.data.stateFiles} onClose={onClose} />;

  const send = async (form: FormData): Promise<typeof STAY_OPEN> => {
    const formats = form.getAll("format").filter((value) => typeof value === "string");
    if (formats.length === 0) throw new Error("Choose at least one format to send.");
    await sending.mutateAsync({ survey, formats, deliver: form.has("deliver") });
    return STAY_OPEN;
  };
  return (
    <FormDialog
      wide
      title="Transmit to the state"
      submitLabel="Transmit"
      onSubmit={send}
      onClose={onClose}
    >
      <fieldset disabled={sending.isPending} className="grid gap-x-6 gap-y-2 sm:grid-cols-2">
        <legend className="mb-2">One file is written for each format that you choose.</legend>
        {readiness.formats.map(
          ({ format, name, next }) =>
            next && (
              <Tick
                key={format}
                name="format"
                value={format}
                label={name}
                defaultChecked={!wouldBeSetAside(next)}
                hint={
                  <>
                    {describeNextFile(next)}.
                    {next.isProvisional && " Some positions are provisional."}
                    {next.rejectedAgain > 0 && (
                      <span className="font-medium text-warn">
                        {" "}
                        {counted(next.rejectedAgain, "record")} unchanged since the state&apos;s
                        rejection
                        {wouldBeSetAside(next) && `, which is ${HOLD_PERCENT}% or more`}.
                      </span>
                    )}
                  </>
                }
              />
            ),
        )}
      </fieldset>
      {exchange && (
        <div className="border-t pt-3">
          <Tick
            name="deliver"
            label={`Deliver to the folder "${exchange.deliverTo}" at ${exchange.host}`}
            hint="Without this, the files are recorded as sent, for you to download and deliver."
            disabled={sending.isPending}
            defaultChecked
          />
        </div>
      )}
      <p className="text-[13px] text-muted">{describeLeftBehind(readiness)}</p>
      {sending.isPending && (
        <>
          <JobProgress job={sending.job} />
          <p className="text-xs text-muted">It goes on if you close this.</p>
        </>
      )}
    </FormDialog>
  );
}

export function TransmitButton({ readiness }: { readiness: Readiness }): ReactNode {
  // The dialog must know whether to offer delivery.
  const { isPending } = useExchange();
  return (
    <DialogButton
      variant="primary"
      icon={Send}
      disabled={isPending || readiness.formats.every(({ next }) => next === null)}
      dialog={(close) => <TransmitDialog readiness={readiness} onClose={close} />}
    >
      Transmit
    </DialogButton>
  );
}
