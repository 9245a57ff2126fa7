"use client";

import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { authRequest, pageAfterSignIn, restartAt } from "@/components/data/auth";
import { Button } from "@/components/ui/button";
import { TextField, textOf } from "@/components/ui/fields";
import { ErrorNotice } from "@/components/ui/notice";
import type { SignInStep } from "@/lib/domain/access/sign-in";
import { Enrolment } from "./enrolment";
import {
  CodeField,
  credentialsOf,
  EntranceCard,
  EntranceForm,
  NewPasswordField,
  UserNameField,
} from "./entrance-forms";

interface SignInProps {
  /** Where a session that has already begun stands. */
  step?: SignInStep | null;
  hasProvider?: boolean;
  onDone?: () => void;
  /** Shown under the password form. */
  children?: ReactNode;
}

const TITLES: Record<SignInStep, string> = {
  code: "Enter your code",
  "new-password": "Choose your own password",
  enrolment: "Set up an authenticator app",
};

function ProviderButton(): ReactNode {
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: () => authRequest("sign-in/provider", { next: pageAfterSignIn() }),
    onSuccess: ({ url }) => restartAt(url),
  });
  return (
    <>
      <ErrorNotice error={error} />
      <Button busy={isPending || isSuccess} onClick={() => mutate()}>
        Use single sign-on
      </Button>
    </>
  );
}

/** The password, and then each step that the server asks for. */
export function SignIn({
  step: first = null,
  hasProvider,
  onDone = () => restartAt(pageAfterSignIn()),
  children,
}: SignInProps): ReactNode {
  const [step, setStep] = useState(first);
  const take = async (
    path: "sign-in/username" | "code" | "change-password",
    body: object,
  ): Promise<void> => {
    const { step: next } = await authRequest(path, body);
    if (next) setStep(next);
    else onDone();
  };
  const startAgain = (): void => {
    setStep(null);
    authRequest("sign-out").catch(() => undefined);
  };

  if (!step) {
    return (
      <EntranceCard title="Sign in">
        <EntranceForm
          submitLabel="Sign in"
          onSubmit={(form) => take("sign-in/username", credentialsOf(form))}
        >
          <UserNameField />
          <TextField
            label="Password"
            name="password"
            type="password"
            autoComplete="current-password"
            required
          />
        </EntranceForm>
        {hasProvider && <ProviderButton />}
        {children}
      </EntranceCard>
    );
  }
  return (
    <EntranceCard key={step} title={TITLES[step]}>
      {step === "code" && (
        <EntranceForm
          submitLabel="Continue"
          onSubmit={(form) => take("code", { code: textOf(form, "code") })}
        >
          <CodeField hint="Without your phone, enter one of your recovery codes." />
        </EntranceForm>
      )}
      {step === "new-password" && (
        <EntranceForm
          submitLabel="Continue"
          onSubmit={(form) => take("change-password", { newPassword: textOf(form, "password") })}
        >
          <p>The password that you were given is a temporary one.</p>
          <NewPasswordField label="New password" autoFocus />
        </EntranceForm>
      )}
      {step === "enrolment" && <Enrolment onDone={onDone} />}
      <Button variant="quiet" onClick={startAgain}>
        Start again
      </Button>
    </EntranceCard>
  );
}
