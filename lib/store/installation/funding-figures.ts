import { and, eq, sql } from "drizzle-orm";
import { fundingFigures } from "@/db/control/funding-schema";
import {
  VERSIONS,
  type Figures,
  type FiguresKey,
  type KeptFigures,
} from "@/lib/domain/funding-figures";
import { startingYear } from "@/lib/engine/school-year";
import type { TableContent } from "@/lib/engine/table";
import type { ControlDatabase } from "../handles/control-database";
import { prepared } from "../handles/prepared";

/** The table in which rules read the cost factors. A server fills it from the figures in force. */
export const COST_FACTORS_TABLE = "cost-factors";

const figuresOfYear = prepared((db) =>
  db
    .select()
    .from(fundingFigures)
    .where(eq(fundingFigures.year, sql.placeholder("year"))),
);

/** The latest year first, and within it the version in force. */
export function listFigures({ control }: ControlDatabase, year?: string): KeptFigures[] {
  const rows =
    year === undefined
      ? control.select().from(fundingFigures).all()
      : figuresOfYear(control).all({ year });
  return rows
    .sort(
      (a, b) =>
        startingYear(b.year) - startingYear(a.year) ||
        VERSIONS.indexOf(b.version) - VERSIONS.indexOf(a.version),
    )
    .map((row, index, all) => ({ ...row, inForce: all[index - 1]?.year !== row.year }));
}

export function findFigures(
  installation: ControlDatabase,
  key: FiguresKey,
): KeptFigures | undefined {
  return listFigures(installation, key.year).find(({ version }) => version === key.version);
}

export function figuresInForce(
  installation: ControlDatabase,
  year: string,
): KeptFigures | undefined {
  return listFigures(installation, year)[0];
}

export function costFactorTable(
  installation: ControlDatabase,
  year: string,
): TableContent | undefined {
  const { programs, isSample } = figuresInForce(installation, year)?.figures ?? {};
  if (!programs) return undefined;
  return {
    columns: ["program", "factor"],
    rows: programs.map(({ program, factor }) => ({ program, factor: String(factor) })),
    provisional: isSample ? "Its factors are samples, not the state's." : undefined,
  };
}

export function putFigures(
  installation: ControlDatabase,
  { year, version }: FiguresKey,
  figures: Figures,
  updatedBy: string,
): void {
  const set = { figures, updatedBy, updatedAt: installation.timestamp() };
  installation.control
    .insert(fundingFigures)
    .values({ year, version, ...set })
    .onConflictDoUpdate({ target: [fundingFigures.year, fundingFigures.version], set })
    .run();
}

export function deleteFigures({ control }: ControlDatabase, { year, version }: FiguresKey): void {
  control
    .delete(fundingFigures)
    .where(and(eq(fundingFigures.year, year), eq(fundingFigures.version, version)))
    .run();
}
