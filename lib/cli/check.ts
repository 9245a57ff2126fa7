import path from "node:path";
import { builtInCatalog, type Catalog } from "@/lib/catalog/catalog";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import { soundOver } from "@/lib/catalog/validate-packs";
import { checkSurvey } from "@/lib/check/check-survey";
import { checkedSource } from "@/lib/check/checked-source";
import { parseIsoDay, type Day } from "@/lib/engine/dates";
import { SCHOOLS_TABLE, type TableContent } from "@/lib/engine/table";
import { identify } from "@/lib/intake/identify";
import { joinParts } from "@/lib/intake/join-parts";
import { openFile } from "@/lib/intake/open-file";
import type { FileIdentity, SurveyFile } from "@/lib/intake/survey-file";
import { withWorkspace } from "@/lib/load/workspace";
import { fileResult } from "@/lib/reports/file-result";
import { easternClock } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";
import type { FileOptions } from "./file-options";
import { ownPacks } from "./own-packs";
import { printResult } from "./print-result";
import { answeringWhenAsked, readOptionsOf, requireFile } from "./read-options";
import { oneSurvey, settled, statedFor } from "./settle-identities";

export interface CheckOptions extends FileOptions {
  schools?: string;
  table?: Record<string, string>;
  today?: Day;
  surveyWeekStart?: Day;
  surveyWeekEnd?: Day;
  dueDate?: Day;
  packs?: string;
  out?: string;
}

interface IdentifiedFile {
  name: string;
  file: SurveyFile;
  identity: FileIdentity;
  warnings: string[];
}

async function openAll(
  paths: string[],
  options: CheckOptions,
  catalog: Catalog,
  scratch: string,
): Promise<IdentifiedFile[]> {
  if (options.format !== undefined && !catalog.format(options.format)) {
    const known = catalog.formatIds().join(", ");
    throw new Refusal(
      "invalid",
      `There is no format "${options.format}". The formats are: ${known}.`,
    );
  }
  const files: SurveyFile[] = [];
  for (const file of paths) {
    requireFile(file);
    files.push(...(await openFile(file, path.basename(file), scratch, readOptionsOf(options))));
  }
  const names = files.map(({ name }) => name);
  return files.map((file) => {
    const stated = statedFor(file.name, names, options);
    const { identity, warnings } = identify(file, catalog, stated);
    return { name: file.name, file, identity: settled(file.name, stated, identity), warnings };
  });
}

async function readTables(
  options: CheckOptions,
  catalog: Catalog,
  scratch: string,
): Promise<Map<string, TableContent>> {
  const files = {
    ...options.table,
    ...(options.schools === undefined ? {} : { [SCHOOLS_TABLE]: options.schools }),
  };
  const tables = new Map<string, TableContent>();
  for (const [id, file] of Object.entries(files)) {
    const table = catalog.tableIds().includes(id) ? catalog.table(id) : undefined;
    if (!table) {
      throw new Refusal(
        "invalid",
        `There is no table "${id}". The tables are: ${catalog.tableIds().join(", ")}.`,
      );
    }
    requireFile(file);
    const { readTable } = await import("@/lib/intake/read-table");
    const { content } = await answeringWhenAsked(readOptionsOf(options), (answers) =>
      readTable(file, path.basename(file), table.shape, scratch, answers),
    );
    tables.set(id, content);
  }
  return tables;
}

export async function check(paths: string[], options: CheckOptions): Promise<void> {
  const catalog = soundOver(builtInCatalog(), ownPacks(options.packs));
  await withWorkspace(async (workspace, scratch) => {
    const files = await openAll(paths, options, catalog, scratch);
    const tables = await readTables(options, catalog, scratch);
    const { surveyWeekStart, surveyWeekEnd, dueDate } = options;
    const survey = new SurveyRules(catalog, {
      ...oneSurvey(files),
      today: options.today ?? parseIsoDay(easternClock(new Date()).date) ?? 0,
      calendar: { surveyWeekStart, surveyWeekEnd, dueDate },
      submitted: new Set(),
      supplied: (id) => tables.get(id),
    });
    const partsOf = (format: string): IdentifiedFile[] =>
      files.filter(({ identity }) => identity.format === format);
    const toCheck = [...new Set(files.map(({ identity }) => identity.format))].map((format) => ({
      format,
      file: joinParts(partsOf(format).map(({ file }) => file)),
    }));

    const checked = checkSurvey(toCheck, survey, workspace).map((file) => ({
      file,
      source: checkedSource(file, survey),
    }));
    const written =
      options.out === undefined
        ? []
        : await (await import("./write-outputs")).writeOutputs(checked, options.out, paths);
    const results = checked.map(({ file, source }) => {
      const { id } = file.edition.format;
      const warnings = partsOf(id).flatMap((part) => part.warnings);
      const notes = written.filter(({ format }) => format === id).map(({ note }) => note);
      return fileResult(source, { warnings, notes: [...file.notes, ...notes] });
    });
    await printResult(results, options.json);
  });
}
