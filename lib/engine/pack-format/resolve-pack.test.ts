import { describe, expect, test } from "vitest";
import { PEOPLE, people, rulesYaml, smallCatalog } from "@/test/support/small-packs";

const COMMON = `
fields: {room: {name: Room, type: digits, help: From the common file.}}
define: {isLong: days > 100}
rules:
  some-days: {title: Days, require: days > 0, message: Use some., remedy: Count them.}
`;
const BASE_RULES = ["1", "2", "30"].map((rule) => ({ rule, require: "days > 0", note: "Old." }));

/** The 2007-08 edition of People, which extends 2003-04. */
function heir(yaml, files = {}) {
  return smallCatalog({
    "common/shared.yaml": COMMON,
    "area/people/0304.yaml": PEOPLE + rulesYaml(BASE_RULES),
    "area/people/0708.yaml": `source: Later.\nextends: 0304\ncommon: [shared]\n${yaml}`,
    ...files,
  }).pack("people", "0708");
}

const ids = ({ edition }) => edition.fields.map(({ id }) => id);
const numbers = ({ edition }) => edition.rules.map(({ number }) => number);
const ruleOf = (yaml) => heir(`rules: [{rule: 5, ${yaml}}]`).edition.rules[2];

test("a repeating group becomes numbered fields, slot after slot", () => {
  const slots = people.fields.filter(({ id }) => /\d$/.test(id));
  expect(slots.map(({ name, start, end }) => `${name} ${start + 1}-${end}`)).toEqual([
    ...["Fund 1 49-49", "Share 1 50-52", "Fund 2 53-53"],
    ...["Share 2 54-56", "Fund 3 57-57", "Share 3 58-60"],
  ]);
});

test("what a rule gives holds in each example that does not say otherwise", () => {
  const { examples } = heir(`rules:
  - rule: 5
    use: some-days
    given: {survey: 5, district: 04, related: {a: [{days: 001}], b: [{days: 002}]}}
    passes: [{}]
    fails: [{given: {survey: 3, related: {b: []}}}]`);
  const { passes, fails } = examples.get("5");
  const a = [{ days: "001" }];
  expect(passes[0].given).toMatchObject({ survey: "5", related: { a, b: [{ days: "002" }] } });
  expect(fails[0].given).toMatchObject({ survey: "3", district: "04", related: { a, b: [] } });
});

describe("extends", () => {
  test("keeps whatever is not written again", () => {
    const { edition } = heir("");
    expect(edition).toMatchObject({ year: "0708", source: "Later.", length: 64, key: people.key });
    expect(edition.fields).toEqual(people.fields);
    expect(edition.definitions).toMatchObject({ weeks: "days / 5", isLong: "days > 100" });
  });

  test("can rename the format, from its own year on", () => {
    const catalog = smallCatalog({
      "area/people/0708.yaml": "name: Persons\nsource: Later.\nextends: 0304",
      "area/people/0809.yaml": "source: Later still.\nextends: 0708",
    });
    const names = ["0607", "0708", "0809"].map((year) => catalog.edition("people", year).format);
    expect(names.map(({ id, name }) => `${id} ${name}`)).toEqual([
      "people People",
      "people Persons",
      "people Persons",
    ]);
  });

  test("replaces a field or a rule whole, in its place", () => {
    const pack = heir(
      `fields: {grade: {name: Level, at: 31}}\n${rulesYaml([{ rule: "2", require: "pay > 0" }])}`,
    );
    expect(pack.edition.fields[6]).toMatchObject({ name: "Level", codes: undefined });
    expect(pack.edition.rules[1]).toMatchObject({ require: "pay > 0", note: undefined });
  });

  test("deletes fields and rules, and the example's values for them", () => {
    const base = PEOPLE.replace("days: 180}", "days: 180, share2: 040}") + rulesYaml(BASE_RULES);
    const pack = heir("deleted: {fields: [days, funds], rules: [2]}", {
      "area/people/0304.yaml": base,
    });
    expect(ids(pack).slice(6)).toEqual(["grade", "pay", "born", "badge", "transaction"]);
    expect(numbers(pack)).toEqual(["1", "30"]);
    expect(Object.keys(pack.base.record)).toEqual(["district", "survey", "ssn", "school", "grade"]);
  });

  test("deletes a table that it inherits, and no other", () => {
    expect(heir("").edition.tables).toHaveProperty("bands");
    expect(heir("deleted: {tables: [bands]}").edition.tables).not.toHaveProperty("bands");
    expect(() => heir("deleted: {tables: [pets]}")).toThrow("There is no table pets to delete.");
  });

  test("puts a new field last, or after the one that it names", () => {
    const pack = heir(`length: 70
fields:
  last: {name: Last, at: 65}
  second: {name: Second, at: 66, after: first}
  first: {name: First, at: 67, after: funds}`);
    expect(ids(pack).slice(-6)).toEqual([
      "share3",
      "first",
      "second",
      "badge",
      "transaction",
      "last",
    ]);
  });

  test("puts the rules in the state's order", () => {
    const added = [
      { rule: "3", kind: "aggregate" },
      { rule: "4", kind: "exception" },
      { rule: "5", kind: "validation" },
      { rule: "L1", local: true },
      ...["100", "2#", "2B", "2A", "29", "10", "9"].map((rule) => ({ rule })),
    ].map((rule) => ({ ...rule, require: "true" }));
    const pack = heir(rulesYaml([...added, { rule: "23", kind: "duplicate" }]));
    expect(numbers(pack).join(" ")).toBe("1 2 9 10 23 29 2A 2B 2# 30 100 L1 5 4 3");
  });
});

describe("use", () => {
  test("starts from a common field or rule, and what is written beside it overrides", () => {
    const { fields } = heir("fields: {room: {use: room, at: 64, help: Our own.}}").edition;
    expect(fields.at(-1)).toMatchObject({ name: "Room", type: "digits", help: "Our own." });
    expect(ruleOf("use: some-days, message: Use more.")).toMatchObject({
      require: "days > 0",
      message: "Use more.",
      remedy: "Count them.",
    });
  });

  test("a rule marked unchecked drops the condition that it started from", () => {
    expect(ruleOf("use: some-days, unchecked: Needs more.").require).toBeUndefined();
  });
});

test.each([
  ["codes: grade", "known(grade)", "Use A (First), B (Second) or C."],
  ["number: days, max: 180", "valid(days) && days <= 180", "Use a number from 0 to 180."],
  ["number: pay, min: 361", "valid(pay) && pay >= 361", "Use an amount of $3.61 or more."],
  ["kind: duplicate", undefined, "A survey holds only one record for each SSN."],
])("the shorthand %s derives the rest", (yaml, require, message) => {
  expect(ruleOf(yaml)).toMatchObject({ require, message });
});

const summary = (by: string, codes = "0000-9999") =>
  `summary: {title: Pay, ${by}, line: school, amount: pay, parts: [{name: All, codes: ${codes}, side: in}]}`;

test.each([
  ["localLayout: true", "must be local, as the layout is."],
  [summary("by: fund"), '"fund" is used under summary but is not a field.'],
  [summary("by: grade", "9-1"), 'Under summary, All: "9-1" is not a code or a range of codes.'],
  ["fields: {extra: {at: 64}}", "Field extra needs a name and its positions (at)."],
  ["fields: {extra: {name: X, at: 63-64}}", "Fields transaction and extra overlap."],
  ["fields: {extra: {name: X, at: 64-65}}", "Field extra ends beyond the record."],
  [
    "fields: {extra: {name: X, at: 64, type: date}}",
    "Field extra is a date, which takes 8 positions.",
  ],
  ["fields: {extra: {name: X, at: 64-79, type: money}}", "Field extra is too wide for a number"],
  ["fields: {extra: {name: X, at: 64, codes: {AB: X}}}", "a code that is wider than the field."],
  [
    "fields: {extra: {name: X, at: 64, parts: {a: {name: A, at: 2}}}}",
    "The parts of extra do not fit",
  ],
  ["fields: {extra: {name: X, at: 64, after: gone}}", 'Field extra is after "gone"'],
  ["fields: {extra: {name: X, at: 64, after: extra}}", 'Field extra is after "extra"'],
  [
    "fields: {extra: {name: X, at: 64, table: constructor}}",
    "The table of field extra is not under tables.",
  ],
  [
    "fields: {extra: {name: X, at: 64, use: constructor}}",
    'uses "constructor", which no common file has.',
  ],
  ["fields: {today: {name: X, at: 64}}", 'The name "today" is already taken.'],
  ["define: {days: pay}", 'The name "days" is already taken.'],
  ["key: [gone]", '"gone" is used in a key or a relation but is not a field.'],
  [
    "relations: {class: {format: jobs, by: group}}",
    "Relation class is by group, which this format lacks.",
  ],
  [
    "relations: {far: {format: jobs, by: person, via: jobs}}",
    'Relation far goes via "jobs", which must be a direct relation to this format.',
  ],
  ["rules: [{rule: 5, use: some-days, anySchool: true}]", "which is for an aggregate rule."],
  ["deleted: {rules: [8]}", "There is no rule 8 to delete."],
  ["deleted: {fields: [gone]}", "There is no field gone to delete."],
  ["rules: [{rule: 5, use: constructor}]", 'Rule 5 uses "constructor", which no common file has.'],
  ["rules: [{rule: 5, codes: grade}, {rule: 5, codes: grade}]", "Rule 5 is written twice."],
  ["rules: [{rule: 5, codes: gone}]", 'Rule 5 names "gone", which is not a field.'],
  ["rules: [{rule: 5, codes: grade, require: x}]", "Rule 5 has both a shorthand and require."],
  ["rules: [{rule: 5, require: x}]", "Rule 5 needs a title, a message and a remedy."],
  [rulesYaml([{ rule: "5" }]), "Rule 5 needs require, codes or number."],
  [
    "rules: [{rule: 5, codes: grade, nulls: {field: gone}}]",
    'Rule 5 nulls "gone", which is not a field.',
  ],
  [
    "rules: [{rule: 5, codes: grade, keepHighest: days}]",
    "keepHighest, which is for a duplicate rule.",
  ],
  ["rules: [{rule: 5, kind: duplicate, when: days > 0}]", "which goes by the key alone."],
  [
    "rules: [{rule: 5, kind: duplicate}, {rule: 6, kind: duplicate}]",
    "one duplicate rule at most.",
  ],
])("%s is a fault", (yaml, message) => {
  expect(() => heir(yaml)).toThrow(message);
});

test.each([
  [`${PEOPLE}extends: 0708`, "Edition 0708 extends itself."],
  [`${PEOPLE}deleted: {rules: [1]}`, "Only an edition that extends another can have deleted."],
  ["source: Bare.", "An edition needs length, surveys, key and example."],
])("a fault in the edition extended is found too (%#)", (base, message) => {
  expect(() => heir("", { "area/people/0304.yaml": base })).toThrow(message);
});
