import { eq } from "drizzle-orm";
import { formats } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";

export type Arrival = typeof formats.$inferSelect;

export function findArrival({ db }: Survey, format: string): Arrival | undefined {
  return db.select().from(formats).where(eq(formats.format, format)).get();
}

export function putArrival({ db }: Survey, arrival: Arrival): void {
  db.insert(formats)
    .values(arrival)
    .onConflictDoUpdate({ target: formats.format, set: arrival })
    .run();
}

export function dropArrival({ db }: Survey, format: string): void {
  db.delete(formats).where(eq(formats.format, format)).run();
}

export function listArrivals({ db }: Survey): Arrival[] {
  return db.select().from(formats).all();
}

/** Notes that a format has records from a fixed-width file. False if that was known. */
export function markFixedWidth(survey: Survey, format: string): boolean {
  const sql = "update formats set by_name = 0 where format = ? and by_name";
  return survey.statement(sql).run(format).changes > 0;
}

export function markAllJudgedUnder({ db }: Survey, judgedUnder: Arrival["judgedUnder"]): void {
  db.update(formats).set({ judgedUnder }).run();
}
