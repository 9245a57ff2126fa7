import type { Rule } from "@/lib/engine/edition";
import { foldName } from "@/lib/engine/records/record-identity";

/** The items in whose texts every word of the filter is found, whatever its case and accents. */
export function matching<Item>(
  items: readonly Item[],
  filter: string,
  textsOf: (item: Item) => readonly (string | undefined)[],
): Item[] {
  const words = foldName(filter).split(/\s+/);
  return items.filter((item) => {
    const text = foldName(textsOf(item).join(" "));
    return words.every((word) => text.includes(word));
  });
}

function textsOfRule({
  number,
  title,
  message,
  remedy,
  note,
  when,
  require,
}: Rule): (string | undefined)[] {
  return [`rule ${number}`, title, message, remedy, note, when, require];
}

/** A rule's number, typed alone, finds that rule and not every one that mentions the number. */
export function rulesMatching(rules: readonly Rule[], filter: string): Rule[] {
  const typed = filter
    .trim()
    .replace(/^rule\s+/i, "")
    .toUpperCase();
  const numbered = rules.filter(({ number }) => number === typed);
  return numbered.length > 0 ? numbered : matching(rules, filter, textsOfRule);
}
