import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { sendFile } from "@/components/data/send-file";
import { useAction, useOperation } from "@/components/data/use-operation";
import { FormDialog } from "@/components/ui/dialog";
import { FileField, SelectField, type Choice } from "@/components/ui/fields";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress";
import { useToast } from "@/components/ui/toast";
import type { OutputOf } from "@/lib/api/operation";
import { importReferenceFile, type listReferenceFiles } from "@/lib/api/operations/reference";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";

export type ReferenceFile = OutputOf<typeof listReferenceFiles>[number];

const FIGURES = [
  ["rows", "Rows in the file"],
  ["added", "Added"],
  ["changed", "Changed"],
  ["removed", "Removed"],
] as const;

function Differences({
  preview,
  reference,
}: {
  preview: OutputOf<typeof importReferenceFile>;
  reference: ReferenceFile;
}): ReactNode {
  return (
    <>
      <dl className="grid grid-cols-4 divide-x rounded-lg border">
        {FIGURES.map(([figure, label]) => (
          <div key={figure} className="px-3 py-2">
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="text-lg font-semibold">{formatCount(preview[figure])}</dd>
          </div>
        ))}
      </dl>
      {preview.examples.length > 0 && (
        <ul aria-label="Some of the differences" className="space-y-0.5 text-[13px]">
          {preview.examples.map((example) => (
            <li key={example}>{example}</li>
          ))}
        </ul>
      )}
      {preview.removed > 0 && (
        <Notice tone="warn">
          The file replaces the whole table, so {counted(preview.removed, "row")} that it lacks will
          be removed.
        </Notice>
      )}
      {!reference.supplied && preview.added < preview.rows + preview.removed && (
        <Notice tone="plain">
          The file is compared with the built-in rows, whose place it takes.
        </Notice>
      )}
      {preview.notes.map((note) => (
        <Notice key={note} tone="plain">
          {note}
        </Notice>
      ))}
      <p className="text-muted">
        Nothing has changed yet. Importing judges every open survey again: rejected records that the
        new table allows are accepted, and accepted records that it does not allow are rejected.
      </p>
    </>
  );
}

interface ImportDialogProps {
  reference: ReferenceFile;
  year: string;
  onClose: () => void;
}

export function ImportDialog({ reference, year, onClose }: ImportDialogProps): ReactNode {
  const toast = useToast();
  const [scope, setScope] = useState(reference.supplied?.year ?? "");
  const upload = useMutation({ mutationFn: (file: File) => sendFile(file) });
  const input = { table: reference.table, upload: upload.data?.id ?? "", year: scope || null };
  const preview = useOperation(
    importReferenceFile,
    { ...input, preview: true },
    { enabled: upload.isSuccess, staleTime: "static", gcTime: 0 },
  );
  const commit = useAction(importReferenceFile);
  const scopes: Choice[] = [
    ["", "Every year that has no file of its own"],
    [year, `Only ${formatSchoolYear(year)}`],
  ];

  const submit = async (): Promise<void> => {
    if (!preview.data)
      throw new Error("Choose a file, and see how it differs, before importing it.");
    const { rows } = await commit
      .mutateAsync({ ...input, seen: preview.data.replaces })
      .catch((error: unknown) => {
        // It must now be compared with whatever was imported meanwhile.
        void preview.refetch();
        throw error;
      });
    toast({ title: `Imported ${counted(rows, "row")}`, body: reference.name });
  };

  return (
    <FormDialog
      title={`Import ${reference.name}`}
      submitLabel="Import"
      onSubmit={submit}
      onClose={onClose}
    >
      <FileField
        label="File"
        required
        autoFocus
        hint={
          <>
            A spreadsheet or CSV file. The columns read are{" "}
            <span className="font-mono">{reference.headings.join(", ")}</span>.
          </>
        }
        onChange={({ target }) =>
          target.files?.[0] ? upload.mutate(target.files[0]) : upload.reset()
        }
      />
      <SelectField
        label="Use it for"
        choices={scopes}
        value={scope}
        onChange={({ target }) => setScope(target.value)}
      />
      <div aria-live="polite" className="flex flex-col gap-3 empty:hidden">
        {(upload.isPending || preview.isLoading) && <ProgressBar label="Reading the file" />}
        <ErrorNotice error={upload.error ?? preview.error} />
        {preview.data && <Differences preview={preview.data} reference={reference} />}
      </div>
    </FormDialog>
  );
}
