"use client";

import { useMutation } from "@tanstack/react-query";
import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextField, textOf, Tick } from "@/components/ui/fields";
import { pointAtFaults } from "@/components/ui/form-faults";
import { ErrorNotice } from "@/components/ui/notice";
import { CARD } from "@/components/ui/page";
import { SHORTEST_PASSWORD } from "@/lib/domain/access/user";

export function credentialsOf(form: FormData): { username: string; password: string } {
  return { username: textOf(form, "username").trim(), password: textOf(form, "password") };
}

export function EntranceCard({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={clsx(CARD, "flex flex-col gap-4 p-5")}>
      <h1 className="text-lg font-semibold">{title}</h1>
      {children}
    </div>
  );
}

interface EntranceFormProps {
  submitLabel: string;
  /** When it succeeds, something else takes the form's place. */
  onSubmit: (form: FormData) => Promise<void>;
  children: ReactNode;
}

export function EntranceForm({ submitLabel, onSubmit, children }: EntranceFormProps): ReactNode {
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: (form: HTMLFormElement) =>
      onSubmit(new FormData(form)).catch((refusal: unknown) =>
        Promise.reject(pointAtFaults(form, refusal)),
      ),
    gcTime: 0,
  });
  return (
    <form
      // Should it be sent before the script has loaded, the password must not land in the address.
      method="post"
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        mutate(event.currentTarget);
      }}
    >
      <ErrorNotice error={error} />
      {children}
      <Button type="submit" variant="primary" busy={isPending || isSuccess}>
        {submitLabel}
      </Button>
    </form>
  );
}

export function UserNameField(): ReactNode {
  return (
    <TextField
      label="User name"
      name="username"
      autoComplete="username"
      autoCapitalize="none"
      required
    />
  );
}

/** It is typed only once, so it can be read back: a slip would lock its owner out. */
export function NewPasswordField(props: { label: string; autoFocus?: boolean }): ReactNode {
  const [isShown, setShown] = useState(false);
  return (
    <div className="flex flex-col gap-2">
      <TextField
        {...props}
        hint={`At least ${SHORTEST_PASSWORD} characters.`}
        name="password"
        type={isShown ? "text" : "password"}
        autoComplete="new-password"
        autoCapitalize="none"
        spellCheck={false}
        minLength={SHORTEST_PASSWORD}
        required
      />
      <Tick
        label="Show what I type"
        checked={isShown}
        onChange={({ target }) => setShown(target.checked)}
      />
    </div>
  );
}

export function CodeField({ hint }: { hint?: string }): ReactNode {
  return (
    <TextField
      label="Code from the app"
      hint={hint}
      name="code"
      autoComplete="one-time-code"
      spellCheck={false}
      required
      autoFocus
    />
  );
}
