import path from "node:path";
import { CsvError, parse as parseCsv } from "csv-parse/sync";
import type { Edition, Format } from "@/lib/engine/edition";
import { amendmentsDocument, type Amendments } from "@/lib/engine/pack-format/amendments";
import {
  FaultyPack,
  PackError,
  type PackEntry,
  type PackFault,
} from "@/lib/engine/pack-format/pack-error";
import { resolvePack, type Pack } from "@/lib/engine/pack-format/resolve-pack";
import type { PackLibrary } from "@/lib/engine/pack-format/run-examples";
import {
  commonDocument,
  editionDocument,
  formatDocument,
  tableDocument,
} from "@/lib/engine/pack-format/schema";
import { startingYear, yearInForce } from "@/lib/engine/school-year";
import type { Table, TableRow } from "@/lib/engine/table";
import { memoized } from "@/lib/support/memoized";
import { packageRoot } from "@/lib/support/package-root";
import { filesInFolder, laidOver, type PackFile, type PackFiles } from "./pack-files";
import { lineOf, readDocument } from "./read-document";

export function editionPath(format: string, year: string): string {
  return `${format}/${year}.yaml`;
}

export function amendmentsPath(format: string, year: string): string {
  return `${format}/${year}.amendments.yaml`;
}

function byYear(a: string, b: string): number {
  return startingYear(a) - startingYear(b);
}

function readRows(file: PackFile): TableRow[] {
  try {
    return parseCsv<TableRow>(file.text(), { columns: true, bom: true });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new FaultyPack([{ file: file.label, line: Number(error.lines), cause: error.message }]);
  }
}

/** A set of packs. Each file is read when it is first needed. */
export class Catalog implements PackLibrary {
  readonly files: PackFiles;

  constructor(source: string | PackFiles) {
    this.files = typeof source === "string" ? filesInFolder(source) : source;
  }

  /** These packs with others laid over them. */
  with(own: PackFiles): Catalog {
    return own.size === 0 ? this : new Catalog(laidOver(this.files, own));
  }

  formatIds(): string[] {
    return this.named(/^([^/]+)\/format\.yaml$/).filter((id) => id !== "common");
  }

  formats(): Format[] {
    return this.formatIds()
      .flatMap((id) => this.format(id) ?? [])
      .sort((a, b) => a.order - b.order);
  }

  format(id: string): Format | undefined {
    return this.files.has(`${id}/format.yaml`) ? this.readFormat(id) : undefined;
  }

  /** The years in which a format has an edition, earliest first. */
  years(format: string): string[] {
    return this.files.has(`${format}/format.yaml`) ? this.listYears(format) : [];
  }

  /** The pack in force in a school year. */
  pack(format: string, schoolYear: string): Pack | undefined {
    const year = yearInForce(this.years(format), schoolYear);
    return year === undefined ? undefined : this.readPack(format, year);
  }

  edition(format: string, schoolYear: string): Edition | undefined {
    return this.pack(format, schoolYear)?.edition;
  }

  amendments(format: string, year: string): Amendments | undefined {
    const file = this.files.get(amendmentsPath(format, year));
    return file && readDocument(file, amendmentsDocument);
  }

  tableIds(): string[] {
    return this.named(/^tables\/([^/]+)\/table\.yaml$/);
  }

  /** The years for which a table has built-in rows, earliest first. */
  builtInYears(tableId: string): string[] {
    const years = this.named(new RegExp(`^tables/${tableId}/(\\d{4})\\.csv$`));
    return years.sort(byYear);
  }

  /** A table's shape, with the built-in rows of that year if it has any. */
  table(id: string, builtInYear = ""): Table | undefined {
    return this.files.has(`tables/${id}/table.yaml`) ? this.readTable(id, builtInYear) : undefined;
  }

  /** Reports an edition's fault against the last file that sets that entry. */
  faultIn(format: string, year: string, cause: string, entry?: PackEntry): PackFault {
    const sources = [amendmentsPath(format, year), ...this.lineage(format, year)];
    for (const file of sources.flatMap((each) => this.files.get(each) ?? [])) {
      const line = entry && lineOf(file, entry);
      if (line !== undefined) return { file: file.label, line, cause };
    }
    return { file: this.existing(editionPath(format, year)).label, line: 1, cause };
  }

  /** An edition's file, then those of the editions that it extends. */
  private lineage(format: string, year: string | undefined, heirs: string[] = []): string[] {
    const packPath = editionPath(format, year ?? "");
    const file = this.files.get(packPath);
    if (!file || heirs.includes(packPath)) return heirs;
    return this.lineage(format, readDocument(file, editionDocument).extends, [...heirs, packPath]);
  }

  private named(pattern: RegExp): string[] {
    return [...this.files.keys()].flatMap((each) => pattern.exec(each)?.[1] ?? []).sort();
  }

  private readonly listYears = memoized((format: string) =>
    this.named(new RegExp(`^${format}/(\\d{4})\\.yaml$`)).sort(byYear),
  );

  private readonly readFormat = memoized((id: string): Format => ({
    id,
    ...readDocument(this.existing(`${id}/format.yaml`), formatDocument),
  }));

  private readonly readCommon = memoized((id: string) =>
    readDocument(this.existing(`common/${id}.yaml`, ["common"]), commonDocument),
  );

  private readonly readPack = memoized((format: string, year: string): Pack => {
    try {
      return resolvePack(this.readFormat(format), year, {
        edition: (each) =>
          readDocument(this.existing(editionPath(format, each), ["extends"]), editionDocument),
        common: this.readCommon,
        amendments: this.amendments(format, year),
      });
    } catch (error) {
      if (!(error instanceof PackError) || error instanceof FaultyPack) throw error;
      throw new FaultyPack([this.faultIn(format, year, error.message, error.entry)]);
    }
  });

  private readonly readTable = memoized((id: string, year: string): Table => {
    const file = this.existing(`tables/${id}/table.yaml`);
    const { builtIn, ...shape } = readDocument(file, tableDocument);
    const table: Table = { shape: { id, ...shape } };
    if (!builtIn[year]) return table;

    const csv = this.files.get(`tables/${id}/${year}.csv`);
    if (!csv) {
      const line = lineOf(file, ["builtIn", year]) ?? 1;
      throw new FaultyPack([{ file: file.label, line, cause: `There is no ${year}.csv.` }]);
    }
    const rows = readRows(csv);
    const { provisional } = builtIn[year];
    return { ...table, content: { columns: Object.keys(rows[0] ?? {}), rows, provisional } };
  });

  private existing(packPath: string, entry?: PackEntry): PackFile {
    const file = this.files.get(packPath);
    if (!file) throw new PackError(`There is no ${packPath}.`, entry);
    return file;
  }
}

/** The packs that ship with Editcycle. */
export const builtInCatalog = memoized(() => new Catalog(path.join(packageRoot(), "packs")));
