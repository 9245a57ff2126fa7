import { LOCAL_LAYOUT_NOTE } from "@/lib/engine/edition";
import { counted } from "@/lib/engine/rules/wording";
import {
  numberColumn,
  textColumn,
  type TabularReport,
  type TabularRow,
  type Tabulation,
} from "./figures/tabular-report";
import { describeEdition, headingOf } from "./model/front-matter";
import type { ReportSource } from "./report";
import { NOTHING_REPORTED, type Summary, type SummaryGroup, type SummarySection } from "./summary";

const AMOUNT_WIDTH = 17;

function detail({ sections, parts, groupHeading, lineHeading, decimals }: Summary): Tabulation {
  const placed = sections.flatMap(({ heading, groups }) =>
    groups.map((group) => ({ heading, group })),
  );
  const rows = placed.flatMap(({ heading, group }) => {
    const section =
      `${heading && `${heading}: `}${groupHeading} ${group.code} ${group.name}`.trim();
    const row = (...cells: TabularRow["cells"]): TabularRow => ({
      section,
      cells: [heading, group.code, ...cells],
    });
    const total = (label: string, amount: number): TabularRow => ({
      ...row(label, null, null, amount),
      isTotal: true,
    });
    const listed = group.parts.flatMap(({ lines, total: sum }, index) => {
      const part = parts[index]?.name ?? "";
      const own = lines.map(({ code, name, amount }) => row(part, code, name, amount));
      return own.length > 0 ? [...own, total(`Total ${part.toLowerCase()}`, sum)] : [];
    });
    return [...listed, total("Difference", group.difference)];
  });
  const columns = [
    { ...textColumn("Section", 36), inSection: true },
    { ...textColumn(groupHeading, 8), inSection: true },
    textColumn("Part", 24),
    textColumn(lineHeading, 20),
    textColumn("Name", 50),
    numberColumn("Amount", AMOUNT_WIDTH, decimals),
  ];
  return { name: "Detail", columns, rows: () => rows };
}

function totals({ sections, parts, difference, groupHeading, decimals }: Summary): Tabulation {
  const figures = (
    of: Pick<SummaryGroup, "difference"> & { parts: { total: number }[] },
  ): number[] => [...of.parts.map(({ total }) => total), of.difference];
  const rowsOf = ({ heading, groups }: SummarySection): TabularRow[] => [
    ...(heading
      ? [{ cells: [groups.length > 0 ? heading : `${heading}: ${NOTHING_REPORTED.toLowerCase()}`] }]
      : []),
    ...groups.map((group) => ({
      cells: [`${group.code} ${group.name}`.trim(), ...figures(group)],
    })),
  ];
  const headings = [...parts.map(({ name }) => name), "Difference"];
  return {
    name: "Totals",
    columns: [
      textColumn(groupHeading, 34),
      ...headings.map((heading) => numberColumn(heading, AMOUNT_WIDTH, decimals)),
    ],
    rows: () => [
      ...sections.filter(({ values }) => !values).flatMap(rowsOf),
      { cells: ["Total", ...figures({ parts, difference })], isTotal: true },
    ],
  };
}

/** A section that shows a record has no amounts to total, so it goes among the report's facts. */
function valueFacts({ sections }: Summary): [string, string][] {
  return sections.flatMap(({ heading, values }): [string, string][] => {
    if (!values) return [];
    const listed = values.map(({ name, value }) => `${name} ${value}`).join("; ");
    const [number = "", ...name] = heading.split(". ");
    return [[number, `${name.join(". ")}: ${listed || NOTHING_REPORTED.toLowerCase()}.`]];
  });
}

/** `source` is the format's report of the same moment. */
export function summaryReport(summary: Summary, source: ReportSource): TabularReport {
  const { title, dataSet, formatName, leftOut, localLayout } = summary;
  const facts: [string, string][] = [
    ["Made from", `The accepted records of ${formatName}.`],
    ["Edition", describeEdition(source)],
    ["Left out", `${counted(leftOut, "rejected or duplicate record")}.`],
    ["Difference", "What comes in, less what goes out. It is zero when they balance."],
  ];
  if (localLayout) facts.push(["Local", `This is not the state's document. ${LOCAL_LAYOUT_NOTE}`]);
  return {
    ...headingOf(source),
    title,
    dataSet,
    createdAt: source.createdAt,
    facts: [...facts, ...valueFacts(summary)],
    tables: [detail(summary), totals(summary)],
  };
}
