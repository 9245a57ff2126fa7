import { useParams } from "next/navigation";
import { useEffect, useSyncExternalStore } from "react";

export const fieldAnchor = (id: string): string => `field-${id}`;
export const ruleAnchor = (number: string): string => `rule-${number}`;

function subscribe(notify: () => void): () => void {
  window.addEventListener("hashchange", notify);
  return () => window.removeEventListener("hashchange", notify);
}

function readAnchor(): string {
  // Unlike decodeURIComponent, this does not throw on a stray percent sign.
  return new URLSearchParams(`anchor=${window.location.hash.slice(1)}`).get("anchor") ?? "";
}

/**
 * The id that the address points to, which is scrolled to and focused. The browser does neither,
 * nor applies `:target`, for an element that is drawn after the page has loaded.
 */
export function useAnchor(): string {
  // The router changes the fragment without a `hashchange`, but does renew the parameters.
  useParams();
  const anchor = useSyncExternalStore(subscribe, readAnchor, () => "");
  useEffect(() => {
    const target = document.getElementById(anchor);
    target?.scrollIntoView();
    target?.focus({ preventScroll: true });
  }, [anchor]);
  return anchor;
}

/** Makes an element one that a link can point to. It stops clear of the filter bar. */
export function anchorProps(
  id: string,
  anchor: string,
): { id: string; tabIndex: number; "aria-current"?: "location"; className: string } {
  return {
    id,
    tabIndex: -1,
    "aria-current": id === anchor ? "location" : undefined,
    className:
      "scroll-mt-32 align-top outline-none aria-[current]:bg-accent-wash aria-[current]:shadow-[inset_3px_0_var(--color-accent)]",
  };
}
