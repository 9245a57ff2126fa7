import { expect, test } from "vitest";
import {
  job,
  PEOPLE,
  person,
  recordsOf,
  rulesYaml,
  smallCatalog,
  surveyOf,
  surveyWithRules,
} from "@/test/support/small-packs";
import { FormatRules, INITIAL_ADD } from "./rules/format-rules";

test.each([
  [true, undefined],
  [false, "Needs a confirmed position for Badge."],
])("a key with a provisional field finds duplicates if given by name (%s)", (byName, reason) => {
  const keyed = PEOPLE.replace("key: [district, ssn, survey, year]", "key: [ssn, badge]");
  const catalog = smallCatalog({
    "area/people/0304.yaml": keyed + rulesYaml([{ rule: "9", kind: "duplicate" }]),
  });
  const rules = surveyOf(catalog).of("people", { trustsProvisional: byName });
  expect(rules.hasDuplicateRule).toBe(byName);
  expect(rules.compiled[0].notChecked?.reason).toBe(reason);
});

test.each([
  { jobsByName: true, peopleByName: false, broken: 0 },
  { jobsByName: false, peopleByName: true, broken: 1 },
])("a related record's provisional field counts by how that record came: %j", (given) => {
  const survey = surveyWithRules({ jobs: [{ rule: "1", require: "people[0].badge == 'OK'" }] });
  const context = { ...survey.context, cameByName: () => given.peopleByName };
  const rules = new FormatRules(survey.edition("jobs"), context, {
    trustsProvisional: given.jobsByName,
  });
  const related = recordsOf({ people: [person({ badge: "NO" })] });
  expect(rules.edit(job(), related, INITIAL_ADD)).toHaveLength(given.broken);
});
