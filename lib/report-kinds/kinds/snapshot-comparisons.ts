import { inScope } from "@/lib/domain/access/roles";
import {
  COMPARISONS,
  comparisonTitle,
  SIDE_NAMES,
  SIDES_OF,
  type ComparedCounts,
  type Comparison,
} from "@/lib/domain/state/snapshot";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import { fteColumn } from "@/lib/funding/fte-column";
import {
  numberColumn,
  textColumn,
  type TabularColumn,
  type TabularRow,
  type Tabulation,
} from "@/lib/reports/figures/tabular-report";
import {
  comparedAt,
  findComparison,
  snapshotDifferencesIn,
  type KeptComparison,
} from "@/lib/store/state/snapshot-comparisons";
import { Refusal } from "@/lib/support/refusal";
import { fieldChanges, identify } from "@/lib/workbench/history/past-images";
import type { SurveyView } from "@/lib/workbench/survey-view";
import { surveyTableKind } from "../builders/survey-table";

const FORMAT_COLUMN = { ...textColumn("Format", 30), inSection: true };

function sideHeadings(comparison: Comparison, what: string): string[] {
  return SIDES_OF[comparison].map((side) => `${what} ${SIDE_NAMES[side].toLowerCase()}`);
}

function countColumns(comparison: Comparison): TabularColumn[] {
  const counts = [...sideHeadings(comparison, "Records"), "Added", "Changed", "Removed"];
  return [
    ...counts.map((heading) => numberColumn(heading, 10)),
    ...sideHeadings(comparison, "FTE").map(fteColumn),
  ];
}

function figuresOf(counts: readonly ComparedCounts[]): (number | null)[] {
  const sum = (read: (each: ComparedCounts) => number): number =>
    counts.reduce((total, each) => total + read(each), 0);
  const sides = ["earlier", "later"] as const;
  const fte = sides.map((side) => sum((each) => each[side].fte));
  return [
    ...sides.map((side) => sum((each) => each[side].records)),
    ...(["added", "changed", "removed"] as const).map((how) => sum((each) => each[how])),
    ...(fte.some(Boolean) ? fte : [null, null]),
  ];
}

function countTables(view: SurveyView, { comparison, counts }: KeptComparison): Tabulation[] {
  const seen = counts.filter(({ school }) => inScope(view.scope, school));
  const formats = [...new Set(seen.map(({ format }) => format))].map((id) => ({
    name: view.formatName(id),
    own: seen
      .filter(({ format }) => format === id)
      .sort((a, b) => a.school.localeCompare(b.school)),
  }));
  const columns = countColumns(comparison);
  return [
    {
      name: "By format and school",
      columns: [FORMAT_COLUMN, textColumn("School", 6), textColumn("Name", 36), ...columns],
      rows: () =>
        formats.flatMap(({ name, own }) =>
          own.map((each) => ({
            section: name,
            cells: [name, each.school, view.schoolName(each.school), ...figuresOf([each])],
          })),
        ),
    },
    {
      name: "By format",
      columns: [textColumn("Format", 36), ...columns],
      rows: () => [
        ...formats.map(({ name, own }) => ({ cells: [name, ...figuresOf(own)] })),
        { cells: ["Total", ...figuresOf(seen)], isTotal: true },
      ],
    },
  ];
}

function* differenceRows(view: SurveyView, kept: KeptComparison): Generator<TabularRow> {
  const { survey, scope } = view;
  for (const difference of snapshotDifferencesIn(survey, kept.comparison, scope)) {
    const { format, school, earlier, later } = difference;
    const edition = survey.editionUnder(kept.packVersion, format);
    const funding = fundingFields(edition);
    const [was, is] = [earlier, later].map((image) => image && { image, isMisfit: false });
    const { name, key } = identify(view, edition, {
      image: later ?? earlier ?? "",
      isMisfit: false,
    });
    const fields = was && is ? fieldChanges(view, edition, was, is) : [];
    const values = fields.map(({ name, before, after }) => `${name}: "${before}" to "${after}"`);
    const how = earlier === null ? "Added" : later === null ? "Removed" : "Changed";
    const fte = [earlier, later].map((image) =>
      funding && image ? claimOf(funding, image).fte : null,
    );
    const section = edition.format.name;
    yield { section, cells: [section, name, school, key, how, values.join("; "), ...fte] };
  }
}

function byRecord(view: SurveyView, kept: KeptComparison): Tabulation {
  return {
    name: "Records that differ",
    columns: [
      FORMAT_COLUMN,
      textColumn("Name", 26),
      textColumn("School", 6),
      textColumn("Key", 40),
      textColumn("Difference", 10),
      textColumn("Fields", 60),
      ...sideHeadings(kept.comparison, "FTE").map(fteColumn),
    ],
    rows: () => differenceRows(view, kept),
  };
}

/** One kind to each pair of sides. Each shows what the last job for that pair kept. */
export const snapshotComparisons = COMPARISONS.map((comparison) =>
  surveyTableKind({
    id: comparison,
    title: comparisonTitle(comparison),
    opensOn: 2,
    isOffered: (survey) => comparedAt(survey, comparison) !== undefined,
    build(view) {
      const kept = findComparison(view.survey, comparison);
      if (!kept)
        throw new Refusal(
          "not-found",
          "This comparison has not been made yet. A coordinator can make it on the State page.",
        );
      return {
        createdAt: new Date(kept.at),
        facts: [
          ...kept.facts,
          [
            "Counted",
            "FTE is as reported, nulled or not. A changed key is a removal and an addition.",
          ],
        ],
        tables: [byRecord(view, kept), ...countTables(view, kept)],
      };
    },
  }),
);
