import { gt } from "drizzle-orm";
import { adoptions } from "@/db/survey/pack-schema";
import type { Survey } from "../handles/survey";

export type Adoption = typeof adoptions.$inferSelect;

const ADOPT_IF_FIRST = `
  insert into adoptions (change, version, not_checked)
  select ?, ?, '{}' where not exists (select 1 from adoptions)`;

/** A survey's first change fixes the version of the packs that judges it. */
export function adoptIfFirst(survey: Survey, change: number): void {
  survey.statement(ADOPT_IF_FIRST).run(change, survey.packVersion());
}

export function putAdoption({ db }: Survey, adoption: Adoption): void {
  db.insert(adoptions)
    .values(adoption)
    .onConflictDoUpdate({ target: adoptions.change, set: adoption })
    .run();
}

export function isJudgedAgainSince({ db }: Survey, format: string, change: number): boolean {
  const since = db.select().from(adoptions).where(gt(adoptions.change, change)).all();
  return since.some(({ notChecked }) => format in notChecked);
}
