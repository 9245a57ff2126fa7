import type { Edition, FindingKind, Rule, RuleKind } from "./edition";
import { describeValue } from "./records/field-text";
import { findField } from "./records/record-image";
import { isReturnedRule, returnedRule } from "./rules/returned-rule";
import { listOf } from "./rules/wording";

/** A broken rule. Its wording is derived from the record, so it is small and holds no identifier. */
export interface Finding<Kind extends FindingKind = RuleKind> {
  rule: string;
  kind: Kind;
  /** The fields that decided it, the likeliest culprit first. */
  fields: string[];
  detail?: string;
}

/** It is in the work queue and on its record, and in no rate, report or nulling. */
export type ReturnedFinding = Finding<"returned">;

export interface ExplainedFinding<Kind extends FindingKind = RuleKind> extends Finding<Kind> {
  title: string;
  message: string;
  remedy: string;
}

export const LAYOUT_RULE: Rule = {
  number: "layout",
  kind: "reject",
  title: "Record does not fit the layout",
  message: "Every value must stand in its own positions.",
  remedy: "Correct the record so that it follows the layout, or discard it if it is not a record.",
  local: true,
};

export const CORRECTION_KEPT_RULE: Rule = {
  number: "kept",
  kind: "reject",
  title: "On-line correction kept",
  message: "This record would have undone an on-line correction, and the correction is being kept.",
  remedy: "Make the same correction in the district's own system.",
  local: true,
};

export const CORRECTION_KEPT: Finding = {
  rule: CORRECTION_KEPT_RULE.number,
  kind: "reject",
  fields: [],
};

export const RULES_CHANGED_RULE: Rule = {
  number: "review",
  kind: "reject",
  title: "Update waiting since the rules changed",
  message: "No rule rejects this update any longer, but the stored record may be newer than it is.",
  remedy: "Save it to apply it, or discard it.",
  local: true,
};

export const NULLED_ALONG_RULE: Rule = {
  number: "other",
  kind: "validation",
  title: "Error on another of the person's records",
  message: "That rule nulls this record too.",
  remedy: "Correct the other record. This one needs no change.",
  local: true,
};

export const OWN_RULES = [NULLED_ALONG_RULE, LAYOUT_RULE, CORRECTION_KEPT_RULE, RULES_CHANGED_RULE];

const MOST_VALUES_QUOTED = 6;
/** More fields than this in a row with one value, such as blank slots, are told once. */
const MOST_ALIKE_QUOTED = 3;

export function findRule(edition: Edition, number: string): Rule | undefined {
  if (isReturnedRule(number)) return returnedRule(edition, number);
  const hasNumber = (rule: Rule): boolean => rule.number === number;
  return edition.rules.find(hasNumber) ?? OWN_RULES.find(hasNumber);
}

function valuesSent(edition: Edition, fieldIds: readonly string[], image: string): string {
  const runs: { value: string; names: string[] }[] = [];
  for (const field of fieldIds.flatMap((id) => findField(edition, id) ?? [])) {
    const value = describeValue(image, field);
    const run = runs.at(-1);
    if (run?.value === value) run.names.push(field.name);
    else runs.push({ value, names: [field.name] });
  }
  const clauses = runs.flatMap(({ value, names }) =>
    names.length > MOST_ALIKE_QUOTED
      ? `${names[0]} is ${value} (as are ${names.length - 1} more fields)`
      : names.map((name) => `${name} is ${value}`),
  );
  if (clauses.length === 0) return "";
  const rest = clauses.length > MOST_VALUES_QUOTED ? ", among others" : "";
  return `${listOf(clauses.slice(0, MOST_VALUES_QUOTED), "and")}${rest}.`;
}

/** The detail of a duplicate's finding, once the record that it gave way to has gone. */
export const TWIN_GONE =
  "The record that had the same key has gone, so this one is not loaded yet.";

/** Where the rule's own words would mislead. */
function ownWording({
  rule,
  fields,
  detail,
}: Finding<FindingKind>): Omit<ExplainedFinding, keyof Finding> | undefined {
  if (detail === TWIN_GONE) {
    const remedy = "Save it to load it. Until then the survey has no record with this key.";
    return { title: "No longer a duplicate", message: detail, remedy };
  }
  // Only a spreadsheet's row names fields, and they hold no more than a filling.
  if (rule !== LAYOUT_RULE.number || fields.length === 0 || !detail) return undefined;
  const remedy = "Type a value that fits in each field named.";
  return { title: "Value does not fit its field", message: detail, remedy };
}

/** Words a finding: the values sent, then what would be right. */
export function explain<Kind extends FindingKind>(
  edition: Edition,
  finding: Finding<Kind>,
  image: string,
): ExplainedFinding<Kind> {
  const own = ownWording(finding);
  if (own) return { ...finding, ...own };
  const rule = findRule(edition, finding.rule);
  const sentences = [valuesSent(edition, finding.fields, image), finding.detail, rule?.message];
  return {
    ...finding,
    title: rule?.title ?? `Rule ${finding.rule}`,
    message: sentences.filter(Boolean).join(" "),
    remedy: rule?.remedy ?? "This rule is no longer in force.",
  };
}
