import type { Rule, RuleKind } from "../edition";

const STAGES: Record<RuleKind, number> = {
  reject: 0,
  duplicate: 0,
  validation: 1,
  exception: 2,
  aggregate: 3,
};

/** The state continues a decade with letters and then signs: 29, 2A, 2Z, 2#, 30. */
const CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ#$";

function placeOf(number: string): number {
  return [...number].reduce(
    (place, each) => place * CHARACTERS.length + CHARACTERS.indexOf(each),
    0,
  );
}

/** The order of the state's manuals, with our own rules after the state's at each stage. */
export function compareRules(a: Rule, b: Rule): number {
  return (
    STAGES[a.kind] - STAGES[b.kind] ||
    Number(a.local) - Number(b.local) ||
    placeOf(a.number) - placeOf(b.number)
  );
}
