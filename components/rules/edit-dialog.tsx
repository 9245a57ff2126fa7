import type { ComponentProps, ReactNode } from "react";
import { useRefreshAfter } from "@/components/data/use-operation";
import { useOpened } from "@/components/shared/editing/merging-save";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { TextField, textOf } from "@/components/ui/fields";
import { call } from "@/lib/api/client";
import { editRules } from "@/lib/api/operations/rules";
import type { Seen } from "@/lib/domain/editing/seen";
import type { PackEdit } from "@/lib/domain/rulebook";
import { useRulebook } from "./rulebook";

export function ReasonField(props: ComponentProps<"input">): ReactNode {
  return (
    <TextField
      label="Reason"
      name="reason"
      required
      maxLength={500}
      hint="Kept with the change, and in the audit log."
      {...props}
    />
  );
}

export type SendEdit = (edit: PackEdit, seen?: Seen) => Promise<unknown>;

interface EditDialogProps {
  title: string;
  submitLabel: string;
  /** Makes an edit of the form, and sends it. */
  save: (form: FormData, send: SendEdit) => Promise<unknown>;
  asksOnlyReason?: boolean;
  onSaved?: (form: FormData) => void;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** Asks for the reason for a change, and puts the change in the draft. */
export function EditDialog({
  save,
  asksOnlyReason,
  onSaved,
  children,
  ...dialog
}: EditDialogProps): ReactNode {
  const refresh = useRefreshAfter(editRules);
  const submit = async (form: FormData): Promise<void> => {
    const reason = textOf(form, "reason");
    // The next dialog is filled from the draft, so this one stays until that is current.
    await save(form, (edit, seen) => call(editRules, { edit, reason, seen })).finally(refresh);
    onSaved?.(form);
  };
  return (
    <FormDialog {...dialog} onSubmit={submit}>
      {children}
      <ReasonField autoFocus={asksOnlyReason} />
    </FormDialog>
  );
}

interface EditButtonProps {
  verb: string;
  title: string;
  edit: PackEdit;
  children: ReactNode;
}

function ReasonDialog({
  verb,
  title,
  edit,
  revision,
  children,
  onClose,
}: EditButtonProps & { revision?: string; onClose: () => void }): ReactNode {
  // Any edit but a switch takes away changes, and must take none that its user has not seen.
  const seen = useOpened(revision && edit.kind !== "switch-rule" ? { revision } : undefined);
  return (
    <EditDialog
      asksOnlyReason
      title={title}
      save={(_, send) => send(edit, seen)}
      onClose={onClose}
      submitLabel={verb}
    >
      <p className="text-muted">{children}</p>
    </EditDialog>
  );
}

/** For a row's change that needs nothing but a reason. */
export function EditButton(props: EditButtonProps): ReactNode {
  const { verb, title } = props;
  const revision = useRulebook().data?.revision;
  return (
    <DialogButton
      small
      variant="quiet"
      aria-label={title}
      dialog={(onClose) => <ReasonDialog {...props} revision={revision} onClose={onClose} />}
    >
      {verb}
    </DialogButton>
  );
}
