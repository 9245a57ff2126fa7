import { describe, expect, test } from "vitest";
import { INITIAL_ADD } from "@/lib/engine/rules/format-rules";
import { NO_RECORDS } from "@/lib/engine/rules/related-records";
import { person, surveyWithRules } from "@/test/support/small-packs";

const IN_BAND = { rule: "1", require: "days <= bands[grade].most" };
const ownBands = (id) =>
  id === "bands" ? { columns: ["grade", "most"], rows: [{ grade: "A", most: "180" }] } : undefined;

test("a supplied table replaces the built-in rows", () => {
  const edit = (changes) =>
    surveyWithRules({ people: [IN_BAND] }, changes)
      .of("people")
      .edit(person(), NO_RECORDS, INITIAL_ADD);
  expect(edit({})).toEqual([{ rule: "1", kind: "reject", fields: ["days", "grade"] }]);
  expect(edit({ supplied: ownBands })).toEqual([]);
});

test("a rule waits for a format until that format arrives", () => {
  const people = [{ rule: "50", kind: "validation", require: "size(jobs) > 0" }];
  const before = surveyWithRules({ people }, { submitted: new Set() });
  expect(before.withSubmitted(["jobs"]).notChecked("people")).toEqual([]);
  expect(before.notChecked("people")).toEqual([
    { rule: "50", reason: "Needs the Jobs file.", partly: false },
  ]);
});

test("values given by name let the edit read a provisional position, but not the validations", () => {
  const require = "!blank(badge)";
  const survey = surveyWithRules({
    people: [
      { rule: "1", require },
      { rule: "50", kind: "validation", require },
    ],
  });
  const waiting = (options) => survey.notChecked("people", options).map(({ rule }) => rule);
  expect(waiting({})).toEqual(["1", "50"]);
  expect(waiting({ trustsProvisional: true })).toEqual(["50"]);
});

test("an unknown format is refused", () => {
  expect(() => surveyWithRules({}).of("pensions")).toThrow('There is no format "pensions".');
});

describe("notes on provisional tables", () => {
  const notes = (people, changes) =>
    surveyWithRules({ people }, changes).provisionalNotes("people");

  test("name the rules that use the table, and give its reason", () => {
    expect(notes([IN_BAND])).toEqual([
      "Rule 1 uses the band table, which is provisional. The bands are a guess.",
    ]);
    expect(notes([IN_BAND, { rule: "2", require: "pay > 0" }, { ...IN_BAND, rule: "3" }])).toEqual([
      "Rules 1 and 3 use the band table, which is provisional. The bands are a guess.",
    ]);
  });

  test("are not given once the table is supplied, or when no running rule uses it", () => {
    expect(notes([IN_BAND], { supplied: ownBands })).toEqual([]);
    expect(notes([{ ...IN_BAND, when: 'submission.survey == "5"' }])).toEqual([]);
  });
});
