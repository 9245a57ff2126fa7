import { describe, expect, test } from "vitest";
import { frameOf, scope } from "@/test/support/small-packs";
import { compileRule } from "./compile-rule";

const compiled = (rule, within = scope) =>
  compileRule({ number: "7", kind: "reject", ...rule }, within);
const withoutJobs = { ...scope, context: { ...scope.context, isSubmitted: () => false } };

test.each([
  ["A", "180", false],
  ["A", "100", true],
  ["B", "180", true],
  ["A", "1O0", undefined],
  ["B", "1O0", true],
])("when and require, in grade %s with %s days: %s", (grade, days, holds) => {
  const rule = compiled({ when: 'grade == "A"', require: "days <= 100" });
  expect(rule.holds(frameOf({ grade, days }))).toBe(holds);
});

test("a fault names the format, the edition and the rule", () => {
  expect(() => compiled({ require: "days" })).toThrow(
    "people 0304, rule 7: require must be bool, not int.",
  );
  expect(() => compiled({ when: "grade", require: "true" })).toThrow(
    "when must be bool, not string.",
  );
  expect(() => compiled({ keepHighest: "grade" })).toThrow("keepHighest must be int, not string.");
});

describe("a rule that lacks something", () => {
  test("can say so itself, and still runs on the records that do not need it", () => {
    const rule = compiled({ when: 'grade == "A" || needs("last year")', require: "days <= 100" });
    const verdicts = ["A", "B"].map((grade) => rule.holds(frameOf({ grade, days: "180" })));
    expect(verdicts).toEqual([false, undefined]);
    expect(rule.notChecked).toMatchObject({
      reason: "Part of this rule needs last year.",
      partly: true,
    });
    expect(() => compiled({ require: "needs(grade)" })).toThrow("needs takes a text");
  });

  test.each([
    ["size(jobs) > 0", "the Jobs file"],
    ["size(pensions) > 0", "the format pensions, which has no pack"],
    ["school in schools", "the school file"],
    ['bands[grade].colour == "R"', "the column COLOUR of the band table"],
    ["days <= bands[submission.survey].most", "a row for 2 in the band table"],
    ['days <= bands["B"].most', "a value that cannot be told for this survey"],
    ["born < calendar.dueDate", "the survey's due date"],
    ["!blank(badge)", "a confirmed position for Badge"],
    ["colleagues.all(each, each.rank > 0)", 'the field "rank", which People 2003-04 lacks'],
    ["!colleagues.exists(each, each.school in schools)", "the school file"],
    ["days > 0 || size(jobs) > 0", "the Jobs file"],
    ["!(days > 0 ? school in schools : size(jobs) > 0)", "the school file and the Jobs file"],
  ])("%s is not checked: it needs %s", (require, need) => {
    expect(compiled({ require }, withoutJobs)).toMatchObject({
      canFail: false,
      notChecked: { rule: "7", reason: `Needs ${need}.`, partly: false },
    });
  });

  test("still runs the clauses that need nothing more", () => {
    const rule = compiled({ require: "valid(school) && school in schools" });
    expect(rule.notChecked).toEqual({
      rule: "7",
      reason: "Part of this rule needs the school file.",
      partly: true,
    });
    expect(rule.holds(frameOf({ school: "21" }))).toBe(false);
    expect(rule.holds(frameOf())).toBeUndefined();
  });

  test.each([
    { when: 'submission.survey == "5"', require: "size(jobs) > 0" },
    { require: 'submission.survey == "5" ? size(jobs) > 0 : days > 0' },
    { when: "submitted(jobs)", require: "size(jobs) > 0" },
  ])("needs nothing for a branch that this survey does not take: %j", (rule) => {
    expect(compiled(rule, withoutJobs).notChecked).toBeUndefined();
  });

  test("reads a provisional position when the values were given by name", () => {
    const rule = compiled({ require: "!blank(badge)" }, { ...scope, trustsProvisional: true });
    expect(rule.notChecked).toBeUndefined();
    expect(rule.holds(frameOf())).toBe(false);
  });

  test("gives its own reason if it can never be run", () => {
    expect(compiled({ unchecked: "Needs last year's file." })).toMatchObject({
      canFail: false,
      notChecked: { reason: "Needs last year's file.", partly: false },
    });
  });
});

describe("tables", () => {
  test.each([
    "days <= bands[grade].most",
    'days <= bands["A"].most',
    '"A" in bands && days > 0',
    '"A" in bands ? days > 0 : true',
    "funds.all(each, each.fund in bands)",
  ])("%s rests on a provisional table", (require) => {
    expect(compiled({ require })).toMatchObject({
      tables: ["bands"],
      provisional: "Uses the band table, which is provisional.",
    });
  });

  test.each([
    { require: "days > 0" },
    { require: "days > 0 && school in schools" },
    { when: 'submission.survey == "5"', require: "grade in bands" },
    { require: "grade in bands || school in schools" },
  ])("%j reads none", (rule) => {
    expect(compiled(rule)).toMatchObject({ tables: [], provisional: undefined });
  });
});

describe("blame", () => {
  test.each([
    [{ require: "days > 0 && pay > 900" }, ["pay"]],
    [{ require: "pay > 900 && days > 200" }, ["pay", "days"]],
    [{ require: "pay > 900 || days > 200" }, ["pay", "days"]],
    [{ require: "weeks < 10" }, ["days"]],
    [{ require: 'grade == "A" ? pay > 900 : days > 200' }, ["pay", "grade"]],
    [{ when: 'grade == "A" || days == 0', require: "pay > 900" }, ["pay", "grade"]],
    [{ when: 'grade == "A" && days > 0 && born < today', require: "pay > 900" }, ["pay"]],
    [{ require: "funds.all(each, each.share > 50)" }, ["share2", "share3"]],
    [{ require: '!funds.exists(each, each.fund == "F")' }, ["fund2"]],
    [{ require: "pay > 900 || funds.exists(each, each.share > 90)" }, ["pay", "share1"]],
    [{ require: "sum(funds.map(each, each.share)) == 90" }, ["share1", "share2", "share3"]],
    [{ require: "size(jobsHere) > 0" }, ["ssn", "school"]],
    [{ when: 'grade == "A"', require: "size(jobsHere) > 0" }, ["grade", "ssn", "school"]],
    [{ when: 'grade == "A"', require: "pay > 900 || size(jobs) > 0" }, ["pay", "ssn", "grade"]],
  ])("%j points at %j", (rule, fields) => {
    expect(compiled(rule).holds(frameOf())).toBe(false);
    expect(compiled(rule).findingOn(frameOf())).toEqual({ rule: "7", kind: "reject", fields });
  });

  test("passes over the person's number once their records are found, unless it is all there is", () => {
    const frame = frameOf({}, [{}]);
    expect(compiled({ require: "size(jobs) == 0 || pay == 0" }).findingOn(frame).fields).toEqual([
      "pay",
    ]);
    expect(compiled({ require: "size(jobs) == 0" }).findingOn(frame).fields).toEqual(["ssn"]);
  });

  test("a detail gives the values that lie outside the record", () => {
    const rule = compiled({ require: "days < 0", detail: "Jobs has {jobs.map(each, each.job)}." });
    expect(rule.relations).toEqual(["jobs"]);
    expect(rule.findingOn(frameOf({}, [{ job: "78030" }, {}])).detail).toBe(
      "Jobs has 51004 and 78030.",
    );
  });
});
