import { inventIdentity } from "../names";
import type { Random, Weighted } from "../random";
import { digits } from "../raw-values";
import type { Ledger } from "./ledger";

type FieldEdit = [format: string, field: string, edit: (value: string, random: Random) => string];

const swap = (one: string, other: string) => (value: string) =>
  value === one ? other : value === other ? one : value;

/** Everyday changes that break no rule. */
const FIELD_EDITS: Weighted<FieldEdit> = [
  [6, ["student-demographic", "lunchStatus", swap("0", "D")]],
  [3, ["student-demographic", "middleName", (_, random) => inventIdentity(random, 0.5).middleName]],
  [3, ["federal-state-indicator", "militaryFamily", swap("N", "Y")]],
  [1, ["teacher-course", "qualification", swap("O", "I")]],
  [1, ["staff-demographic", "mentalHealth", swap("N", "Y")]],
  [
    1,
    ["staff-payroll", "zip", (zip, random) => zip.slice(0, 5) + digits(random.between(1, 9999), 4)],
  ],
];

/** Changes one field of someone's record. Gives the number of lines that it made differ. */
export function editField(random: Random, ledgers: readonly Ledger[]): number {
  const [format, field, edit] = random.weighted(FIELD_EDITS);
  const ledger = ledgers.find((each) => each.format === format);
  if (!ledger) return 0;
  const holding = random.pick(ledger.holdings);
  const [line] = holding.sound;
  return line ? ledger.set(holding, { [field]: edit(ledger.read(line, field), random) }) : 0;
}
