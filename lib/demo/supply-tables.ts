import type { TableContent } from "@/lib/engine/table";
import { contentOf } from "@/lib/sample/raw-values";
import { YEAR } from "@/lib/sample/student/school-calendar";
import type { Installation } from "@/lib/store/handles/installation";
import { putReferenceFile } from "@/lib/store/installation/reference-files";
import { AUTHOR } from "./fill-survey";

/** Each is named as invented, so that nobody takes it for the state's. */
export function supplyInventedTables(
  installation: Installation,
  tables: Iterable<[id: string, content: TableContent]>,
  year: string | null = null,
): void {
  for (const [tableId, content] of tables) {
    const about = { tableId, year, fileName: `invented-${tableId}.csv`, importedBy: AUTHOR.name };
    putReferenceFile(installation, about, content);
  }
}

export function supplyDistrictNames(
  installation: Installation,
  districts: readonly { district: string; name: string }[],
): void {
  const names = districts.map(({ name, district }) => ({ code: district, name }));
  supplyInventedTables(installation, [["districts", contentOf(names)]]);
}

/** This year's table is not built in, and the sample's jobs are all on the old one. */
export function supplyJobCodes(installation: Installation): void {
  const tableId = "job-codes";
  const content = installation.catalog.table(tableId, "0304")?.content;
  const about = {
    tableId,
    year: YEAR,
    fileName: "job-codes-of-2003-04.csv",
    importedBy: AUTHOR.name,
  };
  if (content) putReferenceFile(installation, about, content);
}
