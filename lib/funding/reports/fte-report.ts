import { tabularTitle, type TabularRole } from "@/lib/engine/fte-reports";
import { formatCount } from "@/lib/engine/rules/wording";
import { addFigures, withSubtotals, type Level } from "@/lib/reports/figures/subtotals";
import {
  textColumn,
  type TabularReport,
  type TabularRow,
  type Tabulation,
} from "@/lib/reports/figures/tabular-report";
import { reportFileName } from "@/lib/reports/file-name";
import {
  describeCoverage,
  describeEdition,
  describeOrigin,
  headingOf,
} from "@/lib/reports/model/front-matter";
import { schoolLabel } from "@/lib/reports/model/listing-parts";
import type { ReportSource } from "@/lib/reports/report";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";
import { byCode, fundingFields } from "../claim";
import type { Draft } from "./draft";

const SCHOOL_COLUMNS = [textColumn("School", 6), textColumn("School name", 40)];
/** Places in a row of detail, which starts with its school. */
const [SCHOOL, FIRST, SECOND] = [0, 2, 3];

const PROGRAM_LEVELS: Level[] = [
  { by: [FIRST], label: (cells) => `Total, ${cells[FIRST]}` },
  { by: [SECOND], label: (cells) => `Total, program ${cells[SECOND]}` },
];
const LEVELS: Record<TabularRole, Level[]> = {
  "preliminary-fte-report": PROGRAM_LEVELS,
  "fte-total-error-report": [],
  "fte-invalid-records-report": [],
  "student-course-listing": [{ by: [FIRST, SECOND], label: () => "Student total" }],
  "teacher-class-listing": [{ by: [FIRST, SECOND], label: () => "Class total" }],
};

function grandTotal({ wholeDistrict }: ReportSource): Level {
  return {
    by: [],
    label: () => (wholeDistrict ? "District total" : "Total for the schools covered"),
  };
}

function detailTable(
  source: ReportSource,
  role: TabularRole,
  draft: Draft,
  isUnmasked: boolean,
): Tabulation {
  const columns = [
    ...SCHOOL_COLUMNS.map((column) => ({ ...column, inSection: true })),
    ...draft.columns,
  ];
  function* rows(): Generator<TabularRow> {
    for (const school of source.schools) {
      const section = `School ${schoolLabel(school)}`;
      for (const { record, cells, unmasked } of draft.rows(school.number)) {
        const own = isUnmasked ? (unmasked ?? cells) : cells;
        yield { section, record: record ?? undefined, cells: [school.number, school.name, ...own] };
      }
    }
  }
  const levels = [{ by: [SCHOOL], label: () => "School total" }, ...LEVELS[role]];
  return { name: "Detail by school", columns, rows: () => withSubtotals(columns, rows(), levels) };
}

function schoolTable(source: ReportSource, draft: Draft): Tabulation {
  const isFigure = (_: unknown, index: number): boolean => draft.columns[index]?.numeric === true;
  const columns = [
    ...SCHOOL_COLUMNS,
    ...draft.columns.filter(isFigure).map((column) => ({ ...column, width: 14 })),
  ];
  function* rows(): Generator<TabularRow> {
    for (const { number, name, totals } of source.schools) {
      const sums: CellValue[] = draft.columns.map(() => 0);
      for (const { cells } of draft.rows(number)) addFigures(sums, cells);
      if (totals.accepted > 0) yield { cells: [number, name, ...sums.filter(isFigure)] };
    }
  }
  return {
    name: "School totals",
    columns,
    rows: () => withSubtotals(columns, rows(), [grandTotal(source)]),
  };
}

/** The detail of 60796, with the schools summed together. */
function programTable(source: ReportSource, draft: Draft): Tabulation {
  const byGrade = byCode(fundingFields(source.edition)?.grade);
  const GRADE = 3;
  const rows = (): TabularRow[] => {
    const sums = new Map<string, CellValue[]>();
    for (const { number } of source.schools) {
      for (const { cells } of draft.rows(number)) {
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
  const { columns } = draft;
  return {
    name: "Program and grade totals",
    columns,
    rows: () => withSubtotals(columns, rows(), [grandTotal(source), ...levels]),
  };
}

/** A draft with its totals, for the source's schools. */
export function fteReport(
  source: ReportSource,
  role: TabularRole,
  draft: Draft,
  isUnmasked = false,
): TabularReport {
  const { survey, edition, final, schools, createdAt } = source;
  const loaded = schools.filter(({ totals }) => totals.accepted > 0);
  const read = loaded.reduce((sum, { totals }) => sum + totals.accepted, 0);
  return {
    ...headingOf(source),
    title: tabularTitle(role, final),
    dataSet: reportFileName(survey, edition.format, role),
    createdAt,
    facts: [
      ["Made from", describeOrigin(source)],
      ["Covers", describeCoverage(source)],
      ["Edition", describeEdition(source)],
      ["Schools", formatCount(loaded.length)],
      ["Records read", `${formatCount(read)} of ${edition.format.name}`],
      ...draft.facts,
      ...uncheckedFacts(source),
    ],
    tables: [
      detailTable(source, role, draft, isUnmasked),
      ...(role === "preliminary-fte-report" ? [programTable(source, draft)] : []),
      schoolTable(source, draft),
    ],
  };
}

/** FTE is shown as fundable although a rule that could null it has not run. */
function uncheckedFacts({ edition, notChecked }: ReportSource): [string, string][] {
  return notChecked
    .filter(({ rule }) => edition.rules.some(({ number, nulls }) => number === rule && nulls))
    .map(({ rule, reason }) => [
      `Rule ${rule}`,
      `Not fully checked, so it may yet null more. ${reason}`,
    ]);
}
