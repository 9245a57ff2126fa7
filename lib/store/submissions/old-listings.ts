import { and, desc, eq, inArray } from "drizzle-orm";
import { reports, submissions } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";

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

/** Stops offering the listings of a format's older extracts. `dropRetiredEntries` frees their room. */
export function retireOldListings(survey: Survey, format: string): void {
  const outdated = inArray(reports.id, outdatedReports(survey, format));
  survey.db.update(reports).set({ kinds: [] }).where(outdated).run();
}

/** A few thousand at a time. False once none is left. */
export function dropRetiredEntries(survey: Survey): boolean {
  return survey.statement(DROP_ENTRIES).run().changes > 0;
}
