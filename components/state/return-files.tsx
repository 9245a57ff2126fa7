"use client";

import { X } from "lucide-react";
import { useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { sendFile } from "@/components/data/send-file";
import { useFormats, useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { DropZone } from "@/components/shared/files/drop-zone";
import { TransferRow, type Transfer } from "@/components/shared/files/transfer-row";
import { Button } from "@/components/ui/button";
import { SelectField, textOf, type Choice } from "@/components/ui/fields";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { JobProgress } from "@/components/ui/progress";
import { readAnswers } from "@/lib/api/operations/state";
import { returnedFileSchema, STATE_FILE_NAMES } from "@/lib/domain/state/state-file";
import { describeLinesOf } from "@/lib/domain/state/state-wording";
import { findDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import { counted } from "@/lib/engine/rules/wording";

/** The data sets that hold records as they were sent, whose names do not say why they came back. */
const OF_RECORDS = ["submitted", "would-load"];

const COPY: Choice = ["held", "The state's copy"];
const FOR_A_FILE: Choice[] = [["", "Errors, or the state's copy?"], ["errors", "Errors"], COPY];
const FOR_AN_ARCHIVE: Choice[] = [["", "Error files, by their names"], COPY];

interface Dropped extends Transfer {
  /** Set once the server has it. */
  upload?: string;
}

interface ReadyProps {
  name: string;
  upload: string;
  onRemove: () => void;
}

/** Asks only what the file's name leaves open. A name that is wrong is for the server to refuse. */
function ReadyFile({ name, upload, onRemove }: ReadyProps): ReactNode {
  const formats = useFormats(useSurvey().id.year);
  const dataSet = parseDataSetName(name);
  const known = dataSet && findDataSet(formats, dataSet);
  const isArchive = /\.zip$/i.test(name);
  return (
    <li aria-label={name} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-1.5">
      <p className="min-w-0 flex-1 basis-56 text-[13px]">
        <span className="font-mono font-medium break-all">{name}</span>{" "}
        <span className="text-muted">{known?.format.name}</span>
      </p>
      {!dataSet && !isArchive && (
        <SelectField
          required
          hideLabel
          label={`Format of ${name}`}
          name={`format ${upload}`}
          choices={[["", "Which format?"], ...formats.map((each): Choice => [each.id, each.name])]}
        />
      )}
      {(!dataSet || OF_RECORDS.includes(known?.kind ?? "")) && (
        <SelectField
          required={!isArchive}
          hideLabel
          label={`Contents of ${name}`}
          name={`as ${upload}`}
          choices={isArchive ? FOR_AN_ARCHIVE : FOR_A_FILE}
        />
      )}
      <Button small variant="quiet" icon={X} aria-label={`Remove ${name}`} onClick={onRemove} />
    </li>
  );
}

/** Takes the state's error files and copies, which are read all together or not at all. */
export function ReturnFiles(): ReactNode {
  const { survey } = useSurvey();
  const chooser = useRef<HTMLInputElement>(null);
  const [dropped, setDropped] = useState<Dropped[]>([]);
  const reading = useJob(readAnswers);

  const remove = ({ name }: File): void => {
    reading.reset();
    setDropped((all) => all.filter((each) => each.file.name !== name));
  };
  const add = (file: File): void => {
    const update = (change: Partial<Dropped>): void =>
      setDropped((all) => all.map((each) => (each.file === file ? { ...each, ...change } : each)));
    remove(file);
    setDropped((all) => [...all, { file, share: 0 }]);
    sendFile(file, (share) => update({ share })).then(
      ({ id }) => update({ upload: id }),
      (error: unknown) =>
        update({ failure: error instanceof Error ? error.message : String(error) }),
    );
  };
  const read = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const files = dropped.map(({ upload = "" }) =>
      returnedFileSchema.parse({
        upload,
        as: textOf(form, `as ${upload}`) || undefined,
        format: textOf(form, `format ${upload}`) || undefined,
      }),
    );
    reading.mutate({ survey, files }, { onSuccess: () => setDropped([]) });
  };

  return (
    <form
      aria-label="Return the state's files"
      onSubmit={read}
      className="flex flex-col gap-3 px-4 py-3"
    >
      <DropZone
        compact
        input={chooser}
        prompt="Drop the state's error files, or its copy of your records"
        disabled={reading.isPending}
        onFiles={(files) => files.forEach(add)}
      />
      {dropped.length > 0 && (
        <fieldset disabled={reading.isPending} className="min-w-0 rounded-lg border">
          <ul aria-label="Files to read" className="divide-y">
            {dropped.map(({ upload, ...transfer }) => {
              const { file } = transfer;
              const onRemove = (): void => remove(file);
              return upload ? (
                <ReadyFile key={upload} name={file.name} upload={upload} onRemove={onRemove} />
              ) : (
                <TransferRow
                  key={file.name}
                  transfer={transfer}
                  onRetry={() => add(file)}
                  onRemove={onRemove}
                />
              );
            })}
          </ul>
        </fieldset>
      )}
      <ErrorNotice error={reading.error} />
      {dropped.length > 0 && (
        <div className="flex flex-wrap items-center justify-end gap-4">
          {reading.isPending && <JobProgress job={reading.job} />}
          <Button
            type="submit"
            variant="primary"
            busy={reading.isPending}
            disabled={dropped.some(({ upload }) => !upload)}
          >
            Read {counted(dropped.length, "file")}
          </Button>
        </div>
      )}
      <div role="status" className="empty:-mt-3">
        {reading.data && (
          <Notice>
            {reading.data.stateFiles.map((file) => (
              <p key={file.id}>
                {file.formatName}. {STATE_FILE_NAMES[file.kind]}: {describeLinesOf(file)}.
              </p>
            ))}
          </Notice>
        )}
      </div>
    </form>
  );
}
