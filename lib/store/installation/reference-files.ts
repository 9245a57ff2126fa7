import { eq, isNull, or, sql } from "drizzle-orm";
import { referenceFiles } from "@/db/control/schema";
import type { TableContent } from "@/lib/engine/table";
import type { ControlDatabase } from "../handles/control-database";
import { prepared } from "../handles/prepared";

const filesForYear = prepared((db) =>
  db
    .select({ id: referenceFiles.id, tableId: referenceFiles.tableId })
    .from(referenceFiles)
    .where(or(eq(referenceFiles.year, sql.placeholder("year")), isNull(referenceFiles.year)))
    .orderBy(referenceFiles.year, referenceFiles.id),
);

/** The id of each table's import for a year: that year's newest, else the newest for all years. */
export function referenceFilesInForce(
  { control }: ControlDatabase,
  year: string,
): Map<string, number> {
  const rows = filesForYear(control).all({ year });
  return new Map(rows.map(({ tableId, id }) => [tableId, id]));
}

// An import never changes, so its rows are parsed once.
const contents = new WeakMap<ControlDatabase, Map<number, TableContent | undefined>>();

export function referenceContent(
  installation: ControlDatabase,
  id: number | undefined,
): TableContent | undefined {
  if (id === undefined) return undefined;
  const parsed = contents.get(installation) ?? new Map<number, TableContent | undefined>();
  contents.set(installation, parsed);
  if (!parsed.has(id)) {
    const { columns, rows } = referenceFiles;
    parsed.set(
      id,
      installation.control
        .select({ columns, rows })
        .from(referenceFiles)
        .where(eq(referenceFiles.id, id))
        .get(),
    );
  }
  return parsed.get(id);
}

export interface ReferenceImport {
  tableId: string;
  year: string | null;
  fileName: string;
  importedBy: string;
}

export function putReferenceFile(
  installation: ControlDatabase,
  about: ReferenceImport,
  { columns, rows }: TableContent,
): void {
  installation.control
    .insert(referenceFiles)
    .values({
      ...about,
      columns,
      rows,
      rowCount: rows.length,
      importedAt: installation.timestamp(),
    })
    .run();
}

export function describeReferenceFile(
  { control }: ControlDatabase,
  id: number,
): (ReferenceImport & { rowCount: number; importedAt: string }) | undefined {
  const { tableId, year, fileName, rowCount, importedBy, importedAt } = referenceFiles;
  return control
    .select({ tableId, year, fileName, rowCount, importedBy, importedAt })
    .from(referenceFiles)
    .where(eq(referenceFiles.id, id))
    .get();
}
