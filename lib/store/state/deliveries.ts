import { eq, max } from "drizzle-orm";
import {
  stateDeliveries,
  stateFilePieces,
  stateFileRecords,
  stateFiles,
} from "@/db/survey/state-schema";
import type { Delivery } from "@/lib/domain/state/state-file";
import type { Survey } from "../handles/survey";

export type StoredDelivery = typeof stateDeliveries.$inferSelect;

/** Oldest first. */
export function listDeliveries({ db }: Survey): StoredDelivery[] {
  return db.select().from(stateDeliveries).orderBy(stateDeliveries.id).all();
}

export function addDelivery({ db }: Survey, file: number, delivery: Delivery): StoredDelivery {
  return db
    .insert(stateDeliveries)
    .values({ ...delivery, file })
    .returning()
    .get();
}

export function settleDelivery(
  { db }: Survey,
  id: number,
  end: Pick<Delivery, "outcome" | "problem">,
): void {
  db.update(stateDeliveries).set(end).where(eq(stateDeliveries.id, id)).run();
}

/** Gives a file that was never answered the latest id, since ids are the order of events. */
export function moveFileLast({ db }: Survey, id: number): number {
  const latest = db
    .select({ id: max(stateFiles.id) })
    .from(stateFiles)
    .get();
  const moved = (latest?.id ?? id) + 1;
  db.update(stateFiles).set({ id: moved }).where(eq(stateFiles.id, id)).run();
  for (const table of [stateFilePieces, stateFileRecords, stateDeliveries])
    db.update(table).set({ file: moved }).where(eq(table.file, id)).run();
  return moved;
}
