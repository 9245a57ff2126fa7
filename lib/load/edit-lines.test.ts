import { describe, expect, test } from "vitest";
import { inEditingOrder } from "@/lib/engine/rules/initial-edit";
import { NO_RECORDS } from "@/lib/engine/rules/related-records";
import { person, surveyWithRules } from "@/test/support/small-packs";
import { editLines } from "./edit-lines";
import { readLines } from "./read-lines";
import { Workspace } from "./workspace";

const MOST_DAYS = { rule: "1", require: "days <= 180" };
const DUPLICATE = { rule: "9", kind: "duplicate" };

function edit(list, sent) {
  const rules = surveyWithRules({ people: list }).of("people");
  const records = sent.map(({ misfit, ...values }, index) => ({
    line: index + 1,
    image: person(values),
    misfit,
  }));
  const lines = readLines(rules.edition, records, new Workspace());
  const keepers = editLines(lines, rules, NO_RECORDS);
  return records.map((_, row) => ({
    status: lines.standing(row),
    findings: lines.findings(row),
    keptLine: keepers.has(row) ? lines.line(keepers.get(row)!) : undefined,
  }));
}

const outcomes = (...parameters) =>
  edit(...parameters).map(({ status, keptLine }) =>
    keptLine ? `duplicate of ${keptLine}` : status,
  );

test("every reject rule that a record breaks is reported", () => {
  const rules = [
    MOST_DAYS,
    { rule: "2", require: "known(grade)" },
    { rule: "3", require: "pay > 0" },
  ];
  const [record] = edit(rules, [{ days: "181", grade: "X" }]);
  expect(record.findings.map(({ rule }) => rule)).toEqual(["1", "2"]);
});

test("a reject rule that spans records sees only those accepted before it", () => {
  const rules = [MOST_DAYS, { rule: "2", require: "size(classmates) == 0" }];
  expect(outcomes(rules, [{ days: "181" }, {}, {}, { grade: "B" }])).toEqual([
    "rejected",
    "accepted",
    "rejected",
    "accepted",
  ]);
});

test("a record that does not fit the layout is judged no further, and claims no key", () => {
  const misfit = { detail: "It is too long.", fields: [] };
  const [first, second] = edit([MOST_DAYS, DUPLICATE], [{ days: "181", misfit }, {}]);
  expect(first.findings).toEqual([{ rule: "layout", kind: "reject", ...misfit }]);
  expect([first.status, second.status]).toEqual(["rejected", "accepted"]);
});

describe("duplicates", () => {
  test("the first is kept", () => {
    expect(outcomes([DUPLICATE], [{}, { ssn: "900000002" }, { grade: "B" }, {}])).toEqual([
      "accepted",
      "accepted",
      "duplicate of 1",
      "duplicate of 1",
    ]);
  });

  test("one breaks no other rule, and points at the fields that tell records apart", () => {
    expect(edit([MOST_DAYS, DUPLICATE], [{}, { days: "181" }])[1].findings).toEqual([
      { rule: "9", kind: "duplicate", fields: ["ssn"], detail: "Line 1 has the same key." },
    ]);
  });

  test("one stays a duplicate when the first is rejected", () => {
    expect(outcomes([MOST_DAYS, DUPLICATE], [{ days: "181" }, {}])).toEqual([
      "rejected",
      "duplicate of 1",
    ]);
  });

  test("a format with no duplicate rule accepts them", () => {
    expect(outcomes([], [{}, {}])).toEqual(["accepted", "accepted"]);
  });

  test.each([
    [
      ["010", "030", "020"],
      ["duplicate of 2", "accepted", "duplicate of 2"],
    ],
    [
      ["030", "030"],
      ["accepted", "duplicate of 1"],
    ],
    [
      ["ZZZ", "000"],
      ["duplicate of 2", "accepted"],
    ],
    [
      ["ZZZ", "YYY"],
      ["accepted", "duplicate of 1"],
    ],
    [
      ["010", "181"],
      ["duplicate of 2", "rejected"],
    ],
  ])("keepHighest among %j: %j", (days, expected) => {
    const rules = [MOST_DAYS, { ...DUPLICATE, keepHighest: "days" }];
    expect(
      outcomes(
        rules,
        days.map((each) => ({ days: each })),
      ),
    ).toEqual(expected);
  });
});

describe("the order of editing", () => {
  const orderWith = (rules) => {
    const survey = surveyWithRules(rules);
    return inEditingOrder(["jobs", "people"], (format) => survey.of(format));
  };
  const needsJobs = { rule: "1", require: "size(jobs) > 0" };

  test("is the formats' own, whatever the validations read", () => {
    expect(orderWith({ people: [{ ...needsJobs, kind: "validation" }] })).toEqual([
      "people",
      "jobs",
    ]);
  });

  test("puts a file after those that its reject rules consult", () => {
    expect(orderWith({ people: [needsJobs] })).toEqual(["jobs", "people"]);
  });

  test("has each file once when two consult each other", () => {
    const jobs = [{ rule: "1", require: "size(people) > 0" }];
    expect(orderWith({ people: [needsJobs], jobs }).sort()).toEqual(["jobs", "people"]);
  });
});
