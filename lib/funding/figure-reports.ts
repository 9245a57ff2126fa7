import {
  CENTS,
  decimalsOf,
  DISTRICT_FACTOR_DECIMALS,
  FACTOR_DECIMALS,
  FIGURE_REPORT_TITLES,
  VERSION_NAMES,
  type FigureReport,
  type Figures,
  type KeptFigures,
} from "@/lib/domain/funding-figures";
import { listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { fteColumn } from "./fte-column";
import { withSubtotals } from "@/lib/reports/figures/subtotals";
import {
  numberColumn,
  textColumn,
  type TabularColumn,
  type TabularReport,
  type TabularRow,
  type Tabulation,
} from "@/lib/reports/figures/tabular-report";
import type { ProgramFte } from "@/lib/store/funding/fte-risks";
import { formatDecimal } from "@/lib/support/decimal";
import { baseFunding, dropDecimals, Formula } from "./formula";

/** A district's fundable FTE in one year. */
export interface DistrictFte {
  district: string;
  name: string;
  /** The surveys that it is summed from. */
  surveys: string[];
  programs: ProgramFte[];
}

/** The numbers and names of the state's report files. */
const FILES: Record<FigureReport, [number: string, name: string]> = {
  FTE1: ["62037", "WFTE"],
  PRG1: ["62041", "PROG"],
  FEF1: ["62035", "FEFP"],
  OTH1: ["62043", "OTHR"],
};

const DISTRICT_COLUMNS = [textColumn("District", 8), textColumn("Name", 24)];
const WEIGHT_COLUMNS = [fteColumn("Unweighted FTE"), fteColumn("Weighted FTE")].map((each) => ({
  ...each,
  width: 14,
}));
const dollarColumn = (heading: string): TabularColumn => numberColumn(heading, 18, CENTS);

function weights(formula: Formula, parts: readonly ProgramFte[]): [number, number] {
  return [formula.amountOf(parts).fte, dropDecimals(formula.weigh(parts), FACTOR_DECIMALS)];
}

function costFactors({ programs }: Figures): Tabulation {
  return {
    name: "Cost factors",
    columns: [
      textColumn("Program", 7),
      textColumn("Title", 50),
      numberColumn("Cost factor", 12, FACTOR_DECIMALS),
    ],
    rows: () => programs.map(({ program, title, factor }) => ({ cells: [program, title, factor] })),
  };
}

function programTotals(figures: Figures, districts: readonly DistrictFte[]): Tabulation {
  const columns = [
    textColumn("Program", 7),
    textColumn("Title", 40),
    ...DISTRICT_COLUMNS,
    ...WEIGHT_COLUMNS,
  ];
  const rows = districts
    .flatMap(({ district, name, programs }) =>
      programs.map((part) => {
        const title = figures.programs.find(({ program }) => program === part.program)?.title;
        const formula = new Formula(figures, district);
        return {
          cells: [
            part.program,
            title ?? "No cost factor, so weighted at 1",
            district,
            name,
            ...weights(formula, [part]),
          ],
        };
      }),
    )
    .sort((a, b) => String(a.cells[0]).localeCompare(String(b.cells[0])));
  const levels = [
    { by: [], label: () => "Total" },
    ...(districts.length > 1 ? [{ by: [0], label: () => "Program total" }] : []),
  ];
  return { name: "Program totals", columns, rows: () => withSubtotals(columns, rows, levels) };
}

function valuesOf(
  figures: Figures,
  district: string,
): (Figures["components"][number] & { value: number | null })[] {
  const values = figures.districts.find((each) => each.district === district)?.values ?? [];
  return figures.components.map((component, index) => ({
    ...component,
    value: values[index] ?? null,
  }));
}

/** Down the page, since a year may have more components than a page has columns. */
function components(figures: Figures, districts: readonly DistrictFte[]): Tabulation {
  const columns = [
    ...DISTRICT_COLUMNS,
    textColumn("Component", 30),
    textColumn("Worked out as", 48),
    dollarColumn("Dollars"),
  ];
  const rows = districts.flatMap(({ district, name, programs }): TabularRow[] => {
    const formula = new Formula(figures, district);
    const factor = formula.districtFactor;
    const working = [
      `${formatDecimal(weights(formula, programs)[1], 4)} weighted FTE`,
      `$${formatDecimal(figures.baseAllocation, CENTS)}`,
      factor === undefined
        ? "1 (no district factor)"
        : formatDecimal(factor, DISTRICT_FACTOR_DECIMALS),
    ].join(" x ");
    const base = baseFunding(formula.weigh(programs), figures.baseAllocation, factor) * 10 ** CENTS;
    const others = valuesOf(figures, district).flatMap(({ name: component, kind, value }) => {
      if (value === null || (kind !== "addition" && kind !== "deduction")) return [];
      return [[component, "As entered", kind === "addition" ? value : -value]];
    });
    return [["Base funding", working, base], ...others].map((cells) => ({
      cells: [district, name, ...cells],
    }));
  });
  const levels = [
    ...(districts.length > 1 ? [{ by: [], label: () => "Total" }] : []),
    { by: [0], label: () => "District total" },
  ];
  return { name: "Components", columns, rows: () => withSubtotals(columns, rows, levels) };
}

function otherData(figures: Figures, districts: readonly DistrictFte[]): Tabulation {
  const rows = districts.flatMap(({ district, name }) =>
    valuesOf(figures, district).flatMap(({ name: item, kind, value }): TabularRow[] => {
      if (value === null || (kind !== "amount" && kind !== "number")) return [];
      return [
        { cells: [district, name, item, ...(kind === "amount" ? [value, null] : [null, value])] },
      ];
    }),
  );
  return {
    name: "Other data",
    columns: [
      ...DISTRICT_COLUMNS,
      textColumn("Item", 40),
      numberColumn("Dollars", 22, CENTS),
      numberColumn("Number", 16, decimalsOf("number")),
    ],
    rows: () => rows,
  };
}

const TABLES: Record<
  FigureReport,
  (figures: Figures, districts: readonly DistrictFte[]) => Tabulation
> = {
  FTE1: programTotals,
  PRG1: costFactors,
  FEF1: components,
  OTH1: otherData,
};

function fteFacts(districts: readonly DistrictFte[]): [string, string][] {
  const surveys = [...new Set(districts.flatMap((each) => each.surveys))].sort();
  const summed = `${surveys.length === 1 ? "survey" : "surveys"} ${listOf(surveys, "and")}`;
  return [
    [
      "FTE",
      surveys.length === 0
        ? "No survey of this year has any yet."
        : `The fundable FTE now stored for ${summed}. Surveys 2 and 3 each hold about half of a year's.`,
    ],
    [
      "Estimate",
      "This is not the state's calculation, which also brings each student down to 1.0 FTE for the year and caps program group 2.",
    ],
  ];
}

export function figureReport(
  report: FigureReport,
  { year, version, figures }: KeptFigures,
  districts: readonly DistrictFte[],
  createdAt: Date,
): TabularReport {
  const [number, name] = FILES[report];
  const title = FIGURE_REPORT_TITLES[report];
  return {
    title: figures.isSample ? `${title} (sample figures)` : title,
    dataSet: `DPS.DISTRICT.F${number}.${version}.${name}.Y${year}`,
    district: `${VERSION_NAMES[version]} version`,
    survey: formatSchoolYear(year),
    createdAt,
    facts: [
      [
        "Source",
        figures.isSample ? `Samples, not the state's figures. ${figures.source}` : figures.source,
      ],
      ["Base allocation", `$${formatDecimal(figures.baseAllocation, CENTS)} for each weighted FTE`],
      ...(report === "FTE1" || report === "FEF1" ? fteFacts(districts) : []),
    ],
    tables: [TABLES[report](figures, districts)],
  };
}
