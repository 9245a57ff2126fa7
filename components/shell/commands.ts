import { foldName } from "@/lib/engine/records/record-identity";

export interface Command {
  title: string;
  path: string;
  codes?: readonly string[];
  words?: string;
  /** The number of the rule that it opens. */
  rule?: string;
  /** What to look for on the search page that it opens. */
  search?: string;
}

const MOST_SHOWN = 12;
const RULE_NUMBER = /\bRULE\s*#?(\S*\d\S*)/;

/** Splits "payroll rule 10" into the rule's number and the other words. */
export function readTyped(typed: string): { rule: string | undefined; terms: string[] } {
  const folded = foldName(typed);
  return {
    rule: RULE_NUMBER.exec(folded)?.[1]?.replace(/[:,]$/, ""),
    terms: folded.replace(RULE_NUMBER, "").match(/\S+/g) ?? [],
  };
}

export function hasEvery(text: string, terms: readonly string[]): boolean {
  const folded = foldName(text);
  return terms.every((term) => folded.includes(term));
}

/** The best first. "Rule 10" is that rule alone, and not one that has a 10 in its number or title. */
export function matching(commands: readonly Command[], typed: string): Command[] {
  const { rule, terms } = readTyped(typed);
  const candidates = rule ? commands.filter((each) => each.rule === rule) : commands;
  const byTitle = candidates.filter(({ title }) => hasEvery(title, terms));
  // What a place is called, before the colon, counts for more than what is said of it.
  const byName = byTitle.filter(({ title }) => hasEvery(title.replace(/:.*/, ""), terms));
  const ranked = [
    ...candidates.filter(({ codes }) => codes?.includes(terms.join(" "))),
    ...[...byName, ...byTitle].filter((each) => terms.includes(each.rule ?? "")),
    ...byName,
    ...byTitle,
    ...candidates.filter(({ title, words = "" }) => hasEvery(`${title} ${words}`, terms)),
  ];
  return ranked
    .filter(({ path }, index) => ranked.findIndex((other) => other.path === path) === index)
    .slice(0, MOST_SHOWN);
}
