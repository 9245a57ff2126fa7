import { ownEntry } from "@/lib/engine/rules/own-entry";
import { SCHOOLS_TABLE, type TableContent, type TableRow } from "@/lib/engine/table";

type Derivation = (
  active: readonly TableRow[],
  columns: readonly string[],
) => TableContent | undefined;

const TARGETED_ASSISTANCE = "T";

function districtsOf(schools: readonly TableRow[]): string[] {
  return [...new Set(schools.flatMap((row) => row.district ?? []))];
}

const DERIVATIONS: Record<string, Derivation> = {
  "active-districts": (active) => ({
    columns: ["code"],
    rows: districtsOf(active).map((code) => ({ code })),
  }),
  "targeted-assistance": (active, columns) => {
    if (!columns.includes("titleIStatus")) return undefined;
    const targeted = active.filter((row) => row.titleIStatus === TARGETED_ASSISTANCE);
    const rows = districtsOf(active).map((district) => ({
      district,
      schools: String(targeted.filter((row) => row.district === district).length),
    }));
    return { columns: ["district", "schools"], rows };
  },
};

/** The rows of a table that need not be supplied, because the school file's active schools imply them. */
export function fromSchoolFile(
  id: string,
  supplied: (tableId: string) => TableContent | undefined,
): TableContent | undefined {
  const derive = ownEntry(DERIVATIONS, id);
  const schools = derive && supplied(SCHOOLS_TABLE);
  if (!derive || !schools) return undefined;
  return derive(
    schools.rows.filter((row) => row.activity === "A"),
    schools.columns,
  );
}
