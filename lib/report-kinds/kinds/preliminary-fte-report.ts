import { byCode, fundingFields, meaningOf } from "@/lib/funding/claim";
import { fteColumn } from "@/lib/funding/fte-column";
import { addFigures, withSubtotals, type Level } from "@/lib/reports/figures/subtotals";
import {
  textColumn,
  type ReportDetail,
  type TabularRow,
  type Tabulation,
} from "@/lib/reports/figures/tabular-report";
import type { ReportSource } from "@/lib/reports/report";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";
import { fteByProgramAndGrade } from "@/lib/store/funding/fte-figures";
import { fieldsFor, nullingFact, rowOf, type Subject } from "../builders/fte-detail";
import { fteKind, FIRST, grandTotal, SECOND } from "../builders/fte-table";

const NO_GROUP = "No group";

const PROGRAM_LEVELS: Level[] = [
  { by: [FIRST], label: (cells) => `Total, ${cells[FIRST]}` },
  { by: [SECOND], label: (cells) => `Total, program ${cells[SECOND]}` },
];

/** The rows of the district's own table are summed from these when the report is read. */
function detail(subject: Subject): ReportDetail {
  const { survey, edition, final } = subject;
  const fields = fieldsFor(subject);
  const groups = Object.entries(edition.funding?.groups ?? {});
  const groupOf = (program: string): string =>
    groups.find(([, own]) => own.includes(program))?.[0] ?? NO_GROUP;
  const byGrade = byCode(fields.grade);
  return {
    columns: [
      ...[
        textColumn("Program group", 22),
        textColumn("Program", 7),
        textColumn("Title", 38),
        textColumn("Grade", 5),
      ],
      ...["Fundable", "Non-fundable", "Reported"].map(fteColumn),
    ],
    facts: [
      [
        "Figures",
        "Unweighted FTE of the accepted records. A rejected record is not in the survey, and is not counted.",
      ],
      nullingFact(final),
    ],
    rows: (school) =>
      fteByProgramAndGrade(survey, school)
        .sort(
          (a, b) =>
            groupOf(a.program).localeCompare(groupOf(b.program)) ||
            a.program.localeCompare(b.program) ||
            byGrade(a.grade, b.grade),
        )
        .map(({ program, grade, fundable, nulled }) =>
          rowOf(null, () => [
            groupOf(program),
            program,
            meaningOf(fields.program, program),
            grade,
            fundable,
            nulled,
            fundable + nulled,
          ]),
        ),
  };
}

/** The detail with the schools summed together. */
function programTable(source: ReportSource, detail: ReportDetail): Tabulation {
  const byGrade = byCode(fundingFields(source.edition)?.grade);
  const GRADE = 3;
  const rows = (): TabularRow[] => {
    const sums = new Map<string, CellValue[]>();
    for (const { number } of source.schools) {
      for (const { cells } of detail.rows(number)) {
        const key = cells.slice(0, GRADE + 1).join("\n");
        const before = sums.get(key);
        sums.set(key, before ? addFigures(before, cells) : [...cells]);
      }
    }
    const program = (cells: CellValue[]): string => cells.slice(0, GRADE).join(" ");
    return [...sums.values()]
      .sort(
        (a, b) =>
          program(a).localeCompare(program(b)) || byGrade(String(a[GRADE]), String(b[GRADE])),
      )
      .map((cells) => ({ cells }));
  };
  const levels = PROGRAM_LEVELS.map(({ by, label }) => ({
    by: by.map((at) => at - FIRST),
    label: (cells: readonly CellValue[]) => label([null, null, ...cells]),
  }));
  const { columns } = detail;
  return {
    name: "Program and grade totals",
    columns,
    rows: () => withSubtotals(columns, rows(), [grandTotal(source), ...levels]),
  };
}

export const preliminaryFte = fteKind({
  id: "preliminary-fte-report",
  title: "Preliminary FTE",
  finalTitle: "Final FTE",
  opensOn: 1,
  detail,
  levels: PROGRAM_LEVELS,
  totals: programTable,
});
