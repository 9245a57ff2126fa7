import type { Edition, Rule } from "@/lib/engine/edition";
import { namesUsedBy, tablesNamedBy } from "@/lib/engine/expression/definitions";
import { getElement } from "@/lib/engine/records/record-image";
import { compileRule } from "@/lib/engine/rules/compile-rule";
import { reachesOut } from "@/lib/engine/rules/other-surveys";
import { appendTo, NO_RECORDS } from "@/lib/engine/rules/related-records";
import { formatCount, listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { CALENDAR_DATES, type SurveyContext } from "@/lib/engine/survey-context";
import type { Catalog } from "./catalog";
import { fullContext } from "./validate-packs";

/** Rule numbers, by what they have in common. */
type Grouped = Map<string, string[]>;

export interface Coverage {
  edition: Edition;
  implemented: Rule[];
  /** By the name of the table. */
  waiting: Grouped;
  /** By whose records they are. */
  comparing: Grouped;
  /** By the reason. */
  neverChecked: Grouped;
  /** Not checked in a fixed-width file until a position is confirmed. */
  provisional: string[];
}

/**
 * Every table has whatever row is asked of it, and every other survey is held, so that what is left
 * wanting is beyond any installation.
 */
function withEverything(catalog: Catalog, year: string, survey: string): SurveyContext {
  return {
    ...fullContext(catalog, year, survey),
    calendar: Object.fromEntries(CALENDAR_DATES.map((name) => [name, 20000101])),
    otherSurveys: { districtsHolding: () => [""], recordsAt: () => NO_RECORDS },
    table(id) {
      const { shape } = catalog.table(id) ?? {};
      return shape && { shape, content: { columns: Object.keys(shape.columns), rows: [] } };
    },
  };
}

function othersConsulted(edition: Edition, rule: Rule): string {
  const names = namesUsedBy(edition, rule);
  const places = Object.entries(edition.relations)
    .filter(([name, relation]) => names.includes(name) && reachesOut(relation))
    .flatMap(([, { district, survey }]) => [
      ...(district ? [`the district in ${getElement(edition, district).name}`] : []),
      ...(survey ? [`survey ${survey}`] : []),
    ]);
  return listOf([...new Set(places)], "and");
}

function coverageOf(catalog: Catalog, edition: Edition): Coverage {
  const coverage: Coverage = {
    edition,
    implemented: [],
    provisional: [],
    waiting: new Map(),
    comparing: new Map(),
    neverChecked: new Map(),
  };
  const contexts = edition.surveys.map((survey) => withEverything(catalog, edition.year, survey));
  for (const rule of edition.rules) {
    const wants = (byName: boolean): { reason: string; partly: boolean }[] =>
      contexts.flatMap((given) => {
        const context = { ...given, cameByName: () => byName };
        const { notChecked } = compileRule(rule, { edition, context, trustsProvisional: byName });
        return notChecked && !notChecked.reason.includes("a row for") ? notChecked : [];
      });
    const lacks = wants(true);
    if (lacks[0]) appendTo(coverage.neverChecked, lacks[0].reason, rule.number);
    if (lacks.length === contexts.length && lacks.every(({ partly }) => !partly)) continue;

    coverage.implemented.push(rule);
    if (wants(false).some(({ reason }) => reason.includes("confirmed position")))
      coverage.provisional.push(rule.number);
    for (const id of tablesNamedBy(edition, rule)) {
      const table = catalog.table(id, edition.tables[id]);
      if (table && !table.content) appendTo(coverage.waiting, table.shape.name, rule.number);
    }
    const others = othersConsulted(edition, rule);
    if (others) appendTo(coverage.comparing, others, rule.number);
  }
  return coverage;
}

export function allCoverage(catalog: Catalog): Coverage[] {
  return catalog.formats().flatMap(({ id }) =>
    catalog
      .years(id)
      .flatMap((year) => catalog.edition(id, year) ?? [])
      .map((edition) => coverageOf(catalog, edition)),
  );
}

function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "There are none.";
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, " ").replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(line)].join("\n");
}

const COUNTS: Record<string, (coverage: Coverage) => number> = {
  Rules: ({ edition }) => edition.rules.length,
  Implemented: ({ implemented }) => implemented.length,
  Local: ({ implemented }) => implemented.filter(({ local }) => local).length,
  "Need a reference file": ({ waiting }) => new Set([...waiting.values()].flat()).size,
  "Need a position": ({ provisional }) => provisional.length,
  "Never checked": ({ edition, implemented }) => edition.rules.length - implemented.length,
};

/** The whole of docs/coverage.md. */
export function coverageDocument(catalog: Catalog): string {
  const all = allCoverage(catalog);
  const names = ({ edition }: Coverage): string[] => [
    edition.format.name,
    formatSchoolYear(edition.year),
  ];
  const counts = (of: readonly Coverage[]): string[] =>
    Object.values(COUNTS).map((count) =>
      formatCount(of.reduce((sum, each) => sum + count(each), 0)),
    );
  const grouped = (heading: string, groupsOf: (coverage: Coverage) => Grouped): string =>
    markdownTable(
      ["Format", "Edition", "Rules", heading],
      all.flatMap((each) =>
        [...groupsOf(each)].map(([what, rules]) => [...names(each), rules.join(", "), what]),
      ),
    );
  return `# Rule coverage

\`editcycle rules coverage > docs/coverage.md\` writes this page from the packs.

An edition's count includes the rules that it inherits. Of the implemented rules, a local one is ours and not
the state's. One that needs a reference file is not checked, or only partly, until that file is imported. One
that needs a position runs on spreadsheets and on-line, and in a fixed-width file once an administrator has
[confirmed the position](rules.md#provisional-positions).

${markdownTable(
  ["Format", "Edition", ...Object.keys(COUNTS)],
  [...all.map((each) => [...names(each), ...counts([each])]), ["All", "", ...counts(all)]],
)}

## Waiting on a reference file

${grouped("File", ({ waiting }) => waiting)}

## Waiting on another district or survey

These [run where the installation holds the other records](findings.md#other-districts-and-surveys). Elsewhere, as
in \`check\`, they are listed as not checked, or as partly checked if they can still judge the district's own students.

${grouped("Needs the records of", ({ comparing }) => comparing)}

## Never checked, in whole or in part

A rule of which some part runs, or which runs in some surveys, is counted above as implemented.

${grouped("Reason", ({ neverChecked }) => neverChecked)}
`;
}
