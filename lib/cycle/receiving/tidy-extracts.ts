import { and, desc, eq, inArray } from "drizzle-orm";
import { reports, submissions } from "@/db/survey/schema";
import type { Survey } from "@/lib/store/handles/survey";
import { dropOldLineOrders } from "@/lib/store/submissions/line-orders";
import { withWriteLock } from "../writing/change-survey";

/** Every night lists nearly the same findings, so only the last few listings are worth their room. */
const LISTINGS_KEPT = 3;
const ENTRIES_AT_ONCE = 5000;

const DROP_ENTRIES = `
  delete from report_entries where id in (
    select id from report_entries where report in (select id from reports where roles = '[]') limit ${ENTRIES_AT_ONCE})`;

function outdatedReports({ db }: Survey, format: string): number[] {
  const { report, status, type } = submissions;
  const extracts = db
    .select({ report, status })
    .from(submissions)
    .where(and(eq(submissions.format, format), eq(type, "extract")))
    .orderBy(desc(submissions.id))
    .all();
  const current = extracts.filter((each) => each.status === "loaded").slice(0, LISTINGS_KEPT);
  // The listing of one that was just taken back shows what was wrong with it.
  const takenBack = extracts
    .slice(0, LISTINGS_KEPT)
    .filter((each) => each.status === "rolled-back");
  return extracts
    .filter((each) => each.status !== "held" && ![...current, ...takenBack].includes(each))
    .map((each) => each.report);
}

/** Drops what only the last few extracts need, a little at a time, so that no save waits for it. */
export async function tidyExtracts(survey: Survey, formats: readonly string[]): Promise<void> {
  await withWriteLock(survey, () => {
    for (const format of formats) {
      dropOldLineOrders(survey, format);
      const outdated = inArray(reports.id, outdatedReports(survey, format));
      survey.db.update(reports).set({ roles: [] }).where(outdated).run();
    }
  });
  while (await withWriteLock(survey, () => survey.statement(DROP_ENTRIES).run().changes > 0));
}
