import type { SuppliedBasis } from "@/db/survey/schema";
import type { TableContent } from "@/lib/engine/table";
import type { ControlDatabase } from "../handles/control-database";
import { COST_FACTORS_TABLE, costFactorTable } from "./funding-figures";
import { referenceContent, referenceFilesInForce } from "./reference-files";

/** What an administrator has supplied for a year's rules. Its JSON changes whenever a table does. */
export function suppliedBasis(installation: ControlDatabase, year: string): SuppliedBasis {
  return {
    imports: [...referenceFilesInForce(installation, year)],
    costFactors: costFactorTable(installation, year),
  };
}

/** Gives each table's content on that basis, which may be an earlier one. */
export function suppliedTables(
  installation: ControlDatabase,
  { imports, costFactors }: SuppliedBasis,
): (table: string) => TableContent | undefined {
  const ids = new Map(imports);
  return (table) =>
    table === COST_FACTORS_TABLE ? costFactors : referenceContent(installation, ids.get(table));
}
