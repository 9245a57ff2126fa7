import { useState, type ReactNode } from "react";
import { useAction, useOperation } from "@/components/data/use-operation";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { FormDialog } from "@/components/ui/dialog";
import { SelectField, TextField, textOf } from "@/components/ui/fields";
import { useToast } from "@/components/ui/toast";
import { changeUser, createUser, getSignInPolicy } from "@/lib/api/operations/administration";
import type { Grant } from "@/lib/domain/access/roles";
import { TEMPORARY_PASSWORD_DAYS } from "@/lib/domain/access/sign-in";
import { SHORTEST_PASSWORD, type User } from "@/lib/domain/access/user";
import { memberParts } from "@/lib/domain/editing/merge";
import { ROLE_CHOICES, ROLE_NAMES, ROLE_POWERS, roleOf, useDistricts } from "./access-choices";
import { GrantsEditor } from "./grants-editor";
import { KeysLeftBehind } from "./keys-left-behind";

type Details = Pick<User, "name" | "role" | "grants" | "email">;

interface UserDialogProps {
  user: User;
  onClose: () => void;
}

function PasswordField(props: { required: boolean; autoFocus?: boolean }): ReactNode {
  return (
    <TextField
      {...props}
      label="Temporary password"
      name="password"
      type="password"
      autoComplete="new-password"
      hint={`At least ${SHORTEST_PASSWORD} characters. They must sign in within ${TEMPORARY_PASSWORD_DAYS} days, and then choose their own.`}
      minLength={SHORTEST_PASSWORD}
    />
  );
}

/** Without a user, it adds one. */
export function UserDialog({
  user: stored,
  onClose,
}: Partial<UserDialogProps> & { onClose: () => void }): ReactNode {
  const user = useOpened(stored);
  const saveOrMerge = useMergingSave();
  const [create, change] = [useAction(createUser), useAction(changeUser)];
  const toast = useToast();
  const districts = useDistricts();
  const hasProvider = useOperation(getSignInPolicy, {}).data?.hasProvider;
  const [role, setRole] = useState(user?.role ?? "clerk");
  const [chosen, setChosen] = useState<Grant[] | undefined>(user?.grants);
  const [only, ...others] = districts.choices;
  const grants = chosen ?? [
    { district: only && others.length === 0 ? only[0] : "", schools: null },
  ];

  const placeOf = ({ district, schools }: Grant): string =>
    `${districts.nameOf(district)}${schools ? `: ${schools.join(", ")}` : ""}`;
  const parts = memberParts<Details>({
    name: "Full name",
    role: ["Role", (each) => ROLE_NAMES[each]],
    grants: ["Access", (all) => all.map(placeOf).join("\n")],
    email: "Address for single sign-on",
  });

  const submit = async (form: FormData): Promise<void> => {
    const lacking = grants.find(({ schools }) => schools?.length === 0);
    if (lacking)
      throw new Error(
        `Choose at least one school in ${districts.nameOf(lacking.district)}, or give the whole district.`,
      );
    const email = hasProvider ? textOf(form, "email").trim() || null : (user?.email ?? null);
    const details = { name: textOf(form, "name"), role, grants, email };
    if (user)
      await saveOrMerge({
        opened: { name: user.name, role: user.role, grants: user.grants, email: user.email },
        mine: details,
        parts,
        save: (values, seen) =>
          change.mutateAsync({ ...values, user: user.id, keepsKeys: form.has("keepsKeys"), seen }),
      });
    else
      await create.mutateAsync({
        ...details,
        username: textOf(form, "username").trim(),
        password: textOf(form, "password") || undefined,
      });
    toast({ title: `${user ? "Changed" : "Added"} ${details.name}` });
  };

  return (
    <FormDialog
      wide
      title={user ? `Change ${user.name}` : "Add a user"}
      submitLabel={user ? "Save" : "Add the user"}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="grid gap-3 sm:grid-cols-2">
        <TextField
          label="Full name"
          name="name"
          defaultValue={user?.name}
          autoComplete="off"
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
        {!user && (
          <>
            <TextField
              label="User name"
              name="username"
              hint="3 to 30 letters, digits, dots or underscores."
              autoComplete="off"
              autoCapitalize="none"
              required
            />
            <PasswordField required={!hasProvider} />
          </>
        )}
        {hasProvider && (
          <TextField
            label="Address for single sign-on"
            name="email"
            type="email"
            hint="As your organization's sign-in knows them. With it, they need no password here."
            defaultValue={user?.email ?? ""}
            autoComplete="off"
          />
        )}
      </div>
      <GrantsEditor grants={grants} districts={districts.choices} onChange={setChosen} />
      {user && <KeysLeftBehind user={user} after={{ ...user, role, grants }} />}
    </FormDialog>
  );
}

export function PasswordDialog({ user, onClose }: UserDialogProps): ReactNode {
  const change = useAction(changeUser);
  const toast = useToast();
  const submit = async (form: FormData): Promise<void> => {
    await change.mutateAsync({ user: user.id, password: textOf(form, "password") });
    toast({ title: `Set the password of ${user.name}` });
  };
  return (
    <FormDialog
      title={`Set the password of ${user.name}`}
      submitLabel="Set the password"
      onSubmit={submit}
      onClose={onClose}
    >
      <p>
        They will be signed out everywhere, and any lockout is lifted. Editcycle sends no mail, so
        tell them the new password yourself.
      </p>
      <PasswordField required autoFocus />
    </FormDialog>
  );
}

export function ResetAppDialog({ user, onClose }: UserDialogProps): ReactNode {
  const change = useAction(changeUser);
  return (
    <FormDialog
      title={`Reset the authenticator app of ${user.name}?`}
      submitLabel="Reset"
      danger
      onSubmit={() => change.mutateAsync({ user: user.id, hasSecondFactor: false })}
      onClose={onClose}
    >
      <p>
        Make sure that it is really they who are asking. They will be signed out, their app and
        recovery codes will stop working, and their password alone will let them set up another.
      </p>
    </FormDialog>
  );
}

/** Disables a user, or enables one who is disabled. */
export function SwitchUserDialog({ user, onClose }: UserDialogProps): ReactNode {
  const change = useAction(changeUser);
  const disabled = !useOpened(user.disabled);
  const verb = disabled ? "Disable" : "Enable";
  return (
    <FormDialog
      title={`${verb} ${user.name}?`}
      submitLabel={verb}
      danger={disabled}
      focusSubmit
      onSubmit={(form) =>
        change.mutateAsync({ user: user.id, disabled, keepsKeys: form.has("keepsKeys") })
      }
      onClose={onClose}
    >
      <p>
        {disabled
          ? "They will be signed out at once, and cannot sign in until they are enabled again. Their changes stay in the history."
          : "They can sign in again, with the password and access that they had."}
      </p>
      <KeysLeftBehind user={user} after={{ ...user, disabled }} />
    </FormDialog>
  );
}
