import { SurveyRules } from "@/lib/catalog/survey-rules";
import { todayAt } from "@/lib/domain/calendar";
import type { Edition, Rule } from "@/lib/engine/edition";
import { membersNamedBy, tablesNamedBy } from "@/lib/engine/expression/definitions";
import { startingYear } from "@/lib/engine/school-year";
import type { Table } from "@/lib/engine/table";
import type { Installation } from "@/lib/store/handles/installation";
import { COST_FACTORS_TABLE } from "@/lib/store/installation/funding-figures";
import {
  describeReferenceFile,
  referenceFilesInForce,
} from "@/lib/store/installation/reference-files";
import { suppliedVersions, suppliedTables } from "@/lib/store/installation/supplied-tables";

export interface ReferenceStatus {
  table: string;
  name: string;
  personal: boolean;
  headings: string[];
  /** The headings of optional columns that its rows do not have. */
  lacking: string[];
  state: "supplied" | "built-in" | "provisional" | "missing";
  rows: number;
  remark: string | null;
  supplied: NonNullable<ReturnType<typeof describeReferenceFile>> | null;
  rules: { format: string; formatName: string; numbers: string[]; waiting: string[] }[];
}

/** A year's rules apart from any district, with every format taken to have arrived. */
export function rulesOfYear(
  installation: Installation,
  year: string,
  { version }: { version?: number } = {},
): SurveyRules {
  const catalog = installation.packs.catalog(version);
  return new SurveyRules(catalog, {
    district: "",
    year,
    survey: "",
    calendar: {},
    today: todayAt(installation.now()),
    submitted: new Set(catalog.formatIds()),
    supplied: suppliedTables(installation, suppliedVersions(installation, year)),
  });
}

function stateOf(table: Table, isSupplied: boolean): ReferenceStatus["state"] {
  if (isSupplied) return "supplied";
  if (!table.content) return "missing";
  return table.content.provisional ? "provisional" : "built-in";
}

function lacking({ shape, content }: Table): string[] {
  return Object.keys(shape.columns).filter((id) => content && !content.columns.includes(id));
}

function readersOf(edition: Edition, table: Table): ReferenceStatus["rules"][number] {
  const readers = edition.rules.filter((rule) =>
    tablesNamedBy(edition, rule).includes(table.shape.id),
  );
  const waits = ({ when, require }: Rule): boolean => {
    const members = membersNamedBy(edition, [when, require]);
    return !table.content || lacking(table).some((column) => members.has(column));
  };
  return {
    format: edition.format.id,
    formatName: edition.format.name,
    numbers: readers.map(({ number }) => number),
    waiting: readers.filter(waits).map(({ number }) => number),
  };
}

/** The tables that a year's editions use, the rules that read each, and which of those wait on it. */
export function referenceStatuses(installation: Installation, year: string): ReferenceStatus[] {
  const { catalog, context } = rulesOfYear(installation, year);
  const editions = catalog
    .formats()
    .flatMap(({ id }) => catalog.edition(id, year) ?? [])
    .filter((edition) => startingYear(edition.year) <= startingYear(year));
  const imports = referenceFilesInForce(installation, year);

  return catalog.tableIds().flatMap((id): ReferenceStatus[] => {
    const uses = editions.flatMap((edition) => {
      const table = id in edition.tables && context.table(id, edition.tables[id]);
      return table ? { table, readers: readersOf(edition, table) } : [];
    });
    // One edition may have built-in rows where another of the same year has none.
    const { table } = uses.find(({ table }) => !table.content) ?? uses[0] ?? {};
    // The cost factors are kept, and shown, with the funding figures.
    if (!table || id === COST_FACTORS_TABLE) return [];
    const { shape, content } = table;
    const supplied = describeReferenceFile(installation, imports.get(id) ?? 0) ?? null;
    return [
      {
        table: id,
        name: shape.name,
        personal: shape.personal ?? false,
        headings: Object.values(shape.columns).map(({ heading }) => heading),
        lacking: lacking(table).flatMap((column) => shape.columns[column]?.heading ?? []),
        state: stateOf(table, supplied !== null),
        rows: content?.rows.length ?? 0,
        remark: content?.provisional ?? null,
        supplied,
        rules: uses.map(({ readers }) => readers).filter(({ numbers }) => numbers.length > 0),
      },
    ];
  });
}
