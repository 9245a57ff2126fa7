import { useState } from "react";
import { useCycle, useSurvey } from "@/components/data/survey";
import { useAction } from "@/components/data/use-operation";
import { useToast } from "@/components/ui/toast";
import { ApiError } from "@/lib/api/client";
import { keepSource, restoreOurs } from "@/lib/api/operations/clashes";
import type { Candidate, OpenClash } from "@/lib/domain/extracts/clash";
import { counted } from "@/lib/engine/rules/wording";
import { useChangeToast, useUndo } from "../changes/change-toast";

export function useKeepSource(): (clashes: readonly OpenClash[]) => Promise<void> {
  const { survey } = useSurvey();
  const { mutateAsync } = useAction(keepSource);
  const [toast, undo] = [useToast(), useUndo()];
  return async (clashes) => {
    const { change } = await mutateAsync({ survey, clashes: clashes.map(({ id }) => id) });
    const name = clashes.length === 1 ? clashes[0]?.name : undefined;
    toast({
      title: `Kept the source's for ${name ?? counted(clashes.length, "record")}`,
      action: { label: "Undo", run: () => void undo(change) },
    });
  };
}

type Side = "source" | "ours";

export interface Settling {
  keep: () => void;
  restore: (candidate?: Candidate) => void;
}

/** The ways to settle a clash. Undefined while corrections are closed. */
export function useSettle(clash: OpenClash, onSettled: (side: Side) => void): Settling | undefined {
  const { survey } = useSurvey();
  const isOpen = useCycle()?.onlineRefusal === null;
  const keep = useKeepSource();
  const { mutateAsync } = useAction(restoreOurs);
  const [toast, announce] = [useToast(), useChangeToast()];
  const [isBusy, setBusy] = useState(false);

  const attempt = (side: Side, settle: () => Promise<void>): void => {
    if (isBusy) return;
    // It stays busy once settled, until the list has been fetched without it.
    setBusy(true);
    settle().then(
      () => onSettled(side),
      (error: unknown) => {
        setBusy(false);
        // The error goes in a toast, since a clash that someone else settled is about to leave the screen.
        const findings = error instanceof ApiError ? error.failure.findings : [];
        toast({
          tone: "bad",
          title: error instanceof Error ? error.message : String(error),
          body: findings?.map(({ message }) => message).join(" "),
        });
      },
    );
  };
  const restore = async (candidate?: Candidate): Promise<void> => {
    const { version, name } = candidate ?? clash;
    const change = await mutateAsync({
      survey,
      clash: clash.id,
      candidate: candidate?.record,
      version,
    });
    announce(`Used ours for ${name ?? "the record"}`, change);
  };
  if (!isOpen) return undefined;
  return {
    keep: () => attempt("source", () => keep([clash])),
    restore: (candidate) => attempt("ours", () => restore(candidate)),
  };
}
