import { useMemo } from "react";
import { leftIn, useKeptForm } from "@/components/shared/editing/use-kept-form";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Typed, Typing } from "./use-typing";

interface KeptTyping {
  typed: Typed;
  /** The version that it was typed over. A new record has none. */
  base?: RecordDetail;
}

export function typingLeftIn(form: string): KeptTyping | undefined {
  return leftIn(form) as KeptTyping | undefined;
}

/** Keeps what was typed over a record when its page is left. Gives the function that lets it go. */
export function useKeptTyping(
  form: string,
  { typed, isDirty }: Typing,
  subject: string,
  base?: RecordDetail,
): () => void {
  const kept = useMemo(() => (isDirty ? { typed, base } : undefined), [isDirty, typed, base]);
  return useKeptForm(form, kept, subject);
}
