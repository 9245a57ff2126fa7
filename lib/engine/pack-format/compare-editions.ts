import type { Edition, Field, Rule, Relation, Span } from "../edition";
import { findElement } from "../records/record-image";

export interface Change {
  aspect: string;
  before: string;
  after: string;
}

export interface Difference {
  of: "record" | "field" | "rule" | "definition";
  id: string;
  name: string;
  how: "added" | "removed" | "changed";
  changes: Change[];
}

interface Described {
  id: string;
  name: string;
  aspects: Record<string, string | undefined>;
}

/** "42" or "43-50": counted from one, with both ends included, as the state's layouts give them. */
export function rangeOf({ start, end }: Span): string {
  return end - start === 1 ? String(end) : `${start + 1}-${end}`;
}

export function describeRelation({ format, by, match, district, survey }: Relation): string {
  return [
    `${format} by ${[by, ...match.map(({ ours }) => ours)].join(", ")}`,
    district && `in the district of ${district}`,
    survey && `in survey ${survey}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function describeRecord(edition: Edition): Described {
  const names = (ids: readonly string[]): string =>
    ids.map((id) => findElement(edition, id)?.name ?? id).join(" · ");
  const relations = Object.entries(edition.relations).map(
    ([name, relation]) => `${name}: ${describeRelation(relation)}`,
  );
  const aspects = {
    Length: String(edition.length),
    Surveys: edition.surveys.join(", "),
    Key: names(edition.key),
    Person: names(edition.links.person),
    Group: names(edition.links.group),
    Relations: relations.join("; "),
    Tables: Object.entries(edition.tables)
      .map(([id, year]) => `${id} (${year})`)
      .join(", "),
  };
  return { id: "record", name: "The record", aspects };
}

function describeField(field: Field): Described {
  const aspects = {
    Name: field.name,
    Positions: rangeOf(field) + (field.provisional ? " (provisional)" : ""),
    Type: field.type + (field.decimals > 0 ? `, ${field.decimals} decimals` : ""),
    Codes: field.codes?.map(({ code, meaning }) => `${code} ${meaning}`.trim()).join(", "),
    Table: field.table,
    Masked: field.sensitive ? "yes" : undefined,
  };
  return { id: field.id, name: field.name, aspects };
}

function describeRule(rule: Rule): Described {
  const aspects = {
    Title: rule.title,
    Kind: rule.kind,
    When: rule.when,
    Require: rule.require,
    "Keep the highest": rule.keepHighest,
    Nulls: rule.nulls && `${rule.nulls.field}, on the ${rule.nulls.across}`,
    Message: rule.message,
    Remedy: rule.remedy,
    "Not checked": rule.unchecked,
  };
  return { id: rule.number, name: rule.title, aspects };
}

function describeDefinitions({ definitions }: Edition): Described[] {
  return Object.entries(definitions).map(([id, Expression]) => ({
    id,
    name: id,
    aspects: { Expression },
  }));
}

function differences(of: Difference["of"], earlier: Described[], later: Described[]): Difference[] {
  const byId = (list: Described[]): Map<string, Described> =>
    new Map(list.map((each) => [each.id, each]));
  const [was, is] = [byId(earlier), byId(later)];
  const spaced = (text = ""): string => text.replace(/\s+/g, " ");
  return [...byId([...later, ...earlier]).values()].flatMap(({ id, name, aspects }) => {
    const [before, after] = [was.get(id), is.get(id)];
    const changes = Object.keys(aspects)
      .map((aspect) => ({
        aspect,
        before: spaced(before?.aspects[aspect]),
        after: spaced(after?.aspects[aspect]),
      }))
      .filter((change) => change.before !== change.after);
    const how = !before ? "added" : after ? "changed" : "removed";
    return changes.length > 0 ? { of, id, name: after?.name ?? name, how, changes } : [];
  });
}

/** What differs between two editions of a format, apart from help and notes. */
export function compareEditions(before: Edition, after: Edition): Difference[] {
  return [
    ...differences("record", [describeRecord(before)], [describeRecord(after)]),
    ...differences("field", before.fields.map(describeField), after.fields.map(describeField)),
    ...differences("rule", before.rules.map(describeRule), after.rules.map(describeRule)),
    ...differences("definition", describeDefinitions(before), describeDefinitions(after)),
  ];
}
