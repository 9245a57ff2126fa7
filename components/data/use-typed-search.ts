import { useEffect, useState } from "react";

/** What is typed can name a person, so unlike the format and school it stays out of the address. */
export interface Typed {
  text: string;
  birthDate: string;
  sex: string;
  key: Record<string, string>;
}

export const NOTHING_TYPED: Typed = { text: "", birthDate: "", sex: "", key: {} };

const PAUSE_MS = 150;

/** Kept in memory, so that coming back from a record finds the search as it was left. */
let lastSearch: { place: string; typed: Typed } | undefined;
const showing = new Set<(typed: Typed) => void>();

/** Types into a search from elsewhere, whether it is on screen or about to be opened. */
export function presetSearch(place: string, text: string): void {
  lastSearch = { place, typed: { ...NOTHING_TYPED, text } };
  for (const show of showing) show(lastSearch.typed);
}

export function isAnythingTyped({ key, ...rest }: Typed): boolean {
  return [...Object.values(rest), ...Object.values(key)].some((value) => value.trim() !== "");
}

interface TypedSearch {
  typed: Typed;
  /** The same, once typing has paused. */
  settled: Typed;
  setTyped: (typed: Typed) => void;
}

export function useTypedSearch(place: string): TypedSearch {
  const [typed, setTyped] = useState(() =>
    lastSearch?.place === place ? lastSearch.typed : NOTHING_TYPED,
  );
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    lastSearch = { place, typed };
    const timer = setTimeout(() => setSettled(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [place, typed]);
  useEffect(() => {
    showing.add(setTyped);
    return () => void showing.delete(setTyped);
  }, []);
  return { typed, settled, setTyped };
}
