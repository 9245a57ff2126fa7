"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { textOf, Tick } from "@/components/ui/fields";
import { JobProgress } from "@/components/ui/progress";
import { markSentFiles } from "@/lib/api/operations/state";
import { FATES, type Fate, type StateFileReceipt } from "@/lib/domain/state/state-file";
import { counted } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { formatInstant } from "@/lib/support/eastern-time";

const CHOICES: readonly { fate: Fate | null; label: string; hint: string }[] = [
  {
    fate: "undelivered",
    label: "Never delivered",
    hint: "It did not reach the state. The next transmission carries its records.",
  },
  {
    fate: "not-loaded",
    label: "Set aside by the state",
    hint: `The state held it under the ${HOLD_PERCENT} percent rule, or refused it whole. Its errors stand, and the next transmission carries its records.`,
  },
  {
    fate: null,
    label: "Loaded by the state",
    hint: "The state has its records, but for those that it rejected. This takes back a mark.",
  },
];

interface MarkProps {
  files: readonly StateFileReceipt[];
  /** Chosen at first, in place of what the files are marked as. */
  suggested?: Fate;
}

function MarkDialog({ files, suggested, onClose }: MarkProps & { onClose: () => void }): ReactNode {
  const { survey } = useSurvey();
  const marking = useJob(markSentFiles);
  const [first] = files;
  // Files that are marked in different ways have no one mark that could be stale.
  const [seen] = useState(() =>
    first && files.every(({ fate }) => fate === first.fate) ? { fate: first.fate } : undefined,
  );
  const mark = (form: FormData): Promise<unknown> => {
    const fate = FATES.find((each) => each === textOf(form, "fate")) ?? null;
    return marking.mutateAsync({ survey, files: files.map(({ id }) => id), fate, seen });
  };
  return (
    <FormDialog title="What became of it?" submitLabel="Mark" onSubmit={mark} onClose={onClose}>
      <fieldset disabled={marking.isPending} className="flex flex-col gap-2">
        <legend className="mb-2">
          {files.length === 1 ? first?.formatName : counted(files.length, "file")}, of{" "}
          {first && formatInstant(first.at)}.
        </legend>
        {CHOICES.map(({ fate, label, hint }) => (
          <Tick
            key={label}
            required
            type="radio"
            name="fate"
            value={fate ?? ""}
            label={label}
            hint={hint}
            defaultChecked={files.every((file) => (suggested ?? file.fate) === fate)}
          />
        ))}
      </fieldset>
      {marking.isPending && <JobProgress job={marking.job} />}
    </FormDialog>
  );
}

/** Says of sent files that they are not at the state, or that they are after all. */
export function MarkButton({
  files,
  suggested,
  ...button
}: MarkProps & Omit<ComponentProps<typeof DialogButton>, "dialog">): ReactNode {
  return (
    <DialogButton
      small
      variant="quiet"
      dialog={(close) => <MarkDialog files={files} suggested={suggested} onClose={close} />}
      {...button}
    />
  );
}
