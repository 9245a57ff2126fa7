import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useDashboard, useEdition, useSurvey } from "@/components/data/survey";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { SelectField, textOf, Tick, type Choice } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import type { OutputOf } from "@/lib/api/operation";
import { downloadExport, type listExports } from "@/lib/api/operations/reports";
import { counted } from "@/lib/engine/rules/wording";
import { ENCODING_NAMES } from "@/lib/intake/read-options";
import { OUTPUT_ENCODINGS } from "@/lib/intake/write-records";
import { formatInstant } from "@/lib/support/eastern-time";
import { downloadRecords } from "./download-records";

export type RecordExport = OutputOf<typeof listExports>[number];

const ENCODINGS: Choice[] = [
  ["", "Windows-1252, or UTF-8 if a name needs it"],
  ...OUTPUT_ENCODINGS.map((each): Choice => [each, ENCODING_NAMES[each]]),
];

interface ExportProps {
  wanted: RecordExport;
  /** All of the survey's, newest first. */
  exports: readonly RecordExport[];
}

export function ExportDownloadDialog({
  wanted,
  exports,
  onClose,
}: ExportProps & { onClose: () => void }): ReactNode {
  const {
    survey,
    id: { year },
  } = useSurvey();
  const guessed =
    useEdition(wanted.format, year).data?.edition.fields.filter(({ provisional }) => provisional) ??
    [];
  const isLocal = useDashboard().data?.formats.some(
    ({ format, localLayout }) => format === wanted.format && localLayout,
  );
  const [isBatch, setBatch] = useState(false);
  const earlier = exports.filter(({ id, format }) => format === wanted.format && id < wanted.id);
  const submit = (form: FormData): Promise<void> =>
    downloadRecords(downloadExport, {
      survey,
      export: wanted.id,
      since: isBatch ? Number(textOf(form, "since")) : undefined,
      encoding: OUTPUT_ENCODINGS.find((each) => each === textOf(form, "encoding")),
    });
  return (
    <FormDialog
      title={`Download export ${wanted.id}: ${wanted.formatName}`}
      submitLabel="Download"
      focusSubmit
      onSubmit={submit}
      onClose={onClose}
    >
      {guessed.length > 0 && !isLocal && (
        <Notice tone="warn">
          This layout has {counted(guessed.length, "provisional position")}, which may not be the
          state&rsquo;s. Have an administrator confirm the layout before you send this file.
        </Notice>
      )}
      <fieldset className="flex flex-col gap-2">
        <legend className="mb-2 text-[13px] font-medium">Download as</legend>
        <Tick
          type="radio"
          name="as"
          checked={!isBatch}
          onChange={() => setBatch(false)}
          label="Initial file"
          hint={`${counted(wanted.records, "record")}, as stored on ${formatInstant(wanted.createdAt)}.`}
        />
        <Tick
          type="radio"
          name="as"
          checked={isBatch}
          onChange={() => setBatch(true)}
          disabled={earlier.length === 0}
          label="Batch update"
          hint={
            earlier.length === 0
              ? "This needs an earlier export of the format to compare with."
              : "Only what has changed, as A, C and D records. A changed key is a D and then an A."
          }
        />
      </fieldset>
      {isBatch && (
        <SelectField
          label="Changes since"
          name="since"
          hint="Choose the export that the state already has."
          choices={earlier.map(({ id, createdAt, records }) => [
            String(id),
            `Export ${id}, ${formatInstant(createdAt)}, ${counted(records, "record")}`,
          ])}
        />
      )}
      {isLocal ? (
        <Notice tone="warn">
          The state&rsquo;s layout for this format was not available, so this is a CSV file with
          Editcycle&rsquo;s own columns. It is not a file to transmit.
        </Notice>
      ) : (
        <>
          <SelectField label="Encoding" name="encoding" choices={ENCODINGS} />
          <p className="text-xs text-muted">
            The file gets its data set&rsquo;s name with an ending, such as .export-{wanted.id}.
            Take the ending off when you transmit it.
          </p>
        </>
      )}
    </FormDialog>
  );
}

export function ExportDownloadButton({
  label = "Download",
  ...props
}: ExportProps & { label?: string }): ReactNode {
  const { id, formatName } = props.wanted;
  return (
    <DialogButton
      small
      variant="quiet"
      icon={Download}
      aria-label={`${label}: ${formatName}, export ${id}`}
      dialog={(close) => <ExportDownloadDialog {...props} onClose={close} />}
    >
      {label}
    </DialogButton>
  );
}
