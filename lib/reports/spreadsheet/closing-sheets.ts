import { describeNotChecked, type FrontMatter } from "../model/front-matter";
import type { ListingTotals } from "../model/listing-parts";
import type { Summary } from "../model/tally";
import { kindLabel, type CellValue, type Column } from "./finding-table";

export interface Sheet {
  name: string;
  columns: readonly Column[];
  rows: CellValue[][];
}

function columnsOf(widths: Record<string, number>): Column[] {
  return Object.entries(widths).map(([heading, width]) => ({ heading, width }));
}

function countColumn(heading: string): Column {
  return { heading, width: 14, numeric: true };
}

function totalsSheet(totals: ListingTotals): Sheet {
  const countsOf = ({ figures, byRule }: Summary): CellValue[] => [
    ...figures.map(({ count }) => count),
    ...totals.byRule.map(({ rule }) => byRule.find((each) => each.rule === rule)?.count ?? null),
  ];
  const isBySchool = totals.schools.length > 0;
  return {
    name: "Totals",
    columns: [
      ...columnsOf(
        isBySchool ? { School: 10, "School name": 36, "Error-free": 12 } : { Totals: 36 },
      ),
      ...totals.figures.map(({ label }) => countColumn(label)),
      ...totals.byRule.map(({ rule }) => countColumn(`Rule ${rule}`)),
    ],
    rows: [
      [...(isBySchool ? [null, totals.label, null] : [totals.label]), ...countsOf(totals)],
      ...totals.schools.map((summary) => {
        const { number, name } = summary.school;
        const label = number === "" ? "No school" : name;
        return [number, label, summary.errorFree ? "Yes" : "No", ...countsOf(summary)];
      }),
    ],
  };
}

function legendSheet({ legend }: FrontMatter, { byRule }: ListingTotals): Sheet {
  return {
    name: "Legend",
    columns: [
      ...columnsOf({ Rule: 8, Kind: 16, Title: 34 }),
      countColumn("Findings"),
      ...columnsOf({ Message: 80, Notes: 50 }),
    ],
    rows: legend.map(({ rule, nulling, notChecked }) => {
      const count = byRule.find((each) => each.rule === rule.number)?.count;
      // A zero beside a rule that never ran would read as a pass.
      const none = notChecked && !notChecked.partly ? null : 0;
      const notes = [nulling, notChecked && describeNotChecked(notChecked)].filter(Boolean);
      return [
        rule.number,
        kindLabel(rule),
        rule.title,
        count ?? none,
        rule.message,
        notes.join(" "),
      ];
    }),
  };
}

function aboutSheet(front: FrontMatter): Sheet {
  return {
    name: "About",
    columns: columnsOf({ Report: 14, [front.title]: 110 }),
    rows: [
      ...(front.heldNotice ? [["Held", front.heldNotice]] : []),
      ["Data set", front.dataSet],
      ["Survey", `${front.district}, ${front.survey}`],
      ["Created", front.created],
      ...front.facts,
    ],
  };
}

/** The sheets that follow the findings. */
export function closingSheets(front: FrontMatter, totals: ListingTotals): Sheet[] {
  return [totalsSheet(totals), legendSheet(front, totals), aboutSheet(front)];
}
