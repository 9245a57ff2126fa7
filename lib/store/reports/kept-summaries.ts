import { eq } from "drizzle-orm";
import { keptSummaries } from "@/db/survey/summary-schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Summary } from "@/lib/reports/summary";
import { found } from "@/lib/support/refusal";
import type { Survey } from "../handles/survey";

export function keepSummary({ db }: Survey, report: number, summary: Summary): void {
  db.insert(keptSummaries).values({ report, summary }).run();
}

/** It totals the whole district, so it is not for a reader who is limited to some schools. */
export function keptSummary({ db }: Survey, report: number, scope: SchoolScope): Summary {
  const row = db.select().from(keptSummaries).where(eq(keptSummaries.report, report)).get();
  return found(scope === null ? row?.summary : undefined, "such summary");
}
