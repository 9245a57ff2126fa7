import { isNull } from "drizzle-orm";
import { closings } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";

export function listClosings({ db }: Survey): (typeof closings.$inferSelect)[] {
  return db.select().from(closings).all();
}

export function addClosing({ db }: Survey, closing: typeof closings.$inferInsert): void {
  db.insert(closings).values(closing).run();
}

export function markReopened({ db }: Survey, at: string): void {
  db.update(closings).set({ reopenedAt: at }).where(isNull(closings.reopenedAt)).run();
}
