"use client";

import { Sheet } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { useJob } from "@/components/data/use-job";
import { DropZone } from "@/components/shared/files/drop-zone";
import { TransferRow } from "@/components/shared/files/transfer-row";
import { Button, ButtonLink } from "@/components/ui/button";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { Page, Panel } from "@/components/ui/page";
import { JobProgress } from "@/components/ui/progress";
import { ApiError } from "@/lib/api/client";
import { submitFiles } from "@/lib/api/operations/submissions";
import type { Failure } from "@/lib/domain/job";
import { surveyKey } from "@/lib/domain/survey-key";
import { counted } from "@/lib/engine/rules/wording";
import { commonSurvey, isLeftOut, isMixed, standingOf, type ChosenFile } from "./chosen-file";
import { FileRow } from "./file-row";
import { ResultsPanel } from "./results-panel";
import { SendPanel, type SendChoices } from "./send-panel";
import { SurveyFields } from "./survey-fields";
import { useChosenFiles, type Amendment, type ChosenFiles } from "./use-chosen-files";

function obstacleTo({ files, transfers }: ChosenFiles): string | undefined {
  const standings = files.map(standingOf);
  if (transfers.some(({ failure }) => failure))
    return "Send again, or remove, the file that did not arrive.";
  if (transfers.length > 0 || standings.includes("checking"))
    return "The files are still being read.";
  if (standings.includes("question")) return "Answer the question above first.";
  if (standings.includes("unidentified")) return "Choose a format for each file first.";
  return undefined;
}

function questionIn(error: Error | null): Failure | undefined {
  return error instanceof ApiError && error.failure.asks ? error.failure : undefined;
}

export function UploadScreen(): ReactNode {
  const chosen = useChosenFiles();
  const submission = useJob(submitFiles);
  const input = useRef<HTMLInputElement>(null);
  const { files, transfers } = chosen;
  const { isPending, isSuccess, error, reset } = submission;
  const id = commonSurvey(files);
  const survey = id && surveyKey(id);
  const sendable = files.filter((file) => !isLeftOut(file));
  const leftOut = files.length - sendable.length;
  const hasFiles = files.length + transfers.length > 0;

  // Results describe the files as they were, so they leave the screen with any change to them.
  const add = (dropped: File[]): void => {
    reset();
    chosen.add(dropped);
  };
  const amend = (amended: readonly ChosenFile[], amendment: Amendment): void => {
    reset();
    chosen.amend(amended, amendment);
  };
  const remove = (removed: readonly ChosenFile[]): void => {
    if (!isSuccess || submission.variables.trial) reset();
    chosen.remove(removed);
  };
  const send = (to: string, choices: SendChoices): void => {
    const sent = sendable.map(({ upload, member, identity: { format = "" }, options }) => ({
      upload,
      member,
      format,
      options,
    }));
    submission.mutate(
      { survey: to, files: sent, ...choices },
      {
        onSuccess: () => chosen.remove(choices.trial ? [] : sendable),
        onError(failed) {
          const question = questionIn(failed);
          if (question) chosen.ask(question);
        },
      },
    );
  };

  return (
    <Page
      title="Upload"
      description="Send a survey’s files. They say themselves which survey they belong to."
      actions={
        <ButtonLink href="/reference" variant="quiet" icon={Sheet}>
          Spreadsheet templates
        </ButtonLink>
      }
    >
      <DropZone input={input} compact={hasFiles || isSuccess} disabled={isPending} onFiles={add} />
      <fieldset disabled={isPending} className="flex min-w-0 flex-col gap-4 empty:hidden">
        {hasFiles && (
          <Panel
            title="Check what was found"
            description={
              files.length > 0 &&
              `${counted(sendable.length, "file")} to send${leftOut > 0 ? `, ${leftOut} left out` : ""}`
            }
            actions={
              files.length > 1 && (
                <Button small variant="quiet" onClick={() => remove(files)}>
                  Remove all
                </Button>
              )
            }
          >
            {files.some((file) => standingOf(file) !== "unreadable" || file.identity.format) && (
              <div className="flex flex-col gap-3 border-b px-4 py-3">
                <SurveyFields files={files} onState={(stated) => amend(files, { stated })} />
                {isMixed(files) && (
                  <Notice tone="bad">
                    These files belong to different surveys. Remove some and send them afterwards,
                    or choose one survey for them all.
                  </Notice>
                )}
                {!id && !isMixed(files) && (
                  <Notice tone="warn">
                    The district, year and survey could not all be told from what was sent. Choose
                    those that are missing.
                  </Notice>
                )}
              </div>
            )}
            <ul aria-label="Files" className="divide-y">
              {files.map((file) => (
                <FileRow
                  key={file.id}
                  file={file}
                  survey={survey}
                  showsSurvey={isMixed(files)}
                  onAmend={(amendment) => amend([file], amendment)}
                  onRemove={() => remove([file])}
                />
              ))}
              {transfers.map((transfer) => (
                <TransferRow
                  key={transfer.file.name}
                  transfer={transfer}
                  onRetry={() => add([transfer.file])}
                  onRemove={() => chosen.abandon(transfer)}
                />
              ))}
            </ul>
          </Panel>
        )}
        {survey && sendable.length > 0 && (
          <SendPanel
            key={survey}
            survey={survey}
            files={sendable}
            obstacle={obstacleTo(chosen)}
            onChange={reset}
            onSend={(choices) => send(survey, choices)}
          />
        )}
      </fieldset>
      {isPending && (
        <Panel title={submission.variables.trial ? "Trying the files" : "Editing and loading"}>
          <div className="p-4">
            <JobProgress job={submission.job} />
          </div>
        </Panel>
      )}
      {!questionIn(error) && <ErrorNotice error={error} />}
      {isSuccess && (
        <ResultsPanel
          survey={submission.variables.survey}
          type={submission.variables.type}
          trial={submission.variables.trial === true}
          outcomes={submission.data.files}
          onSendAgain={() => input.current?.click()}
        />
      )}
    </Page>
  );
}
