import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { useToast } from "@/components/ui/toast";

/** By form. In memory only, since what was typed may be an identifier. */
const unsaved = new Map<string, { state: unknown; subject: string; address: string }>();

/** What a form last gave to `useKeptForm`, if it was left unsaved. */
export function leftIn(form: string): unknown {
  return unsaved.get(form)?.state;
}

/**
 * A link, a shortcut or the Back button leaves a form without asking. This keeps its state for the
 * return, and says so. The state must include what the form was filled from, or a change made
 * meanwhile would be overwritten; it is undefined while nothing is unsaved, and otherwise the same
 * object until it changes. Gives the function that lets it go, once it is saved or given up.
 */
export function useKeptForm(form: string, state: object | undefined, subject: string): () => void {
  const router = useRouter();
  const toast = useToast();

  useEffect(() => {
    if (!state) return void unsaved.delete(form);
    unsaved.set(form, { state, subject, address: location.pathname + location.search });
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [form, state, subject]);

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
