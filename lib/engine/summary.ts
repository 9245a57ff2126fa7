import type { SummaryDeclaration } from "./declarations";
import type { Edition } from "./edition";
import { rangesTest } from "./expression/text-tests";
import { findField, getElement, readText } from "./records/record-image";
import { readAmount } from "./records/signed-number";
import { appendTo } from "./rules/related-records";

/** Amounts are whole, with the field's decimals implied. */
interface Totalled {
  code: string;
  /** In the order declared. */
  parts: { total: number; lines: { code: string; amount: number }[] }[];
  /** What comes in, less what goes out. */
  difference: number;
}

const SIGNS = { in: 1, out: -1, neither: 0 };

export function sumOf(amounts: readonly number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

/** Totals accepted records by group and line, both in order of code. A line counts in its first part. */
export function summarise(
  edition: Edition,
  declared: SummaryDeclaration,
  images: Iterable<string>,
): Totalled[] {
  const groupedBy = (id: string, all: Iterable<string>): [string, string[]][] => {
    const span = getElement(edition, id);
    const groups = new Map<string, string[]>();
    for (const image of all) appendTo(groups, readText(image, span), image);
    return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
  };
  const amountField = findField(edition, declared.amount);
  const amountOf = (image: string): number => (amountField && readAmount(image, amountField)) ?? 0;
  const tests = declared.parts.map(({ codes }) => rangesTest(codes));

  return groupedBy(declared.by, images).map(([code, ofGroup]) => {
    const all = groupedBy(declared.line, ofGroup).map(([line, ofLine]) => ({
      code: line,
      amount: sumOf(ofLine.map(amountOf)),
    }));
    const parts = tests.map((_, index) => {
      const lines = all.filter((line) => tests.findIndex((takes) => takes(line.code)) === index);
      return { lines, total: sumOf(lines.map(({ amount }) => amount)) };
    });
    const signed = declared.parts.map(
      ({ side }, index) => SIGNS[side] * (parts[index]?.total ?? 0),
    );
    return { code, parts, difference: sumOf(signed) };
  });
}

/** Every declared section, even an empty one, and then any groups that none of them takes. */
export function sectionsOf<Group extends { code: string }>(
  { sections }: SummaryDeclaration,
  groups: readonly Group[],
): { heading: string; format?: string; groups: Group[] }[] {
  const tests = sections.map(({ codes }) =>
    codes === undefined ? () => false : rangesTest(codes),
  );
  const groupsAt = (index: number): Group[] =>
    groups.filter(({ code }) => tests.findIndex((takes) => takes(code)) === index);
  const declared = sections.map(({ name, format }, index) => ({
    heading: `Section ${index + 1}. ${name}`,
    format,
    groups: groupsAt(index),
  }));
  const others = groupsAt(-1);
  if (declared.length === 0) return [{ heading: "", groups: others }];
  return others.length > 0 ? [...declared, { heading: "In no section", groups: others }] : declared;
}
