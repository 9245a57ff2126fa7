import type { Edition, Format } from "../edition";
import { RESERVED_NAMES, tableName } from "../expression/names";
import { findElement } from "../records/record-image";
import { ownEntry } from "../rules/own-entry";
import { amend, type Amendments } from "./amendments";
import { checkDeclarations } from "./check-declarations";
import { checkReach } from "./check-reach";
import { checkSummary } from "./check-summary";
import { PackError } from "./pack-error";
import { resolveLayout } from "./resolve-layout";
import { resolveRule } from "./resolve-rule";
import { compareRules } from "./rule-order";
import type {
  CommonDocument,
  EditionDocument,
  Example,
  FieldDocument,
  RuleDocument,
} from "./schema";

interface RuleExamples {
  passes: Example[];
  fails: Example[];
  /** Records on which the rule cannot be told, and so neither passes nor fails. */
  skips: Example[];
}

/** An edition with the examples that prove it. */
export interface Pack {
  edition: Edition;
  /** A record that breaks no reject rule. Each rule's examples state how they differ from it. */
  base: Example;
  examples: Map<string, RuleExamples>;
}

export interface PackDocuments {
  edition(year: string): EditionDocument;
  common(id: string): CommonDocument;
  amendments?: Amendments;
}

function without<T>(entries: Record<string, T>, ids: readonly string[] = []): Record<string, T> {
  return Object.fromEntries(Object.entries(entries).filter(([id]) => !ids.includes(id)));
}

function repeated(names: readonly string[]): string | undefined {
  return names.find((name, index) => names.indexOf(name) !== index);
}

function partIds({ parts = {}, repeats }: FieldDocument = {}): string[] {
  const slots = repeats ? Array.from({ length: repeats }, (_, slot) => String(slot + 1)) : [""];
  return Object.keys(parts).flatMap((part) => slots.map((slot) => part + slot));
}

/** An edition that extends another states only what changed. A field or rule is replaced whole. */
function inherit(year: string, documents: PackDocuments, heirs: string[] = []): EditionDocument {
  if (heirs.includes(year)) throw new PackError(`Edition ${year} extends itself.`, ["extends"]);
  const own = documents.edition(year);
  const twice = repeated(own.rules.map(({ rule }) => rule));
  if (twice) throw new PackError(`Rule ${twice} is written twice.`, ["rules", twice]);
  if (!own.extends) {
    if (own.deleted)
      throw new PackError("Only an edition that extends another can have deleted.", ["deleted"]);
    return own;
  }

  const base = inherit(own.extends, documents, [...heirs, year]);
  const rules = new Map([...base.rules, ...own.rules].map((rule) => [rule.rule, rule]));
  for (const number of own.deleted?.rules ?? []) {
    if (!rules.delete(number))
      throw new PackError(`There is no rule ${number} to delete.`, ["deleted", "rules"]);
  }
  const stray = own.deleted?.fields.find((id) => !ownEntry(base.fields, id));
  if (stray) throw new PackError(`There is no field ${stray} to delete.`, ["deleted", "fields"]);
  const unknown = own.deleted?.tables.find((id) => !ownEntry(base.tables, id));
  if (unknown)
    throw new PackError(`There is no table ${unknown} to delete.`, ["deleted", "tables"]);
  // An example may give an element by its parts.
  const deletedValues = (own.deleted?.fields ?? []).flatMap((id) => [
    id,
    ...partIds(base.fields[id]),
  ]);
  return {
    ...base,
    ...own,
    common: [...base.common, ...own.common],
    fields: without({ ...base.fields, ...own.fields }, own.deleted?.fields),
    tables: without({ ...base.tables, ...own.tables }, own.deleted?.tables),
    define: { ...base.define, ...own.define },
    relations: { ...base.relations, ...own.relations },
    example: {
      given: { ...base.example?.given, ...own.example?.given },
      record: {
        ...without(base.example?.record ?? {}, deletedValues),
        ...own.example?.record,
      },
    },
    rules: [...rules.values()],
  };
}

/** Every position is provisional, unless its field says otherwise. */
function asGuesses(fields: Record<string, FieldDocument>): Record<string, FieldDocument> {
  return Object.fromEntries(
    Object.entries(fields).map(([id, field]) => [id, { provisional: true, ...field }]),
  );
}

function mergeCommon(documents: readonly CommonDocument[]): CommonDocument {
  return documents.reduce(
    (all, next) => ({
      fields: { ...all.fields, ...next.fields },
      tables: { ...all.tables, ...next.tables },
      define: { ...all.define, ...next.define },
      rules: { ...all.rules, ...next.rules },
    }),
    { fields: {}, tables: {}, define: {}, rules: {} },
  );
}

/** The key of an edition under which a name is written. */
function keyWith(name: string, names: Record<string, readonly string[]>): string {
  return Object.keys(names).find((key) => names[key]?.includes(name)) ?? "fields";
}

function checkNames(edition: Edition): void {
  const { fields, composites, relations, definitions, tables, key, links } = edition;
  const twice = repeated([
    ...[...fields, ...composites].map(({ id }) => id),
    ...Object.keys(relations),
    ...Object.keys(definitions),
    ...Object.keys(tables).map(tableName),
    ...RESERVED_NAMES,
  ]);
  if (twice)
    throw new PackError(`The name "${twice}" is already taken.`, [
      keyWith(twice, { define: Object.keys(definitions), relations: Object.keys(relations) }),
      twice,
    ]);

  const matched = Object.values(relations).flatMap(({ match }) => match.map((pair) => pair.ours));
  const stray = [...key, ...links.person, ...links.group, ...matched].find(
    (id) => !findElement(edition, id),
  );
  if (stray)
    throw new PackError(`"${stray}" is used in a key or a relation but is not a field.`, [
      keyWith(stray, { key, ...links, relations: matched }),
    ]);

  for (const [name, { by, via }] of Object.entries(relations)) {
    const faultOf = (predicate: string): PackError =>
      new PackError(`Relation ${name} ${predicate}`, ["relations", name]);
    if (links[by].length === 0) throw faultOf(`is by ${by}, which this format lacks.`);
    if (via === undefined) continue;
    const firstHop = ownEntry(relations, via);
    if (firstHop?.format !== edition.format.id || firstHop.via)
      throw faultOf(`goes via "${via}", which must be a direct relation to this format.`);
  }
  const undeclared = fields.find(({ table }) => table !== undefined && !ownEntry(tables, table));
  if (undeclared)
    throw new PackError(`The table of field ${undeclared.id} is not under tables.`, [
      "fields",
      undeclared.id,
    ]);
}

/** What a rule gives holds in each of its examples, unless the example says otherwise. */
function examplesOf({
  given = {},
  passes = [],
  fails = [],
  skips = [],
}: RuleDocument): RuleExamples {
  const complete = (example: Example): Example => ({
    ...example,
    given: {
      ...given,
      ...example.given,
      calendar: { ...given.calendar, ...example.given.calendar },
      tables: { ...given.tables, ...example.given.tables },
      related: { ...given.related, ...example.given.related },
    },
  });
  return { passes: passes.map(complete), fails: fails.map(complete), skips: skips.map(complete) };
}

export function resolvePack(format: Format, year: string, documents: PackDocuments): Pack {
  const document = amend(inherit(year, documents), documents.amendments);
  const common = mergeCommon(document.common.map((id) => documents.common(id)));
  const { source, length, surveys, key, example, schoolFrom, errorCodes, relations } = document;
  if (!length || !surveys || !key || !example) {
    throw new PackError("An edition needs length, surveys, key and example.");
  }
  const fields = document.provisional ? asGuesses(document.fields) : document.fields;
  const layout = resolveLayout(fields, common.fields, length);
  const hasSchool = layout.fields.some(({ id }) => id === "school");
  const edition: Edition = {
    format: { ...format, name: document.name ?? format.name },
    year,
    source,
    length,
    key,
    schoolFrom,
    errorCodes,
    relations,
    localLayout: document.localLayout,
    funding: document.funding,
    schedule: document.schedule,
    summary: document.summary,
    optional: document.optional,
    surveys: surveys.length > 0 ? surveys : [""],
    ...layout,
    links: {
      person: document.person ?? [],
      group: document.group ?? [],
      school: hasSchool ? ["school"] : [],
    },
    tables: { ...common.tables, ...document.tables },
    definitions: { ...common.define, ...document.define },
    rules: [],
  };
  checkNames(edition);
  checkSummary(edition);

  const examples: Pack["examples"] = new Map();
  for (const { rule: number, use, ...own } of document.rules) {
    const base = use === undefined ? {} : ownEntry(common.rules, use);
    if (!base)
      throw new PackError(`Rule ${number} uses "${use}", which no common file has.`, [
        "rules",
        number,
      ]);
    const rule: RuleDocument = { ...base, ...own };
    edition.rules.push(resolveRule(number, rule, edition));
    examples.set(number, examplesOf(rule));
  }
  if (edition.rules.filter(({ kind }) => kind === "duplicate").length > 1) {
    throw new PackError("An edition has one key, and so one duplicate rule at most.", ["rules"]);
  }
  const claimed = edition.localLayout && edition.rules.find(({ local }) => !local);
  if (claimed) throw new PackError(`Rule ${claimed.number} must be local, as the layout is.`);
  checkDeclarations(edition);
  checkReach(edition);
  edition.rules.sort(compareRules);
  return { edition, base: example, examples };
}
