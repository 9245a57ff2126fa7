"use client";

import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useAction } from "@/components/data/use-operation";
import { useChangeToast } from "@/components/shared/changes/change-toast";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { ApiError } from "@/lib/api/client";
import { saveRecord } from "@/lib/api/operations/records";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { RawImage } from "../raw-image";

interface ImageProps {
  edition: Edition;
  record: RecordDetail;
  image: string;
  onSaved: () => void;
}

/** For a record that has slipped sideways, where one character mends twenty fields. */
function ImageDialog({
  edition,
  record,
  image,
  onSaved,
  onClose,
}: ImageProps & { onClose: () => void }): ReactNode {
  const { survey } = useSurvey();
  const [text, setText] = useState(image.trimEnd());
  // The version that the text was taken from, whatever has been stored since.
  const [version] = useState(record.version);
  const save = useAction(saveRecord);
  const announce = useChangeToast();
  const findings = save.error instanceof ApiError ? (save.error.failure.findings ?? []) : [];
  const submit = async (): Promise<void> => {
    announce("Saved", await save.mutateAsync({ survey, record: record.id, version, image: text }));
    onSaved();
  };
  return (
    <FormDialog
      wide
      title="Edit the record's positions"
      submitLabel="Save"
      onSubmit={submit}
      onClose={onClose}
    >
      <ul className="list-disc pl-5 text-[13px] empty:hidden">
        {findings.map(({ rule, message }) => (
          <li key={rule}>{message}</li>
        ))}
      </ul>
      <label className="flex flex-col gap-1 text-[13px] font-medium">
        Add or remove characters until each value stands in its own positions
        <input
          className="control w-full font-mono font-normal"
          value={text}
          spellCheck={false}
          autoFocus
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <div className="rounded-lg border">
        <RawImage
          edition={edition}
          image={text.trimEnd().padEnd(edition.length)}
          inError={findings.flatMap(({ fields }) => fields)}
        />
      </div>
    </FormDialog>
  );
}

export function ImageDialogButton(props: ImageProps): ReactNode {
  return (
    <DialogButton
      small
      variant="quiet"
      icon={Pencil}
      dialog={(close) => <ImageDialog {...props} onClose={close} />}
    >
      Edit positions
    </DialogButton>
  );
}
