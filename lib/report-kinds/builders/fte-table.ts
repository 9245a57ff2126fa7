import type { FteOption } from "@/lib/domain/fte-option";
import type { Edition } from "@/lib/engine/edition";
import { formatCount } from "@/lib/engine/rules/wording";
import { addFigures, withSubtotals, type Level } from "@/lib/reports/figures/subtotals";
import {
  textColumn,
  type ReportDetail,
  type TabularReport,
  type TabularRow,
  type Tabulation,
} from "@/lib/reports/figures/tabular-report";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import { reportFileName } from "@/lib/reports/file-name";
import {
  describeCoverage,
  describeEdition,
  describeOrigin,
  headingOf,
} from "@/lib/reports/model/front-matter";
import { schoolLabel } from "@/lib/reports/model/listing-parts";
import { LISTING_FORMS, type ReportSource } from "@/lib/reports/report";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";
import type { Survey } from "@/lib/store/handles/survey";
import { keepDetail, keptDetail } from "@/lib/store/reports/kept-details";
import type { ChosenReport, FormatKind } from "../kind";
import type { Subject } from "./fte-detail";

const SCHOOL_COLUMNS = [textColumn("School", 6), textColumn("School name", 40)];
/** Places in a row of detail, which starts with its school. */
const SCHOOL = 0;
export const [FIRST, SECOND] = [2, 3];

interface FteKind extends Pick<
  FormatKind,
  "id" | "title" | "opensOn" | "offersUnmasked" | "isMadeByName"
> {
  /** After the close, if it differs. */
  finalTitle?: string;
  detail: (subject: Subject) => ReportDetail;
  /** The subtotals within each school. */
  levels?: Level[];
  /** A table between the detail and the schools' totals. */
  totals?: (source: ReportSource, detail: ReportDetail) => Tabulation;
}

export function grandTotal({ wholeDistrict }: ReportSource): Level {
  return {
    by: [],
    label: () => (wholeDistrict ? "District total" : "Total for the schools covered"),
  };
}

function detailTable(
  source: ReportSource,
  kind: FteKind,
  detail: ReportDetail,
  isUnmasked: boolean,
): Tabulation {
  const columns = [
    ...SCHOOL_COLUMNS.map((column) => ({ ...column, inSection: true })),
    ...detail.columns,
  ];
  function* rows(): Generator<TabularRow> {
    for (const school of source.schools) {
      const section = `School ${schoolLabel(school)}`;
      for (const { record, cells, unmasked } of detail.rows(school.number)) {
        const own = isUnmasked ? (unmasked ?? cells) : cells;
        yield { section, record: record ?? undefined, cells: [school.number, school.name, ...own] };
      }
    }
  }
  const levels = [{ by: [SCHOOL], label: () => "School total" }, ...(kind.levels ?? [])];
  return { name: "Detail by school", columns, rows: () => withSubtotals(columns, rows(), levels) };
}

function schoolTable(source: ReportSource, detail: ReportDetail): Tabulation {
  const isFigure = (_: unknown, index: number): boolean => detail.columns[index]?.numeric === true;
  const columns = [
    ...SCHOOL_COLUMNS,
    ...detail.columns.filter(isFigure).map((column) => ({ ...column, width: 14 })),
  ];
  function* rows(): Generator<TabularRow> {
    for (const { number, name, totals } of source.schools) {
      const sums: CellValue[] = detail.columns.map(() => 0);
      for (const { cells } of detail.rows(number)) addFigures(sums, cells);
      if (totals.accepted > 0) yield { cells: [number, name, ...sums.filter(isFigure)] };
    }
  }
  return {
    name: "School totals",
    columns,
    rows: () => withSubtotals(columns, rows(), [grandTotal(source)]),
  };
}

function titleOf({ title, finalTitle = title }: FteKind, final: boolean): string {
  return final ? finalTitle : title;
}

/** The detail with its totals, for the source's schools. */
function fteReport(
  source: ReportSource,
  kind: FteKind,
  detail: ReportDetail,
  isUnmasked: boolean,
): TabularReport {
  const { survey, edition, final, schools, createdAt } = source;
  const loaded = schools.filter(({ totals }) => totals.accepted > 0);
  const read = loaded.reduce((sum, { totals }) => sum + totals.accepted, 0);
  return {
    ...headingOf(source),
    title: titleOf(kind, final),
    dataSet: reportFileName(survey, edition.format, kind.id),
    createdAt,
    facts: [
      ["Made from", describeOrigin(source)],
      ["Covers", describeCoverage(source)],
      ["Edition", describeEdition(source)],
      ["Schools", formatCount(loaded.length)],
      ["Records read", `${formatCount(read)} of ${edition.format.name}`],
      ...detail.facts,
      ...uncheckedFacts(source),
    ],
    tables: [
      detailTable(source, kind, detail, isUnmasked),
      ...(kind.totals ? [kind.totals(source, detail)] : []),
      schoolTable(source, detail),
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

function liveDetail(
  kind: FteKind,
  survey: Survey,
  format: string,
  fte: FteOption = "A",
): ReportDetail {
  const rules = survey.rules();
  return kind.detail({
    survey,
    rules,
    edition: rules.edition(format),
    final: survey.isClosed(),
    fte,
  });
}

/** Rows of FTE, school by school, for each format that earns FTE and has the data set. */
export function fteKind(kind: FteKind): FormatKind {
  const { id, title, opensOn, offersUnmasked, isMadeByName } = kind;
  const isMadeFor = ({ funding, format }: Edition): boolean =>
    !isMadeByName && funding !== undefined && id in format.dataSets;
  const table = ({ survey, source, stored }: ChosenReport, unmasked: boolean): TabularReport => {
    const detail = stored
      ? keptDetail(survey, stored.id, id)
      : liveDetail(kind, survey, source.edition.format.id);
    return fteReport(source, kind, detail, unmasked);
  };
  return {
    id,
    title,
    opensOn,
    offersUnmasked,
    isMadeByName,
    table,
    about: "format",
    titleOf: (_edition, final) => titleOf(kind, final),
    forms: LISTING_FORMS,
    permission: "view",
    screen: "table",
    isAboutFte: true,
    triggers: (edition) => (isMadeFor(edition) ? ["report"] : []),
    // Any format of a component can change the FTE of another.
    isOutdatedBy: (loaded, edition) =>
      isMadeFor(edition) &&
      loaded.some(({ format }) => format.component === edition.format.component),
    keep: (survey, report, { fte }) =>
      keepDetail(survey, report, id, liveDetail(kind, survey, report.format, fte)),
    write(chosen, { form, unmasked }) {
      const report = table(chosen, unmasked);
      return { name: report.dataSet, form, unmasked, chunks: writeTabular(report, form) };
    },
  };
}
