import { desc, eq } from "drizzle-orm";
import { figureChanges } from "@/db/control/funding-schema";
import { describeDifferences } from "@/lib/domain/editing/figure-parts";
import { isSame, requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import { versionTitle, type Figures, type FiguresKey } from "@/lib/domain/funding-figures";
import { found, Refusal } from "@/lib/support/refusal";
import { inControlTransaction, type ControlDatabase } from "../handles/control-database";
import { audit, type Author } from "./audit-log";
import { deleteFigures, findFigures, putFigures } from "./funding-figures";

type FigureChange = typeof figureChanges.$inferSelect;

export function describeFigureChange(change: Omit<FigureChange, "id">): string {
  const { before, after } = change;
  if (!after) return `Deleted the ${versionTitle(change)}`;
  if (!before) return `Added the ${versionTitle(change)}, from ${after.source}`;
  return `Changed the ${versionTitle(change)}: ${describeDifferences(before, after) || "the order of its rows"}`;
}

/** Saves a version's figures, or with null deletes them, and keeps what they were. */
export function changeFigures(
  installation: ControlDatabase,
  { year, version, seen }: FiguresKey & { seen?: Seen },
  after: Figures | null,
  by: Author,
): void {
  const key = { year, version };
  inControlTransaction(installation, () => {
    const kept = findFigures(installation, key);
    requireAsSeen(seen, kept && { ...kept.figures, updatedAt: kept.updatedAt }, "these figures");
    if (!after) found(kept, versionTitle(key));
    const before = kept?.figures ?? null;
    if (isSame(before, after)) return;
    if (after) putFigures(installation, key, after, by.name);
    else deleteFigures(installation, key);
    const change = { ...key, before, after, madeBy: by.name, madeAt: installation.timestamp() };
    installation.control.insert(figureChanges).values(change).run();
    audit(installation, by, { topic: "reference", summary: describeFigureChange(change) });
  });
}

export function recentFigureChanges({ control }: ControlDatabase, limit: number): FigureChange[] {
  return control.select().from(figureChanges).orderBy(desc(figureChanges.id)).limit(limit).all();
}

/** Only while the figures are as the change left them, so that an undo takes nothing else with it. */
export function canUndoFigures(installation: ControlDatabase, change: FigureChange): boolean {
  return isSame(findFigures(installation, change)?.figures, change.after);
}

/** Puts the figures back as a change of its own, and says whose they are. */
export function undoFigureChange(
  installation: ControlDatabase,
  id: number,
  by: Author,
): FiguresKey {
  return inControlTransaction(installation, () => {
    const change = found(
      installation.control.select().from(figureChanges).where(eq(figureChanges.id, id)).get(),
      "such change to the figures",
    );
    if (!canUndoFigures(installation, change))
      throw new Refusal(
        "conflict",
        "These figures have been changed since. Undo the later changes first.",
      );
    changeFigures(installation, change, change.before, by);
    return change;
  });
}
