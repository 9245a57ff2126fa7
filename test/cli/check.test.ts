import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { exampleFile } from "@/test/support/example-records";
import { runCommand } from "@/test/support/run-command";
import { folderWith } from "@/test/support/scratch-files";

const DEMOGRAPHIC = "DPS03.GU.F61025.Y03042";
const PAYROLL = "DPS03.GU.F61028.Y03042";
const SCHOOLS = `DISTRICT,SCHOOL,SCHOOL_NAME_LONG,ACTIVITY_CODE,CITY
3,21,Heron Elementary,A,Panama City
03,0031,Osprey Middle,A,Lynn Haven
03,0041,Old Mill,C,Lynn Haven
04,0051,Ibis High,A,Starke
`;

const staff = (...records) => exampleFile("staff-demographic", ...records);
const ssn = (number) => String(900_000_000 + number);

const FAULTY = staff(
  {},
  { ssn: ssn(2), gender: "X", degree: "Q" },
  { school: "0031" },
  { ssn: ssn(3) },
);

/** Checks these files, in a folder that also holds a school file. */
function check(files, ...options) {
  const folder = folderWith({ ...files, "schools.csv": SCHOOLS });
  return { folder, ...runCommand(["check", ...Object.keys(files), ...options], folder) };
}

function checkJson(files, ...options) {
  const { status, stdout, stderr } = check(files, "--json", ...options);
  expect(stderr).toBe("");
  return { status, files: JSON.parse(stdout).files };
}

const broken = ({ findings }) =>
  findings.map(({ line, school, rule }) => `${line ?? school}: ${rule}`);
const waiting = ({ notChecked }) => notChecked.map(({ rule }) => rule);

test("the document gives the totals and every rule that a record breaks", () => {
  const { status, files } = checkJson({ [DEMOGRAPHIC]: FAULTY });
  expect(status).toBe(1);
  expect(files).toMatchObject([
    {
      ...{ name: DEMOGRAPHIC, format: "staff-demographic", edition: "0304", held: true },
      ...{ submitted: 4, accepted: 2, rejected: 1, duplicates: 1 },
      findings: [
        {
          line: 2,
          rule: "10",
          kind: "reject",
          fields: ["gender"],
          message: 'Gender is "X". Use M (Male) or F (Female).',
        },
        { line: 2, rule: "27", kind: "reject", fields: ["degree"] },
        { line: 3, rule: "23", kind: "duplicate", fields: ["ssn"] },
      ],
    },
  ]);
});

test("lines count from 1 in the file as given, and one of the wrong shape breaks the rule layout", () => {
  const long = `${staff({ ssn: ssn(2) })
    .trimEnd()
    .padEnd(160)}EXTRA\n`;
  const { files } = checkJson({
    [DEMOGRAPHIC]: `${staff({})}\n${long}${staff({ ssn: ssn(3), race: "" })}`,
  });
  expect(broken(files[0])).toEqual(["3: layout", "4: 11"]);
});

test("nothing is left behind", () => {
  const [folder, scratch] = [folderWith({ [DEMOGRAPHIC]: FAULTY }), folderWith()];
  expect(runCommand(["check", DEMOGRAPHIC], folder, { TMPDIR: scratch }).status).toBe(1);
  expect([readdirSync(folder), readdirSync(scratch)]).toEqual([[DEMOGRAPHIC], []]);
});

describe("what a file is", () => {
  test("a data set name says so, in any case and with any extension", () => {
    const names = {
      "DPS03.GU.F61025.Y03042": "staff-demographic",
      "dps03.gu.f61026.y03042": "staff-experience",
      "DPS03.GU.F61027.Y03042.txt": "staff-multidistrict",
      "Dps03.Gu.F61028.Y03042.DAT": "staff-payroll",
      "DPS03.GU.F61029.Y03042": "staff-additional-jobs",
      "DPS03.GU.F61030.Y03042": "staff-salary-supplements",
      "DPS03.GU.F61031.Y03042": "staff-benefits",
    };
    const sent = Object.entries(names).map(([name, format]) => [name, exampleFile(format, {})]);
    const { status, files } = checkJson(Object.fromEntries(sent));
    expect(status).toBe(0);
    expect(files).toMatchObject(
      Object.entries(names).map(([name, format]) => ({ name, format, accepted: 1 })),
    );
  });

  test("for another name, the four options say the same", () => {
    const options = [
      "--format",
      "staff-demographic",
      "--district",
      "03",
      "--year",
      "0304",
      "--survey",
      "2",
    ];
    const [named] = checkJson({ [DEMOGRAPHIC]: FAULTY }).files;
    expect(checkJson({ "staff.txt": FAULTY }, ...options).files).toEqual([
      { ...named, name: "staff.txt" },
    ]);
  });

  test("a format that has no data set number is known by the name that Editcycle gives it", () => {
    const sent = {
      "DPS03.GU.teacher-exit-interview.submitted.Y03042": "",
      "pay.txt": exampleFile("staff-payroll", {}),
      [DEMOGRAPHIC]: staff({}),
    };
    expect(checkJson(sent, "--format", "staff-payroll").files.map(({ format }) => format)).toEqual([
      "teacher-exit-interview",
      "staff-payroll",
      "staff-demographic",
    ]);
  });

  test("beside a named file, --format is enough", () => {
    const sent = { "pay.txt": exampleFile("staff-payroll", {}), [DEMOGRAPHIC]: staff({}) };
    expect(checkJson(sent, "--format", "staff-payroll").files).toMatchObject([
      { format: "staff-payroll", accepted: 1 },
      { format: "staff-demographic", accepted: 1 },
    ]);
  });

  test.each([
    ["0708", "0708"],
    ["0607", "0304"],
    ["9899", "0304"],
  ])("the year %s picks the edition of %s", (year, edition) => {
    const { files } = checkJson({ [`DPS03.GU.F61025.Y${year}2`]: staff({ year }) });
    expect(files).toMatchObject([{ edition, accepted: 1 }]);
  });

  test("one for a survey that does not collect its format fails the survey rule", () => {
    const { files } = checkJson({
      "DPS03.GU.F61028.Y03045": exampleFile("staff-payroll", { survey: "5" }),
    });
    expect(broken(files[0])).toEqual(["1: 3"]);
  });
});

describe("across files", () => {
  test("validations run on accepted records, also those of a held file", () => {
    const payroll = exampleFile("staff-payroll", {}, { ssn: ssn(2) });
    const { files } = checkJson({ [PAYROLL]: payroll, [DEMOGRAPHIC]: FAULTY });
    expect(files.map(({ held }) => held)).toEqual([false, true]);
    expect(files.map(broken)).toEqual([["2: 50"], ["2: 10", "2: 27", "3: 23", "4: 30"]]);
  });

  test("a rule whose format or reference file is not given is listed as not checked", () => {
    const [file] = checkJson({ [DEMOGRAPHIC]: staff({ school: "9999" }) }).files;
    expect(file.findings).toEqual([]);
    expect(waiting(file)).toEqual(["5", "30", "32", "54"]);
    expect(file.notChecked[1].reason).toBe("Needs the Staff Payroll file.");
  });

  test("an empty file counts as given, and a validation does not change the exit status", () => {
    const { status, files } = checkJson({ [DEMOGRAPHIC]: staff({}), [PAYROLL]: "" });
    expect(status).toBe(0);
    expect(files).toMatchObject([
      { accepted: 1, findings: [{ rule: "30", kind: "validation" }] },
      { submitted: 0, held: false },
    ]);
    expect(waiting(files[0])).toEqual(["5", "54"]);
  });

  test("a rule of agreement is reported on each record", () => {
    const sent = exampleFile("staff-multidistrict", {}, { districtServed: "66", assignment: "Y" });
    expect(broken(checkJson({ "DPS03.GU.F61027.Y03042": sent }).files[0])).toEqual([
      "1: 21",
      "2: 21",
    ]);
  });
});

describe("options", () => {
  test("--schools gives the district's schools", () => {
    const sent = staff({}, { ssn: ssn(2), school: "0041" }, { ssn: ssn(3), school: "0051" });
    const [file] = checkJson({ [DEMOGRAPHIC]: sent }, "--schools", "schools.csv").files;
    expect(broken(file)).toEqual(["3: 5"]);
    expect(waiting(file)).not.toContain("5");
  });

  test("--schools says which are active, and an aggregate finding has a school for a line", () => {
    const sent = staff({ year: "0708" }, { year: "0708", ssn: ssn(2), school: "0041" });
    const [file] = checkJson({ "DPS03.GU.F61025.Y07082": sent }, "--schools", "schools.csv").files;
    expect(broken(file)).toEqual(["2: 5", "0031: 40"]);
    expect(file.findings[1].kind).toBe("aggregate");
  });

  test("--today is the current date of the date rules", () => {
    const sent = staff({ currentDate: "10192003" }, { ssn: ssn(2), currentDate: "10202003" });
    expect(broken(checkJson({ [DEMOGRAPHIC]: sent }, "--today", "2003-10-20").files[0])).toEqual([
      "2: 12",
    ]);
  });

  test("--out receives each format's reports and files under their data set names", () => {
    const { folder } = check({ [DEMOGRAPHIC]: FAULTY, [PAYROLL]: "" }, "--out", "new/out");
    const read = (number) =>
      readFileSync(path.join(folder, `new/out/DPS03.GU.F${number}.Y03042`), "utf8");
    const numbersIn = (text) =>
      text
        .trimEnd()
        .split("\n")
        .map((line) => line.slice(2, 11));

    expect(readdirSync(path.join(folder, "new/out"))).toHaveLength(10);
    expect(numbersIn(read(61161))).toEqual([ssn(1), ssn(3)]);
    expect(numbersIn(read(61162))).toEqual([ssn(2), ssn(1)]);
    expect(read(61163)).toContain('Gender is "X"');
    expect(read(61164)).toContain("Line 1 has the same key.");
  });

  test("--out turns to UTF-8 for a file that needs it, and says so", () => {
    const sent = staff({ lastName: "MUÑOZ" }, { ssn: ssn(2), lastName: "NGUYỄN", gender: "X" });
    const { folder, status, stdout } = check({ [DEMOGRAPHIC]: sent }, "--out", "out");
    const read = (number, encoding) =>
      readFileSync(path.join(folder, `out/DPS03.GU.F${number}.Y03042`), encoding);

    expect(status).toBe(1);
    expect(read(61161, "latin1")).toContain("MUÑOZ");
    expect(read(61162, "utf8")).toContain("NGUYỄN");
    expect(stdout.match(/Wrote \S+ in UTF-8/g)).toEqual(["Wrote DPS03.GU.F61162.Y03042 in UTF-8"]);
  });

  test("--out never replaces a file that is being checked", () => {
    const errorFile = "DPS03.GU.F61162.Y03042";
    const { folder, status, stderr } = check({ [errorFile]: FAULTY }, "--out", ".");
    expect(status).toBe(2);
    expect(stderr).toContain(`--out would replace ${errorFile}`);
    expect(readFileSync(path.join(folder, errorFile), "utf8")).toBe(FAULTY);
  });
});

describe("the summary", () => {
  test("gives the edition, the totals, each rule's findings and what was not checked", () => {
    const { status, stdout } = check({ [DEMOGRAPHIC]: FAULTY });
    expect(status).toBe(1);
    expect(stdout.split("\n")).toEqual(
      expect.arrayContaining([
        `${DEMOGRAPHIC}: staff-demographic, 2003-04 edition`,
        "  4 records: 2 accepted, 1 rejected, 1 duplicate (50.0% in error)",
        "  HELD: 20 percent or more of its records are in error.",
        expect.stringContaining("Rule 56 uses the EEO-5 line table, which is provisional."),
        "  Rule 10 (reject): 1 finding",
        '    line 2: Gender is "X". Use M (Male) or F (Female).',
        "    To correct: Choose the code that applies. Codes are upper case.",
        "  Rule 5 was not checked. Needs the Master School Identification file.",
        "2 records not accepted.",
      ]),
    );
  });

  test("tells a rule checked in part from one not checked", () => {
    const { status, stdout } = check({ "DPS03.GU.F61025.Y07082": staff({ year: "0708" }) });
    expect(status).toBe(0);
    expect(stdout).toContain(
      "Rule 17 was checked in part. Part of this rule needs the job code table.",
    );
    expect(stdout).toMatch(/\nEvery record was accepted\.\n$/);
  });

  test("shows three findings of a rule, and no character that could steer the terminal", () => {
    const sent = staff(
      ...[1, 2, 3, 4, 5].map((number) => ({ ssn: ssn(number), lastName: "A\x1b[2J" })),
    );
    const { stdout } = check({ [`${DEMOGRAPHIC}.\x1b[2J`]: sent });
    expect(stdout).toMatch(/line 3: Last Name is "A<U\+001B>\[2J".*\n +and 2 more\n/);
    expect(stdout).not.toContain("\x1b");
  });
});
