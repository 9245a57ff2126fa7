import { useState, type ReactNode } from "react";
import { useAction } from "@/components/data/use-operation";
import { FormDialog } from "@/components/ui/dialog";
import { SelectField, TextField, textOf } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { useShowOnce } from "@/components/ui/shown-once";
import { createApiKey } from "@/lib/api/operations/administration";
import type { Role } from "@/lib/domain/access/roles";
import { ROLE_CHOICES, ROLE_POWERS, roleOf, useDistricts } from "./access-choices";

function NewKey({ secret }: { secret: string }): ReactNode {
  return (
    <>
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
    </>
  );
}

export function NewKeyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const create = useAction(createApiKey);
  const showOnce = useShowOnce();
  const { choices } = useDistricts();
  const [role, setRole] = useState<Role>("coordinator");
  const submit = async (form: FormData): Promise<void> => {
    const { key } = await create.mutateAsync({
      name: textOf(form, "name"),
      role,
      district: textOf(form, "district"),
    });
    void showOnce({
      title: "Copy the key now",
      text: key,
      content: <NewKey secret={key} />,
      doneLabel: "Done",
    });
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
