import { useCallback, useSyncExternalStore } from "react";

type Preference = "confirm-only-keys";

function subscribe(notify: () => void): () => void {
  window.addEventListener("storage", notify);
  return () => window.removeEventListener("storage", notify);
}

/** A small choice that this browser remembers. */
export function usePreference(name: Preference): [string | null, (value: string) => void] {
  const key = `editcycle.${name}`;
  const value = useSyncExternalStore(
    subscribe,
    () => localStorage.getItem(key),
    () => null,
  );
  const setValue = useCallback(
    (next: string) => {
      localStorage.setItem(key, next);
      // The browser tells only other tabs.
      window.dispatchEvent(new StorageEvent("storage"));
    },
    [key],
  );
  return [value, setValue];
}
