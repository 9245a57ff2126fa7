"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
import { useActor } from "@/components/data/actor";
import { authRequest, restartAt } from "@/components/data/auth";
import { refresh } from "@/components/data/refresh";
import { useOperation } from "@/components/data/use-operation";
import { SignIn } from "@/components/shared/credentials/sign-in";
import { Notice } from "@/components/ui/notice";
import { ApiError } from "@/lib/api/client";
import { getCaller } from "@/lib/api/operations/administration";
import { ALL_BUT_FORMATS } from "@/lib/domain/topics";

const CHECK_EVERY_MS = 15_000;
const REPORT_EVERY_MS = 30_000;
const SIGNS_OF_A_PERSON = ["keydown", "pointerdown", "wheel"] as const;

function isSignedOut(error: unknown): boolean {
  return error instanceof ApiError && error.failure.code === "signed-out";
}

/** Tells the server that someone is at the page. Its own requests for data do not count. */
function useActivityReports(): void {
  useEffect(() => {
    let last = 0;
    const report = (): void => {
      if (Date.now() - last < REPORT_EVERY_MS) return;
      last = Date.now();
      // If the session has ended, the next check finds that out.
      authRequest("activity").catch(() => undefined);
    };
    const listening = new AbortController();
    for (const event of SIGNS_OF_A_PERSON)
      window.addEventListener(event, report, {
        capture: true,
        passive: true,
        signal: listening.signal,
      });
    return () => listening.abort();
  }, []);
}

/** When the session ends, covers the page and asks again. What was typed stays, under the cover. */
export function SessionKeeper(): ReactNode {
  const client = useQueryClient();
  const { id } = useActor();
  const {
    data: caller,
    error,
    refetch,
  } = useOperation(
    getCaller,
    {},
    { refetchInterval: CHECK_EVERY_MS, refetchIntervalInBackground: true },
  );
  const isSomeoneElse = caller !== undefined && caller.id !== id;
  // A query that has never had data forgets its error while it asks again.
  const [isLocked, setLocked] = useState(false);
  const hasEnded = error || caller ? isSignedOut(error) || isSomeoneElse : isLocked;
  if (hasEnded !== isLocked) setLocked(hasEnded);
  useActivityReports();

  useEffect(() => {
    if (isSomeoneElse) restartAt("/");
  }, [isSomeoneElse]);
  useEffect(() => {
    if (isLocked) return () => void refresh(client, { topics: ALL_BUT_FORMATS });
    const check = (event: { type: string; action?: { type: string; error?: unknown } }): void => {
      if (event.action?.type === "error" && isSignedOut(event.action.error))
        void refetch({ cancelRefetch: false });
    };
    const stops = [
      client.getQueryCache().subscribe(check),
      client.getMutationCache().subscribe(check),
    ];
    return () => stops.forEach((stop) => stop());
  }, [client, isLocked, refetch]);

  return (
    <ModalOverlay
      isOpen={isLocked}
      isKeyboardDismissDisabled
      className="fixed inset-0 z-60 overflow-y-auto bg-wash px-4 py-[12vh]"
    >
      <Modal className="mx-auto max-w-sm">
        <Dialog aria-label="Sign in again" className="flex flex-col gap-4 outline-none">
          <Notice>
            Your session has ended. Sign in again, and what you had typed will still be here.
          </Notice>
          <SignIn onDone={() => void refetch()}>
            <a href="/sign-in" target="_blank" className="link self-center text-[13px]">
              Sign in another way, in a new tab
            </a>
          </SignIn>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
