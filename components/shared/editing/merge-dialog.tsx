import { useState, type ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import {
  merge,
  partsToKeep,
  type Choices,
  type PartChange,
  type Sides,
} from "@/lib/domain/editing/merge";
import { MergeTable } from "./merge-table";

interface MergeDialogProps<Whole> {
  /** The server's word on what happened. */
  message: string;
  changes: readonly PartChange<Whole>[];
  sides: Sides<Whole>;
  onMerge: (merged: Whole) => void;
  onClose: () => void;
}

export function MergeDialog<Whole>({
  message,
  changes,
  sides,
  onMerge,
  onClose,
}: MergeDialogProps<Whole>): ReactNode {
  const [choices, setChoices] = useState<Choices>({});
  return (
    <FormDialog
      wide
      title="Merge your changes with theirs?"
      submitLabel="Merge and save"
      onSubmit={() => Promise.resolve(onMerge(merge(partsToKeep(changes, choices), sides)))}
      onClose={onClose}
    >
      <p>{message} A merge keeps what each of you changed.</p>
      <div className="overflow-hidden rounded-lg border">
        <MergeTable changes={changes} sides={sides} choices={choices} onChoose={setChoices} />
      </div>
    </FormDialog>
  );
}
