import { expect, test } from "vitest";
import { surveyWithRules } from "@/test/support/small-packs";
import { packProblems } from "@/test/support/pack-problems";

const SOUND = { rule: "7", require: "days <= 180", passes: [{}], fails: [{ days: "181" }] };

function problemsWith(changes) {
  const { catalog } = surveyWithRules({ people: [{ ...SOUND, ...changes }] });
  return packProblems(catalog.pack("people", "0304"), catalog);
}

test("a sound rule has no problems", () => {
  expect(problemsWith({})).toEqual([]);
});

test("related records start as their own format's example, with the matching fields filled in", () => {
  const given = (...jobsHere) => ({ related: { jobsHere } });
  const problems = problemsWith({
    kind: "validation",
    require: "jobsHere.exists(each, each.hours == 8)",
    passes: [{ ssn: "900000007", school: "0031", given: given({}) }],
    fails: [{ given: given({ hours: "07" }, { site: "0031" }) }],
  });
  expect(problems).toEqual([]);
});

test.each([
  [{ fails: [] }, "needs a passing and a failing example"],
  [{ passes: [{ days: "200" }] }, "passing example 1 fails. Days is 200. Mend it."],
  [{ fails: [{ days: "181" }, {}] }, "failing example 2 passes."],
  [{ fails: [{ days: "ZZZ" }] }, "failing example 1 cannot be told."],
  [{ fails: [{ dayz: "181" }] }, 'failing example 1: People has no field "dayz".'],
  [{ fails: [{ days: "1810" }] }, 'failing example 1: "1810" does not fit in 3 positions.'],
  [
    { fails: [{ given: { related: { constructor: [{}] } } }] },
    'failing example 1: "constructor" is not a relation',
  ],
  [
    { require: "days < 180", passes: [{ days: "179" }] },
    "the pack's example record fails. Days is 180. Mend it.",
  ],
])("%j is a problem", (changes, problem) => {
  expect(problemsWith(changes)).toEqual([`Rule 7: ${problem}`]);
});
