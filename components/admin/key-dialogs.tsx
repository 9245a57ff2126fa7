import { useState, type ReactNode } from "react";
import { useAction } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { Dialog, DialogButtons, FormDialog } from "@/components/ui/dialog";
import { SelectField, TextField, textOf } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { createApiKey } from "@/lib/api/operations/administration";
import type { Role } from "@/lib/domain/access/roles";
import { ROLE_CHOICES, ROLE_POWERS, roleOf, useDistricts } from "./access-choices";

export function ShownKeyDialog({
  secret,
  onClose,
}: {
  secret: string;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog title="Copy the key now" onClose={onClose}>
      <Notice tone="warn">
        It is shown only this once. If it is lost, revoke it and make another.
      </Notice>
      <TextField
        label="Key"
        className="[&_input]:font-mono [&_input]:text-xs"
        value={secret}
        readOnly
        autoFocus
        onFocus={({ target }) => target.select()}
        hint="The command line reads it from EDITCYCLE_TOKEN. The API takes it as a bearer token."
      />
      <DialogButtons>
        <CopyButton text={secret} />
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

interface NewKeyDialogProps {
  onMade: (secret: string) => void;
  onClose: () => void;
}

export function NewKeyDialog({ onMade, onClose }: NewKeyDialogProps): ReactNode {
  const create = useAction(createApiKey);
  const { choices } = useDistricts();
  const [role, setRole] = useState<Role>("coordinator");
  const submit = async (form: FormData): Promise<void> => {
    const { key } = await create.mutateAsync({
      name: textOf(form, "name"),
      role,
      district: textOf(form, "district"),
    });
    onMade(key);
  };
  return (
    <FormDialog title="Make a key" submitLabel="Make the key" onSubmit={submit} onClose={onClose}>
      <TextField
        label="Used for"
        name="name"
        hint="Such as: nightly payroll export."
        maxLength={80}
        required
        autoFocus
      />
      <SelectField
        label="Role"
        hint={ROLE_POWERS[role]}
        choices={ROLE_CHOICES}
        value={role}
        onChange={({ target }) => setRole(roleOf(target.value))}
      />
      <SelectField
        label="District"
        name="district"
        choices={choices.length === 1 ? choices : [["", "Choose a district"], ...choices]}
        required
      />
    </FormDialog>
  );
}
