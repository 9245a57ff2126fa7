"use client";

import type { ReactNode } from "react";
import { useOperation } from "@/components/data/use-operation";
import { Notice } from "@/components/ui/notice";
import { ApiError } from "@/lib/api/client";
import { listMessages } from "@/lib/api/operations/administration";
import { EditionNote } from "./edition-note";
import { useActivity, type Revisions } from "./use-activity";

const MESSAGES_EVERY_MS = 60_000;

/** What everyone on any page should know: messages, work in progress, and a lost connection. */
export function Banners({
  survey,
  revisions,
}: {
  survey: string | undefined;
  revisions: Revisions;
}): ReactNode {
  const messages = useOperation(listMessages, {}, { refetchInterval: MESSAGES_EVERY_MS });
  const { data: working, error } = useActivity(survey, revisions);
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
