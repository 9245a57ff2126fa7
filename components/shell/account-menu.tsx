"use client";

import { CircleUserRound } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { authRequest, restartAt } from "@/components/data/auth";
import { Enrolment } from "@/components/shared/credentials/enrolment";
import { NewPasswordField } from "@/components/shared/credentials/entrance-forms";
import { Dialog, FormDialog } from "@/components/ui/dialog";
import { TextField, textOf } from "@/components/ui/fields";
import { Menu, MenuGroup, MenuItem } from "@/components/ui/menu";
import { useToast } from "@/components/ui/toast";

export function AccountMenu({ onShowShortcuts }: { onShowShortcuts: () => void }): ReactNode {
  const { name, role } = useActor();
  const toast = useToast();
  const [dialog, setDialog] = useState<"password" | "app">();
  const close = (): void => setDialog(undefined);

  const signOut = (): void => {
    authRequest("sign-out").then(
      () => restartAt("/sign-in"),
      () =>
        toast({
          tone: "bad",
          title: "You are still signed in, because the server did not answer.",
        }),
    );
  };
  const changePassword = async (form: FormData): Promise<void> => {
    await authRequest("change-password", {
      currentPassword: textOf(form, "current"),
      newPassword: textOf(form, "password"),
    });
    toast({ title: "Your password has been changed" });
  };

  return (
    <>
      <Menu
        variant="quiet"
        small
        icon={CircleUserRound}
        label={<span className="flex-1 truncate text-left">{name}</span>}
      >
        <MenuGroup title={`Signed in as ${role}`}>
          <MenuItem onAction={onShowShortcuts}>Keyboard shortcuts</MenuItem>
          <MenuItem onAction={() => setDialog("password")}>Change password</MenuItem>
          <MenuItem onAction={() => setDialog("app")}>Set up an authenticator app</MenuItem>
          <MenuItem onAction={signOut}>Sign out</MenuItem>
        </MenuGroup>
      </Menu>
      {dialog === "app" && (
        <Dialog title="Set up an authenticator app" onClose={close}>
          <Enrolment onDone={close} onCancel={close} />
        </Dialog>
      )}
      {dialog === "password" && (
        <FormDialog
          title="Change your password"
          submitLabel="Change password"
          onSubmit={changePassword}
          onClose={close}
        >
          <TextField
            label="Current password"
            name="current"
            type="password"
            autoComplete="current-password"
            required
            autoFocus
          />
          <NewPasswordField label="New password" />
        </FormDialog>
      )}
    </>
  );
}
