import { builtInCatalog } from "@/lib/catalog/catalog";
import { coverageDocument } from "@/lib/catalog/coverage";
import {
  exampleFaults,
  formatsAffected,
  packFaults,
  rulesToTest,
  soundOver,
} from "@/lib/catalog/validate-packs";
import type { Edition } from "@/lib/engine/edition";
import { describeFault, type PackFault } from "@/lib/engine/pack-format/pack-error";
import { counted } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { printable } from "@/lib/reports/printable";
import { Refusal } from "@/lib/support/refusal";
import { ownPacks } from "./own-packs";

export interface PacksOptions {
  packs?: string;
}

export interface ListOptions extends PacksOptions {
  year?: string;
}

const FAULTS_FOUND = 1;

function printColumns(rows: readonly (readonly string[])[]): void {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows)
    console.log(
      printable(
        row
          .map((cell, column) => cell.padEnd(width(column)))
          .join("  ")
          .trimEnd(),
      ),
    );
}

function printRules({ format, year, rules }: Edition): void {
  console.log(`${format.name}, ${formatSchoolYear(year)} edition`);
  printColumns(
    rules.map(({ number, kind, title, local, unchecked }) => [
      number,
      kind,
      `${title}${local ? " (local)" : ""}${unchecked ? ` (not checked: ${unchecked})` : ""}`,
    ]),
  );
}

export function list(format: string | undefined, { packs, year }: ListOptions): void {
  const catalog = soundOver(builtInCatalog(), ownPacks(packs));
  if (format === undefined) {
    printColumns(catalog.formats().map(({ id, name }) => [id, name, catalog.years(id).join(" ")]));
    return;
  }
  const edition = catalog.edition(format, year ?? catalog.years(format).at(-1) ?? "");
  if (!edition)
    throw new Refusal(
      "not-found",
      `There is no format "${format}". "editcycle rules list" names them.`,
    );
  printRules(edition);
}

/** Gives whether there were none. */
function report(faults: readonly PackFault[]): boolean {
  if (faults.length === 0) return true;
  for (const fault of faults) console.log(printable(describeFault(fault)));
  console.log(`${counted(faults.length, "fault")}.`);
  process.exitCode = FAULTS_FOUND;
  return false;
}

export function validate({ packs }: PacksOptions): void {
  const catalog = builtInCatalog().with(ownPacks(packs));
  if (report(packFaults(catalog)))
    console.log(`No faults in ${counted(catalog.files.size, "file")}.`);
}

/** With packs of one's own, only the formats that they bear on are tested. */
export function test({ packs }: PacksOptions): void {
  const own = ownPacks(packs);
  const catalog = builtInCatalog().with(own);
  const formats = own.size > 0 ? formatsAffected(catalog, own.keys()) : catalog.formatIds();
  if (!report(packFaults(catalog)) || !report(exampleFaults(catalog, formats))) return;

  const counts = formats
    .flatMap((format) => catalog.years(format).flatMap((year) => catalog.pack(format, year) ?? []))
    .flatMap(({ edition, examples }) =>
      rulesToTest(catalog, edition)
        .filter(({ unchecked }) => !unchecked)
        .map(({ number }) => Object.values(examples.get(number) ?? {}).flat().length),
    );
  const examples = counts.reduce((sum, count) => sum + count, 0);
  const untested = counts.filter((count) => count === 0).length;
  console.log(
    `No faults in ${counted(examples, "example")} of ${counted(counts.length - untested, "rule")}.`,
  );
  if (untested > 0)
    console.log(`Without an example, and so untested: ${counted(untested, "rule")}.`);
}

export function coverage({ packs }: PacksOptions): void {
  process.stdout.write(coverageDocument(soundOver(builtInCatalog(), ownPacks(packs))));
}
