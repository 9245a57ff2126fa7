"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { authRequest, restartAt } from "@/components/data/auth";
import {
  credentialsOf,
  EntranceCard,
  EntranceForm,
  NewPasswordField,
  UserNameField,
} from "@/components/shared/credentials/entrance-forms";
import { ModeChoice, modeIn } from "@/components/shared/cycle/mode-choice";
import { TextField, textOf } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { call } from "@/lib/api/client";
import { createFirstAdministrator } from "@/lib/api/operations/administration";
import type { Mode } from "@/lib/domain/mode";

/** It is in the fragment, which browsers keep out of requests and so out of logs. */
function tokenInAddress(): string {
  return window.location.hash.slice(1);
}

function onAddressChange(notify: () => void): () => void {
  window.addEventListener("hashchange", notify);
  return () => window.removeEventListener("hashchange", notify);
}

async function setUp(form: FormData): Promise<void> {
  await call(createFirstAdministrator, {
    ...credentialsOf(form),
    name: textOf(form, "name"),
    mode: modeIn(form),
    token: tokenInAddress(),
  });
  await authRequest("sign-in/username", credentialsOf(form));
  restartAt("/");
}

export function SetupForm({ mode }: { mode: Mode }): ReactNode {
  const token = useSyncExternalStore(onAddressChange, tokenInAddress, () => undefined);
  return (
    <EntranceCard title="Create the first administrator">
      {token === "" ? (
        <Notice tone="warn">
          Open the whole link that the server printed when it started, with the part after the #.
        </Notice>
      ) : (
        <EntranceForm submitLabel="Create and sign in" onSubmit={setUp}>
          <p className="text-muted">This account runs the installation, and adds everyone else.</p>
          <TextField label="Your name" name="name" autoComplete="name" required autoFocus />
          <UserNameField />
          <NewPasswordField label="Password" />
          <ModeChoice chosen={mode} />
          <p className="-mt-2 text-xs text-muted">You can change this later, under Settings.</p>
        </EntranceForm>
      )}
    </EntranceCard>
  );
}
