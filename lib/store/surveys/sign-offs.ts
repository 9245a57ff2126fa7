import { desc } from "drizzle-orm";
import { signOffs } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";

export function addSignOff({ db }: Survey, signOff: typeof signOffs.$inferInsert): void {
  db.insert(signOffs).values(signOff).run();
}

export function lastSignOff({ db }: Survey): typeof signOffs.$inferSelect | undefined {
  return db.select().from(signOffs).orderBy(desc(signOffs.id)).get();
}
