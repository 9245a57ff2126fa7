"use client";

import { createContext, use, useEffect, useState, type ReactNode } from "react";
import { Button } from "./button";
import { CopyButton } from "./copy-button";
import { Dialog, DialogButtons } from "./dialog";

interface Secret {
  title: string;
  /** What Copy takes. */
  text: string;
  content: ReactNode;
  doneLabel: string;
}

type ShowOnce = (secret: Secret) => Promise<void>;

const ShowOnceContext = createContext<ShowOnce | undefined>(undefined);

/** Shows what can never be shown again, and resolves when the user says that they have kept it. */
export function useShowOnce(): ShowOnce {
  const showOnce = use(ShowOnceContext);
  if (!showOnce) throw new Error("This component belongs under a ShownOnceProvider.");
  return showOnce;
}

function SecretDialog({ secret, onDone }: { secret: Secret; onDone: () => void }): ReactNode {
  useEffect(() => {
    const askFirst = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", askFirst);
    return () => window.removeEventListener("beforeunload", askFirst);
  }, []);
  return (
    <Dialog title={secret.title} insistent onClose={onDone}>
      {secret.content}
      <DialogButtons>
        <CopyButton text={secret.text} />
        <Button variant="primary" onClick={onDone}>
          {secret.doneLabel}
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

/** It stands above the pages, so that a secret outlasts the form, or the page, that asked for it. */
export function ShownOnceProvider({ children }: { children: ReactNode }): ReactNode {
  const [waiting, setWaiting] = useState<(Secret & { resolve: () => void })[]>([]);
  const [showOnce] = useState(
    (): ShowOnce => (secret) =>
      new Promise((resolve) => setWaiting((others) => [...others, { ...secret, resolve }])),
  );
  const [shown] = waiting;
  // Resolving only once the dialog has gone lets the caller leave the page unchallenged.
  useEffect(() => shown?.resolve, [shown]);
  return (
    <ShowOnceContext value={showOnce}>
      {children}
      {shown && (
        <SecretDialog
          key={shown.text}
          secret={shown}
          onDone={() => setWaiting((all) => all.slice(1))}
        />
      )}
    </ShowOnceContext>
  );
}
