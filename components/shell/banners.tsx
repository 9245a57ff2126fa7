"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, type ReactNode } from "react";
import { refreshAll, useOperation } from "@/components/data/use-operation";
import { Notice } from "@/components/ui/notice";
import { ApiError } from "@/lib/api/client";
import { listMessages } from "@/lib/api/operations/administration";
import { getActivity } from "@/lib/api/operations/surveys";
import { EditionNote } from "./edition-note";

const ACTIVITY_EVERY_MS = 2000;
const MESSAGES_EVERY_MS = 60_000;

/** Watches the survey on screen, so that other people's changes show without a reload. */
function useActivity(survey: string | undefined): { working?: string | null; error: Error | null } {
  const client = useQueryClient();
  const { data, error } = useOperation(
    getActivity,
    { survey: survey ?? "" },
    { enabled: survey !== undefined, refetchInterval: ACTIVITY_EVERY_MS },
  );
  const seen = useRef<number>(undefined);
  const revision = data?.revision;
  useEffect(() => {
    if (seen.current !== undefined && revision !== undefined && seen.current !== revision)
      void refreshAll(client);
    seen.current = revision;
  }, [client, revision]);
  return { working: data?.working, error };
}

/** What everyone on any page should know: messages, work in progress, and a lost connection. */
export function Banners({ survey }: { survey: string | undefined }): ReactNode {
  const messages = useOperation(listMessages, {}, { refetchInterval: MESSAGES_EVERY_MS });
  const { working, error } = useActivity(survey);
  const trouble = [error, messages.error].find((each) => each instanceof ApiError)?.failure.code;
  return (
    <div className="mx-auto flex w-full max-w-[1720px] flex-col gap-2 px-4 pt-4 empty:hidden md:px-6">
      {trouble === "unreachable" && (
        <Notice tone="warn">The server is not answering. What you see may be out of date.</Notice>
      )}
      {working && (
        <Notice tone="plain">{working}. Saves to this survey wait until that has finished.</Notice>
      )}
      <EditionNote />
      {messages.data?.map(({ id, text, postedBy }) => (
        <Notice key={id}>
          {text} <span className="text-muted">({postedBy})</span>
        </Notice>
      ))}
    </div>
  );
}
