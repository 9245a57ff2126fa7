import type { Nulling } from "../declarations";
import type { Edition, FindingKind } from "../edition";
import { findRule, type Finding } from "../finding";
import { findField } from "../records/record-image";

const CONSEQUENCES: Record<FindingKind, string> = {
  reject: "The record is left out of the survey until it is corrected.",
  duplicate: "This record is left out of the survey. The other one counts.",
  validation: "The record is loaded, but stays on the validation report.",
  aggregate: "No record is rejected, but the school stays on the validation report.",
  exception: "The record is loaded. This may be right, but should be looked into.",
  returned:
    "This error stays in the queue until the record is changed or sent again, or a later answer clears it.",
};

/** "FTE on this record". */
export function describeNulled(
  edition: Edition,
  { field, across, format }: Nulling,
  article = "this",
): string {
  // Another format's pack is not at hand, and only its FTE, program and grade can be nulled from here.
  if (format)
    return `the funding of all of ${article} person's ${format.replaceAll("-", " ")} records`;
  const where = across === "person" ? `all of ${article} person's records` : `${article} record`;
  return `${findField(edition, field)?.name ?? field} on ${where}`;
}

/** What happens if a finding is left as it is. */
export function consequenceOf(
  edition: Edition,
  { rule, kind }: Pick<Finding<FindingKind>, "rule" | "kind">,
): string {
  if (kind === "aggregate" && findRule(edition, rule)?.anySchool)
    return "No record is rejected, but the district stays on the validation report.";
  const nulls = kind === "validation" ? findRule(edition, rule)?.nulls : undefined;
  if (!nulls) return CONSEQUENCES[kind];
  return `Unless this is corrected, the state nulls ${describeNulled(edition, nulls)} when the cycle closes.`;
}
