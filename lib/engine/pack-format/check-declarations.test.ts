import { expect, test } from "vitest";
import { packFaults } from "@/lib/catalog/validate-packs";
import { PEOPLE, smallCatalog } from "@/test/support/small-packs";

const FTE = "fields: {days: {name: FTE, at: 32-34, type: number, decimals: 4}}";
const FUNDING = "funding: {fte: days, program: badge, grade: grade}";
const CLASSES = "group: [school, grade]\nrelations: {class: {format: people, by: group}}";
const schedule = (rest: string) => `${CLASSES}\nschedule: {of: student, ${rest}}`;
const rule = (rest: string) => `rules: [{rule: 5, codes: grade, ${rest}}]`;

function catalogWith(yaml: string) {
  return smallCatalog({
    "area/people/0304.yaml": PEOPLE,
    "area/people/0708.yaml": `source: Later.\nextends: 0304\n${yaml}`,
  });
}

test.each([
  ["funding: {fte: days, program: gone, grade: grade}", '"gone" is used under funding'],
  [FUNDING, "fte must be a number with 4 decimals."],
  [`${FTE}\n${FUNDING}\nkey: [district]`, "needs a person, whose fields are in its key."],
  [schedule("roster: class, course: grade, shows: [gone]"), '"gone" is used under schedule'],
  [schedule("roster: jobs, course: grade"), "a roster that is a relation by group."],
  [schedule("roster: class, course: badge"), "course must be one of the group's fields."],
  [schedule("roster: class, course: grade, titles: [gone]"), "is not under tables."],
  [rule("nulls: {field: days}"), "Rule 5 has nulls, which is for a validation."],
  [rule("kind: validation, nulls: {field: days, across: person}"), "which needs funding."],
  [rule("kind: validation, nulls: {field: fte, format: jobs}"), "it can only across: person."],
])("%s is a fault", (yaml, message) => {
  expect(() => catalogWith(yaml).pack("people", "0708")).toThrow(message);
});

test("so is nulling a field of a format that has no funding", () => {
  const catalog = catalogWith(
    rule("kind: validation, nulls: {field: fte, format: jobs, across: person}"),
  );
  expect(packFaults(catalog).map(({ cause }) => cause)).toContain(
    'Rule 5 nulls "fte", which is not under the funding of jobs.',
  );
});
