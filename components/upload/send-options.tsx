import type { ReactNode } from "react";
import { Tick } from "@/components/ui/fields";
import { SUBMISSION_TYPE_NAMES, type SubmissionType } from "@/lib/domain/submission";
import { counted } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";

const HINTS: Record<SubmissionType, string> = {
  extract:
    "All of each format’s records, as your own system has them now. Only what differs from the last extract changes, and corrections made here are kept.",
  initial: `All of a format’s records. It is held if ${HOLD_PERCENT} percent or more are in error.`,
  batch: "Adds, changes and deletes stored records, by transaction codes A, C and D.",
};

const RETRANSMISSION = {
  label: "Retransmission of the initial file",
  hint: "It replaces the stored records. Those that come again keep their history.",
};

function Options({ legend, children }: { legend: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="flex min-w-0 flex-1 basis-80 flex-col gap-2">
      <legend className="mb-2 text-[13px] font-medium">{legend}</legend>
      {children}
    </fieldset>
  );
}

interface TypeOptionsProps {
  offered: readonly SubmissionType[];
  chosen: SubmissionType;
  onChoose: (type: SubmissionType) => void;
}

export function TypeOptions({ offered, chosen, onChoose }: TypeOptionsProps): ReactNode {
  const isOnlyChoice = offered.length === 1;
  if (isOnlyChoice && chosen === "extract")
    return (
      <p>
        <strong className="font-semibold">An extract.</strong> {HINTS.extract}
      </p>
    );
  return (
    <Options legend="Send as">
      {offered.map((type) => (
        <Tick
          key={type}
          type="radio"
          name="type"
          checked={type === chosen}
          onChange={() => onChoose(type)}
          {...(isOnlyChoice
            ? RETRANSMISSION
            : { label: SUBMISSION_TYPE_NAMES[type], hint: HINTS[type] })}
        />
      ))}
    </Options>
  );
}

interface CorrectionOptionsProps {
  corrections: number;
  keeps: boolean;
  onChoose: (keeps: boolean) => void;
}

export function CorrectionOptions({
  corrections,
  keeps,
  onChoose,
}: CorrectionOptionsProps): ReactNode {
  if (corrections === 0) return null;
  return (
    <Options
      legend={`${counted(corrections, "record has", "records have")} been corrected on-line. Where a file disagrees`}
    >
      <Tick
        type="radio"
        name="corrections"
        checked={keeps}
        onChange={() => onChoose(true)}
        label="Keep the corrections"
        hint="The rest of the file still loads."
      />
      <Tick
        type="radio"
        name="corrections"
        checked={!keeps}
        onChange={() => onChoose(false)}
        label="Let the file replace them"
        hint="The receipt says which were undone."
      />
    </Options>
  );
}
