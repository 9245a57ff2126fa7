import type { Edition, Rule } from "@/lib/engine/edition";
import { namesUsedBy } from "@/lib/engine/expression/definitions";
import {
  FaultyPack,
  isFaultyPack,
  PackError,
  type PackEntry,
  type PackFault,
} from "@/lib/engine/pack-format/pack-error";
import type { Pack } from "@/lib/engine/pack-format/resolve-pack";
import { ruleProblems } from "@/lib/engine/pack-format/run-examples";
import { commonDocument, tableDocument } from "@/lib/engine/pack-format/schema";
import { tellingKey } from "@/lib/engine/records/record-identity";
import { buildImage } from "@/lib/engine/records/record-image";
import { compileRule } from "@/lib/engine/rules/compile-rule";
import { ownEntry } from "@/lib/engine/rules/own-entry";
import { isSchoolYear } from "@/lib/engine/school-year";
import type { SurveyContext } from "@/lib/engine/survey-context";
import { editionPath, type Catalog } from "./catalog";
import type { PackFile, PackFiles } from "./pack-files";
import { lineOf, readDocument, valuesCutShort } from "./read-document";

function faultsOf(check: () => PackFault[]): readonly PackFault[] {
  try {
    return check();
  } catch (error) {
    if (isFaultyPack(error)) return error.faults;
    throw error;
  }
}

function faultAt(file: PackFile, cause: string, entry?: PackEntry): PackFault {
  return { file: file.label, line: (entry && lineOf(file, entry)) ?? 1, cause };
}

/** A survey of that year to which every format has come by name, with no reference file. */
export function fullContext(catalog: Catalog, year: string, survey = ""): SurveyContext {
  return {
    district: "",
    year,
    survey,
    today: 0,
    calendar: {},
    editionOf: (format) => catalog.edition(format, year),
    isSubmitted: () => true,
    cameByName: () => true,
    table: (id, builtInYear) => catalog.table(id, builtInYear),
  };
}

function* editionProblems(
  catalog: Catalog,
  { edition, base }: Pack,
): Generator<[string, PackEntry]> {
  try {
    buildImage(edition, base.record);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    yield [`In the example record: ${error.message}`, ["example"]];
  }
  for (const [id, year] of Object.entries(edition.tables)) {
    const table = catalog.table(id, year);
    if (!table) yield [`There is no tables/${id}/table.yaml.`, ["tables", id]];
    else if (year !== "supplied" && !table.content)
      yield [`The ${table.shape.name} has no built-in rows for ${year}.`, ["tables", id]];
  }
  // A field's table is offered to clerks, as choices and as suggestions.
  for (const { id, table = "" } of edition.fields) {
    if (catalog.table(table)?.shape.personal)
      yield [`Field ${id} cannot offer the rows of ${table}, which is personal.`, ["fields", id]];
  }
  const { schoolFrom } = edition;
  if (schoolFrom && !catalog.format(schoolFrom))
    yield [`There is no format ${schoolFrom}.`, ["schoolFrom"]];

  const context = fullContext(catalog, edition.year);
  for (const { name, format } of edition.summary?.sections ?? []) {
    const shown = format === undefined ? undefined : context.editionOf(format);
    if (format && (!shown || tellingKey(shown).length > 0))
      yield [
        `Under summary, ${name} needs a format that has one record to a district.`,
        ["summary"],
      ];
  }
  for (const rule of edition.rules) {
    const { format, field = "" } = rule.nulls ?? {};
    const { fte, program, grade } = (format ? context.editionOf(format)?.funding : undefined) ?? {};
    if (format && ![fte, program, grade].includes(field))
      yield [
        `Rule ${rule.number} nulls "${field}", which is not under the funding of ${format}.`,
        ["rules", rule.number],
      ];
    try {
      compileRule(rule, { edition, context, trustsProvisional: true });
    } catch (error) {
      if (!(error instanceof PackError) || isFaultyPack(error)) throw error;
      yield [error.message, ["rules", rule.number]];
    }
  }
}

function editionFaults(catalog: Catalog, format: string, year: string): PackFault[] {
  if (!isSchoolYear(year))
    return [catalog.faultIn(format, year, "Name an edition by its school year, such as 0304.")];
  const pack = catalog.pack(format, year);
  const problems = pack ? [...editionProblems(catalog, pack)] : [];
  return problems.map(([cause, entry]) => catalog.faultIn(format, year, cause, entry));
}

function formatFaults(catalog: Catalog, id: string, file: PackFile): PackFault[] {
  const { component, dataSets = {} } = catalog.format(id) ?? {};
  if (catalog.years(id).length === 0)
    return [faultAt(file, "A format needs an edition beside it, such as 2627.yaml.")];
  const others = catalog.formats().filter((each) => each.id !== id && each.component === component);
  return Object.entries(dataSets).flatMap(([kind, number]) => {
    const holder = others.find((each) => Object.values(each.dataSets).includes(number));
    const cause = `Data set ${number} is also one of ${holder?.name ?? ""}.`;
    return holder ? faultAt(file, cause, ["dataSets", kind]) : [];
  });
}

function tableFaults(catalog: Catalog, id: string, file: PackFile): PackFault[] {
  const { key, label, columns, builtIn } = readDocument(file, tableDocument);
  const stray = [...key, ...(label ? [label] : [])].find((each) => !Object.hasOwn(columns, each));
  if (stray) return [faultAt(file, `"${stray}" is not under columns.`, ["columns"])];
  return Object.keys(builtIn).flatMap((year) => {
    const lacking = key.find((each) => !catalog.table(id, year)?.content?.columns.includes(each));
    const cause = `${year}.csv has no rows with the column ${lacking ?? ""}.`;
    return lacking ? faultAt(file, cause, ["builtIn", year]) : [];
  });
}

function fileFaults(catalog: Catalog, packPath: string, file: PackFile): PackFault[] {
  const [folder = "", name = "", leaf] = packPath.split("/");
  const needs = (other: string): PackFault[] =>
    catalog.files.has(other) ? [] : [faultAt(file, `There is no ${other} beside it.`)];
  if (folder === "common") {
    readDocument(file, commonDocument);
    return [];
  }
  if (folder === "tables")
    return leaf === "table.yaml"
      ? tableFaults(catalog, name, file)
      : needs(`tables/${name}/table.yaml`);
  if (name === "format.yaml") return formatFaults(catalog, folder, file);
  const year = name.slice(0, 4);
  if (name.includes("amendments")) return needs(editionPath(folder, year));
  return [...needs(`${folder}/format.yaml`), ...editionFaults(catalog, folder, year)];
}

export function folderOf(packPath: string): string {
  return packPath.slice(0, packPath.indexOf("/"));
}

/** A fault in a shared file comes to light once for each edition that reads it. */
function distinct(faults: readonly PackFault[]): PackFault[] {
  return [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()];
}

/** Reads every file and type-checks every expression. Sound packs give nothing. */
export function packFaults(
  catalog: Catalog,
  isWanted: (path: string) => boolean = () => true,
): PackFault[] {
  return distinct(
    [...catalog.files]
      .filter(([packPath]) => isWanted(packPath))
      .flatMap(([packPath, file]) => faultsOf(() => fileFaults(catalog, packPath, file))),
  );
}

/** What loads, but probably not as its author meant. */
export function packWarnings(files: PackFiles): PackFault[] {
  return [...files].flatMap(([packPath, file]) =>
    packPath.endsWith(".yaml") ? faultsOf(() => valuesCutShort(file)) : [],
  );
}

/** A rule's examples were written for the codes of their day, and say nothing of amended ones. */
export function rulesToTest(catalog: Catalog, edition: Edition): Rule[] {
  const { fields = {} } = catalog.amendments(edition.format.id, edition.year) ?? {};
  return edition.rules.filter(
    (rule) => !namesUsedBy(edition, rule).some((name) => ownEntry(fields, name)?.codes),
  );
}

/** The rules of sound packs that disagree with their own examples. */
export function exampleFaults(catalog: Catalog, formats = catalog.formatIds()): PackFault[] {
  const packs = formats.flatMap((format) =>
    catalog.years(format).flatMap((year) => catalog.pack(format, year) ?? []),
  );
  return packs.flatMap((pack) => {
    const { format, year } = pack.edition;
    return rulesToTest(catalog, pack.edition).flatMap((rule) =>
      ruleProblems(pack, rule, catalog).map((problem) =>
        catalog.faultIn(format.id, year, `Rule ${rule.number}: ${problem}`, ["rules", rule.number]),
      ),
    );
  });
}

/** The formats whose packs are, or may draw on, these files. */
export function formatsAffected(catalog: Catalog, paths: Iterable<string>): string[] {
  const folders = new Set([...paths].map(folderOf));
  const isShared = folders.has("common") || folders.has("tables");
  return catalog.formatIds().filter((format) => isShared || folders.has(format));
}

/** Lays own packs over others, refusing a fault in them. Formats that they leave alone are not read. */
export function soundOver(base: Catalog, own: PackFiles): Catalog {
  const catalog = base.with(own);
  const formats = formatsAffected(catalog, own.keys());
  const faults = packFaults(catalog, (path) => own.has(path) || formats.includes(folderOf(path)));
  if (faults.length > 0) throw new FaultyPack(faults);
  return catalog;
}
