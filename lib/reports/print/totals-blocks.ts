import { counted, formatCount } from "@/lib/engine/rules/wording";
import { schoolLabel, type ListingTotals, type SchoolSummary } from "../model/listing-parts";
import type { Summary } from "../model/tally";
import { headed } from "./legend-blocks";
import {
  at,
  band,
  BLANK_LINE,
  endingAt,
  line,
  PAGE_WIDTH,
  ruled,
  shorten,
  type Block,
  type Run,
} from "./line";

const RULE_TITLE_COLUMN = 9;
const COUNT_COLUMN = 72;
const COUNT_WIDTH = "9,999,999".length;
const GAP = 2;

export function summaryBlock(heading: string, { figures, byRule }: Summary): Block {
  const countRun = (count: number): Run => endingAt(COUNT_COLUMN, formatCount(count), "strong");
  const titleWidth = COUNT_COLUMN - COUNT_WIDTH - GAP - RULE_TITLE_COLUMN;
  const rules = byRule.map(({ rule, title, count }) =>
    line(at(1, `*${rule}`), at(RULE_TITLE_COLUMN, shorten(title, titleWidth)), countRun(count)),
  );
  return [
    band(at(1, shorten(heading, PAGE_WIDTH - GAP), "strong")),
    ...figures.map(({ label, count }) => line(at(1, label), countRun(count))),
    ...(rules.length > 0 ? [BLANK_LINE, line(at(1, "Findings by rule", "label")), ...rules] : []),
    BLANK_LINE,
  ];
}

function schoolTable(heading: string, schools: readonly SchoolSummary[]): Block[] {
  const labels = schools[0]?.figures.map(({ label }) => label);
  if (!labels) return [];
  const widths = labels.map((label) => Math.max(label.length, COUNT_WIDTH) + GAP);
  const startOf = (index: number): number =>
    widths.slice(index).reduce((column, width) => column - width, PAGE_WIDTH - 1);
  const rows = schools.map(({ school, figures }) => [
    line(
      at(1, shorten(schoolLabel(school), startOf(0) - 1)),
      ...figures.map(({ count }, index) => endingAt(startOf(index + 1), formatCount(count))),
    ),
  ]);
  const columns = labels.map((label, index) => endingAt(startOf(index + 1), label, "strong"));
  return headed([band(at(1, heading, "strong"), ...columns)], rows.map(ruled));
}

export function totalsBlocks(totals: ListingTotals): Block[] {
  const errorFree = totals.schools.filter((each) => each.errorFree);
  const others = totals.schools.filter((each) => !each.errorFree);
  const nothing = totals.byRule.length === 0 ? [line(at(1, "Nothing to list.")), BLANK_LINE] : [];
  return [
    nothing,
    summaryBlock(totals.label, totals),
    ...schoolTable(`${counted(others.length, "school")} with findings`, others),
    ...schoolTable(counted(errorFree.length, "error-free school"), errorFree),
  ];
}
