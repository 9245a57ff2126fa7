import type { ComponentProps, ReactNode } from "react";
import { useRefreshAfter } from "@/components/data/use-operation";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { TextField, textOf } from "@/components/ui/fields";
import { call } from "@/lib/api/client";
import { editRules } from "@/lib/api/operations/rules";
import type { PackEdit } from "@/lib/domain/rulebook";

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

interface EditDialogProps {
  title: string;
  submitLabel: string;
  edit: PackEdit | ((form: FormData) => PackEdit);
  onSaved?: (form: FormData) => void;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** Asks for the reason for a change, and puts the change in the draft. */
export function EditDialog({ edit, onSaved, children, ...dialog }: EditDialogProps): ReactNode {
  const refresh = useRefreshAfter(editRules);
  const submit = async (form: FormData): Promise<void> => {
    const change = typeof edit === "function" ? edit(form) : edit;
    await call(editRules, { edit: change, reason: textOf(form, "reason") });
    // The next dialog is filled from the draft, so this one stays until that is current.
    await refresh();
    onSaved?.(form);
  };
  return (
    <FormDialog {...dialog} onSubmit={submit}>
      {children}
      <ReasonField autoFocus={typeof edit !== "function"} />
    </FormDialog>
  );
}

interface EditButtonProps {
  verb: string;
  title: string;
  edit: PackEdit;
  children: ReactNode;
}

/** For a row's change that needs nothing but a reason. */
export function EditButton({ verb, title, edit, children }: EditButtonProps): ReactNode {
  return (
    <DialogButton
      small
      variant="quiet"
      aria-label={title}
      dialog={(onClose) => (
        <EditDialog title={title} edit={edit} onClose={onClose} submitLabel={verb}>
          <p className="text-muted">{children}</p>
        </EditDialog>
      )}
    >
      {verb}
    </DialogButton>
  );
}
