import { describeValues, DISPUTE_NAMES, type RuleDispute } from "@/lib/domain/state/rule-dispute";
import type { Field } from "@/lib/engine/edition";
import { isConcealed } from "@/lib/engine/records/masking";
import { findField, leafIds, readText, widthOf } from "@/lib/engine/records/record-image";
import type { CompiledRule } from "@/lib/engine/rules/compile-rule";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { returnedRule, returnedRuleId, UNNUMBERED } from "@/lib/engine/rules/returned-rule";
import { recordsWithKey } from "@/lib/store/records/records";
import { fieldsCited } from "@/lib/store/state/cited-rules";
import { identify } from "../history/past-images";
import type { SurveyView } from "../survey-view";
import { disputedRecords, type DisputedRecord } from "./disputed-records";

const MOST_EXAMPLES = 3;
const MOST_VALUES = 5;
const MOST_FIELDS = 4;
/** A course number fits, and a date or a person's number that has strayed into a field does not. */
const WIDEST_CODE = 7;

interface Tally {
  first: DisputedRecord;
  keys: Set<string>;
  examples: DisputedRecord[];
  values: Map<Field, Map<string, number>>;
}

function idOf({ rule }: DisputedRecord): string {
  return rule === undefined ? UNNUMBERED : returnedRuleId(rule);
}

/** The fields whose values may leave the district: listed codes, and parts of the key such as a course. */
function codedFields(rules: FormatRules, id: string): Field[] {
  const { edition } = rules;
  const person = leafIds(edition, edition.links.person);
  const key = leafIds(edition, edition.key);
  return fieldsCited(rules, id)
    .flatMap((field) => findField(edition, field) ?? [])
    .filter((field) => (field.codes ?? field.table) !== undefined || key.includes(field.id))
    .filter((field) => widthOf(field) <= WIDEST_CODE)
    .filter((field) => !isConcealed(field) && !person.includes(field.id))
    .slice(0, MOST_FIELDS);
}

function tallies(view: SurveyView): Tally[] {
  const byRule = new Map<string, Tally>();
  for (const each of disputedRecords(view)) {
    const name = [each.format, idOf(each), each.kind].join(" ");
    let tally = byRule.get(name);
    if (!tally) {
      const fields = codedFields(view.rules.of(each.format), idOf(each));
      const values = new Map(fields.map((field) => [field, new Map<string, number>()]));
      byRule.set(name, (tally = { first: each, keys: new Set(), examples: [], values }));
    }
    if (tally.keys.has(each.key)) continue;
    tally.keys.add(each.key);
    if (tally.examples.length < MOST_EXAMPLES) tally.examples.push(each);
    for (const [field, counts] of tally.values) {
      const value = readText(each.image, field);
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  }
  return [...byRule.values()].sort((a, b) => b.keys.size - a.keys.size);
}

function remarksOn({ rule, kind }: DisputedRecord, ours: CompiledRule | undefined): string[] {
  if (!ours) return rule === undefined ? [] : ["Not checked here: our edition has no such rule."];
  const { notChecked, provisional, relations } = ours;
  const rejects = ["reject", "duplicate"].includes(ours.rule.kind);
  return [
    notChecked &&
      `${notChecked.partly ? "Checked in part" : "Not checked"} here. ${notChecked.reason}`,
    provisional,
    ours.rule.local && "This is a local rule, not one of the state's.",
    kind === "state-rejects" && !rejects && "Here this rule rejects no record.",
    relations.length > 0 && "It reads other records, and the state's may not have been ours.",
  ].filter((remark) => typeof remark === "string");
}

function exampleOf(
  view: SurveyView,
  { format, key, image }: DisputedRecord,
): RuleDispute["examples"][number] {
  const record = recordsWithKey(view.survey, format, key).find((each) => view.sees(each));
  const whose = identify(view, view.rules.edition(format), { image, isMisfit: false });
  return { ...whose, record: record?.id ?? null };
}

/** The rules on which the state and we disagree, the commonest first. */
export function ruleDisputes(view: SurveyView): RuleDispute[] {
  return tallies(view).map(({ first, keys, examples, values }) => {
    const { format, rule, kind } = first;
    const { edition, compiled } = view.rules.of(format);
    const ours = compiled.find((each) => each.rule.number === rule);
    return {
      format,
      kind,
      formatName: edition.format.name,
      edition: edition.year,
      rule: rule ?? null,
      title: returnedRule(edition, idOf(first)).title,
      isLacking: rule !== undefined && !ours,
      records: keys.size,
      remarks: remarksOn(first, ours),
      values: [...values].map(([field, counts]) => ({
        field: field.name,
        commonest: Array.from(counts, ([value, records]) => ({ value, records }))
          .sort((a, b) => b.records - a.records || a.value.localeCompare(b.value))
          .slice(0, MOST_VALUES),
      })),
      examples: examples.map((each) => exampleOf(view, each)),
    };
  });
}

/** To be passed to whoever keeps the packs, so it has no example and names nobody. */
export function* ruleDisputeRows(view: SurveyView): Generator<string[]> {
  yield [
    "Format",
    "Edition",
    "Rule",
    "Title",
    "Disagreement",
    "Records",
    "Our rule",
    "Remarks",
    "Commonest codes",
  ];
  for (const each of ruleDisputes(view)) {
    const ours = view.rules.edition(each.format).rules.find(({ number }) => number === each.rule);
    yield [
      each.formatName,
      each.edition,
      each.rule ?? "",
      each.title,
      DISPUTE_NAMES[each.kind],
      String(each.records),
      ours?.message ?? "",
      each.remarks.join(" "),
      each.values.map(describeValues).join("; "),
    ];
  }
}
