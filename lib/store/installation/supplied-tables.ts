import type { SuppliedVersions } from "@/db/survey/schema";
import type { TableContent } from "@/lib/engine/table";
import type { ControlDatabase } from "../handles/control-database";
import { COST_FACTORS_TABLE, costFactorTable } from "./funding-figures";
import { referenceContent, referenceFilesInForce } from "./reference-files";

/** What an administrator has supplied for a year's rules. Its JSON changes whenever a table does. */
export function suppliedVersions(installation: ControlDatabase, year: string): SuppliedVersions {
  return {
    imports: [...referenceFilesInForce(installation, year)],
    costFactors: costFactorTable(installation, year),
  };
}

/** Gives each table's content in those versions, which may be earlier ones. */
export function suppliedTables(
  installation: ControlDatabase,
  { imports, costFactors }: SuppliedVersions,
): (table: string) => TableContent | undefined {
  const ids = new Map(imports);
  return (table) =>
    table === COST_FACTORS_TABLE ? costFactors : referenceContent(installation, ids.get(table));
}
