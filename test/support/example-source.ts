import type { Edition, Field, Rule, RuleKind } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { buildImage } from "@/lib/engine/records/record-image";
import { emptyTotals, type Totals } from "@/lib/engine/totals";
import type { ReportEntry, ReportSchool, ReportSource } from "@/lib/reports/report";

// For tests: a small invented format that has every kind of rule, and a district's findings in it.

function field(id: string, name: string, start: number, end: number): Field {
  const sensitive = id === "student";
  return { id, name, start, end, type: "text", decimals: 0, sensitive, provisional: false };
}

function rule(number: string, kind: RuleKind, title: string, more: Partial<Rule> = {}): Rule {
  const wording = { message: `Message ${number}.`, remedy: `Remedy ${number}.` };
  return { number, kind, title, ...wording, local: false, ...more };
}

export const EDITION: Edition = {
  format: {
    id: "student-club",
    name: "Student Club",
    component: "GQ",
    order: 1,
    dataSets: { submitted: "70000", "edit-listing": "70001" },
  },
  year: "0203",
  source: "Invented for tests.",
  length: 44,
  surveys: ["2"],
  fields: [
    field("district", "District", 0, 2),
    field("school", "School Number", 2, 6),
    field("student", "Student", 6, 15),
    field("lastName", "Last Name", 15, 29),
    field("grade", "Grade", 29, 31),
    field("fte", "FTE", 31, 35),
    field("transaction", "Transaction", 35, 36),
  ],
  composites: [],
  key: ["district", "student"],
  links: { person: ["student"], group: [], school: ["school"] },
  errorCodes: { start: 36, end: 44 },
  relations: {},
  tables: {},
  definitions: {},
  rules: [
    rule("4", "reject", "Known school"),
    rule("5", "reject", "Grade level"),
    rule("L1", "reject", "Name needed", { local: true }),
    rule("14", "duplicate", "Duplicate"),
    rule("50", "validation", "No match", { returnCode: "M" }),
    rule("51", "validation", "Too much", { nulls: { field: "fte", across: "record" } }),
    rule("60", "exception", "Unusual grade"),
    rule("70", "aggregate", "No members"),
  ],
};

export function finding(number: string, ...fields: string[]): Finding {
  const kind = EDITION.rules.find((each) => each.number === number)?.kind ?? "reject";
  return { rule: number, kind, fields };
}

export function entry(
  line: number,
  findings: Finding[],
  values: Record<string, string> = {},
): ReportEntry {
  const { school = "0021" } = values;
  const student = String(line).padStart(9, "0");
  const usual = { district: "03", lastName: "Peña", grade: "07", fte: "0834", transaction: "A" };
  const image = buildImage(EDITION, { ...usual, school, student, ...values });
  const kinds = findings.map(({ kind }) => kind);
  const refused = kinds.includes("duplicate") ? "duplicate" : "rejected";
  const isRefused = kinds.includes("reject") || kinds.includes("duplicate");
  return { line, school, image, status: isRefused ? refused : "accepted", findings };
}

export function school(number: string, name: string, totals: Partial<Totals>): ReportSchool {
  return { number, name, totals: { ...emptyTotals(), ...totals }, aggregates: [] };
}

const ENTRIES = [
  entry(2, [finding("5", "grade"), finding("L1", "lastName")], { grade: "7", lastName: "" }),
  entry(3, [finding("5", "grade")], { school: "0101", grade: "O7" }),
  { ...entry(5, [finding("14", "student")], { student: "000000001" }), kept: entry(1, []) },
  entry(6, [finding("50", "student")]),
  entry(7, [finding("50", "student"), finding("51", "fte")], { school: "0101" }),
  entry(8, [finding("60", "grade")], { school: "0101" }),
];

export function exampleSource(
  changes: Partial<ReportSource> = {},
  entries: readonly ReportEntry[] = ENTRIES,
): ReportSource {
  return {
    survey: { district: "03", year: "0304", survey: "2" },
    districtName: "Bay",
    edition: EDITION,
    createdAt: new Date("2003-10-21T01:30:00Z"),
    file: { name: "clubs.txt", type: "initial", held: false },
    final: false,
    notChecked: [{ rule: "4", reason: "Needs the school file.", partly: false }],
    schools: [
      school("0021", "Heron Elementary", {
        submitted: 12,
        accepted: 10,
        rejected: 1,
        duplicates: 1,
      }),
      school("0101", "Osprey Middle", { submitted: 8, accepted: 7, rejected: 1 }),
      {
        ...school("0201", "Tarpon High", { submitted: 5, accepted: 5 }),
        aggregates: [finding("70")],
      },
    ],
    wholeDistrict: true,
    entries: (number) => entries.filter((each) => number === undefined || each.school === number),
    ...changes,
  };
}
