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
