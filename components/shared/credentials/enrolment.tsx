"use client";

import { useQuery } from "@tanstack/react-query";
import { QRCodeSVG } from "qrcode.react";
import { useState, type ReactNode } from "react";
import { authRequest } from "@/components/data/auth";
import { Button } from "@/components/ui/button";
import { textOf } from "@/components/ui/fields";
import { ErrorNotice } from "@/components/ui/notice";
import { useShowOnce } from "@/components/ui/shown-once";
import { CodeField, EntranceForm } from "./entrance-forms";

interface EnrolmentProps {
  onDone: () => void;
  onCancel?: () => void;
}

function RecoveryCodes({ codes }: { codes: string[] }): ReactNode {
  return (
    <>
      <p>
        The app is set up. Keep these recovery codes somewhere safe: if you lose your phone, each
        one signs you in once. They will not be shown again.
      </p>
      <ul
        aria-label="Recovery codes"
        className="rounded-lg bg-wash p-3 text-center font-mono text-[13px] select-all"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
    </>
  );
}

/** Sets up an authenticator app: its key, a first code to prove it, then the recovery codes. */
export function Enrolment({ onDone, onCancel }: EnrolmentProps): ReactNode {
  const [isConfirmed, setConfirmed] = useState(false);
  const showOnce = useShowOnce();
  const { data, error } = useQuery({
    queryKey: ["enrolment"],
    queryFn: () => authRequest("enrolment/begin"),
    // Asking again would replace the key that has just been scanned.
    staleTime: "static",
    gcTime: 0,
  });
  const confirm = async (form: FormData): Promise<void> => {
    const code = textOf(form, "code");
    const { recoveryCodes } = await authRequest("enrolment/confirm", { code });
    setConfirmed(true);
    await showOnce({
      title: "Keep these codes now",
      text: recoveryCodes.join("\n"),
      content: <RecoveryCodes codes={recoveryCodes} />,
      doneLabel: "I have kept them",
    });
    onDone();
  };
  if (isConfirmed) return null;
  return (
    <>
      <ErrorNotice error={error} />
      {data && (
        <EntranceForm submitLabel="Confirm" onSubmit={confirm}>
          <p>Scan this with an authenticator app, or type the key into it.</p>
          <QRCodeSVG
            value={data.url}
            size={168}
            marginSize={2}
            title="The key as a QR code"
            className="self-center"
          />
          <code className="text-center font-mono text-[13px] select-all">
            {new URL(data.url).searchParams.get("secret")?.replace(/.{4}(?!$)/g, "$& ")}
          </code>
          <CodeField />
        </EntranceForm>
      )}
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </>
  );
}
