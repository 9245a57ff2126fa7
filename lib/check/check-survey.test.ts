import { describe, expect, test } from "vitest";
import { job, person, surveyWithRules } from "@/test/support/small-packs";
import { checkWithRecords } from "@/test/support/checked-records";
import { checkedSource } from "./checked-source";

const MOST_DAYS = { rule: "1", require: "days <= 180" };
const DUPLICATE = { rule: "9", kind: "duplicate" };
const HAS_JOB = { rule: "50", kind: "validation", require: "size(jobs) > 0" };
const HAS_PERSON = { rule: "50", kind: "validation", require: "size(people) > 0" };

const ssn = (number) => String(900_000_000 + number);

function fileOf(format, images, byName = false) {
  const records = () => images.map((image, index) => ({ line: index + 1, image }));
  return { format, file: { name: `${format}.txt`, byName, records, notes: () => ["Read."] } };
}

function check(rules, files, changes = {}) {
  return checkWithRecords(files, surveyWithRules(rules, { submitted: new Set(), ...changes }));
}

const broken = ({ records }) =>
  records.map(({ findings }) => findings.map(({ rule }) => rule).join());

test("validations see the accepted records of every file, even of one that is held", () => {
  const [jobs, people] = check({ people: [MOST_DAYS, HAS_JOB], jobs: [HAS_PERSON] }, [
    fileOf("jobs", [job(), job({ ssn: ssn(2) })]),
    fileOf("people", [person(), person({ ssn: ssn(2), days: "181" }), person({ ssn: ssn(3) })]),
  ]);
  expect(people).toMatchObject({ name: "people.txt", held: true });
  expect(broken(people)).toEqual(["", "1", "50"]);
  expect(broken(jobs)).toEqual(["", "50"]);
});

test("a validation marks a record, an exception does not, and neither rejects it", () => {
  const unusual = { rule: "60", kind: "exception", require: "pay > 900" };
  const [people] = check({ people: [HAS_JOB, unusual] }, [
    fileOf("people", [person(), person({ ssn: ssn(2) })]),
    fileOf("jobs", [job()]),
  ]);
  expect(broken(people)).toEqual(["60", "50,60"]);
  expect(people.totals.sum()).toMatchObject({ submitted: 2, accepted: 2, nonFatal: 1 });
  expect(people.held).toBe(false);
});

test("a validation sees the record itself, and is reported on each record that disagrees", () => {
  const oneSite = {
    rule: "21",
    kind: "validation",
    require: "size(distinct(jobs.map(each, each.site))) == 1",
  };
  const images = [job(), job({ ssn: ssn(2) }), job({ job: "78030", site: "0031" })];
  expect(broken(check({ jobs: [oneSite] }, [fileOf("jobs", images)])[0])).toEqual(["21", "", "21"]);
});

test("a reject rule consults another file, whichever was given first", () => {
  const files = [fileOf("people", [person(), person({ ssn: ssn(2) })]), fileOf("jobs", [job()])];
  const [people] = check({ people: [{ ...HAS_JOB, kind: "reject" }] }, files);
  expect(people.records.map(({ status }) => status)).toEqual(["accepted", "rejected"]);
});

test("a file that is not given leaves its rules unchecked, but an empty one counts", () => {
  const people = fileOf("people", [person()]);
  const [alone] = check({ people: [HAS_JOB] }, [people]);
  expect(broken(alone)).toEqual([""]);
  expect(alone.notChecked).toMatchObject([{ rule: "50" }]);

  const [paired, empty] = check({ people: [HAS_JOB] }, [people, fileOf("jobs", [])]);
  expect(broken(paired)).toEqual(["50"]);
  expect(paired.notChecked).toEqual([]);
  expect(empty.held).toBe(false);
});

test.each([
  [4, true],
  [5, false],
])("a duplicate beside %i good records: held is %s", (count, held) => {
  const images = Array.from({ length: count }, (_, index) => person({ ssn: ssn(index + 1) }));
  expect(check({ people: [DUPLICATE] }, [fileOf("people", [...images, person()])])[0].held).toBe(
    held,
  );
});

test("a provisional position is read only from a file whose values are given by name", () => {
  const rules = { people: [{ rule: "1", require: "!blank(badge)" }] };
  const [[byPosition], [byName]] = [false, true].map((each) =>
    check(rules, [fileOf("people", [person()], each)]),
  );
  expect([broken(byPosition), byPosition.notChecked.length]).toEqual([[""], 1]);
  expect([broken(byName), byName.notChecked.length]).toEqual([["1"], 0]);
});

test("the notes are the file's own, then those on what is provisional", () => {
  const [people] = check({ people: [{ rule: "1", require: "grade in bands" }] }, [
    fileOf("people", []),
  ]);
  expect(people.notes).toEqual([
    "Read.",
    expect.stringMatching(/^No source gives the position of Badge/),
    "Rule 1 uses the band table, which is provisional. The bands are a guess.",
  ]);
});

describe("schools", () => {
  test("a record with no school counts towards its person's, by their accepted record if any", () => {
    const [, jobs] = check({ people: [MOST_DAYS] }, [
      fileOf("people", [
        person({ school: "0011", days: "181" }),
        person({ school: "0021" }),
        person({ ssn: ssn(2), school: "0031", days: "181" }),
      ]),
      fileOf(
        "jobs",
        [1, 2, 3].map((number) => job({ ssn: ssn(number) })),
      ),
    ]);
    expect(jobs.records.map(({ school }) => school)).toEqual(["0021", "0031", ""]);
  });

  test("an aggregate that any school can meet reports the district once, if none does", () => {
    const require = 'records.exists(each, each.grade == "B")';
    const rules = {
      people: [MOST_DAYS, { rule: "41", kind: "aggregate", anySchool: true, require }],
    };
    const aggregatesOf = (...people) => [
      ...check(rules, [fileOf("people", people.map(person))])[0].aggregates,
    ];
    const reported = [["", [{ rule: "41", kind: "aggregate", fields: [] }]]];

    expect(aggregatesOf({ grade: "A" }, { school: "0051", grade: "B" })).toEqual([]);
    expect(aggregatesOf({ grade: "A" }, { school: "0051", grade: "B", days: "181" })).toEqual(
      reported,
    );
    expect(aggregatesOf()).toEqual(reported);
  });

  test("an aggregate runs on each school that is listed or has accepted records", () => {
    const rows = ["03 0021", "03 0031", "04 0041"].map((each) => ({
      district: each.slice(0, 2),
      school: each.slice(3),
    }));
    const supplied = (id) =>
      id === "schools" ? { columns: ["district", "school"], rows } : undefined;
    const twoPeople = {
      rule: "40",
      kind: "aggregate",
      require: "size(records) == 2",
      detail: "{school} has {size(records)}.",
    };
    const images = [{}, {}, { school: "0031", days: "181" }, { school: "0051" }].map(person);
    const [people] = check({ people: [MOST_DAYS, twoPeople] }, [fileOf("people", images)], {
      supplied,
    });

    expect([...people.aggregates]).toEqual([
      ["0031", [{ rule: "40", kind: "aggregate", fields: [], detail: "0031 has 0." }]],
      ["0051", [{ rule: "40", kind: "aggregate", fields: [], detail: "0051 has 1." }]],
    ]);
  });
});

test("reports get the records with findings, each duplicate with the record that was kept", () => {
  const survey = surveyWithRules({ people: [MOST_DAYS, DUPLICATE] });
  const images = [person(), person({ school: "0031" }), person({ ssn: ssn(2), days: "181" })];
  const source = checkedSource(checkWithRecords([fileOf("people", images)], survey)[0], survey);

  expect([...source.entries()]).toMatchObject([
    { line: 2, kept: { line: 1 } },
    { line: 3, kept: undefined },
  ]);
  expect(source.entries("0031")).toMatchObject([{ line: 2 }]);
});
