import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { useToast } from "@/components/ui/toast";
import type { Typing, Typed } from "./use-typing";

/** By form. In memory only, since what was typed may be an identifier. */
const unsaved = new Map<string, { typed: Typed; subject: string; address: string }>();

export function typingLeftIn(form: string): Typed | undefined {
  return unsaved.get(form)?.typed;
}

/**
 * A link, a shortcut or the Back button leaves a form without asking. This keeps what was typed for
 * the return, and says so. Gives the function that lets it go, once it is saved or given up.
 */
export function useKeptTyping(
  form: string,
  { typed, isDirty }: Typing,
  subject: string,
): () => void {
  const router = useRouter();
  const toast = useToast();

  useEffect(() => {
    if (isDirty)
      unsaved.set(form, { typed, subject, address: location.pathname + location.search });
    else unsaved.delete(form);
  }, [form, typed, subject, isDirty]);

  useEffect(
    () => () => {
      const left = unsaved.get(form);
      if (!left) return;
      toast({
        tone: "warn",
        title: `${left.subject} is not saved`,
        body: "What you typed is kept until you close or reload this tab.",
        action: { label: "Go back", run: () => router.push(left.address) },
      });
    },
    [form, router, toast],
  );

  return () => unsaved.delete(form);
}
