import { and, desc, eq, inArray } from "drizzle-orm";
import { jobs } from "@/db/control/schema";
import { signOffs, submissions } from "@/db/survey/schema";
import { lateExtract, type LateExtract } from "@/lib/domain/extracts/late-extract";
import { isExtract } from "@/lib/domain/job";
import type { Survey } from "@/lib/store/handles/survey";
import { settingsOf } from "@/lib/store/installation/mode";

/** Three weeks of nights, even if each comes as several extracts. */
const MOST_ARRIVALS = 200;

function isOnItsWay({ installation, key }: Survey): boolean {
  const isWaiting = and(inArray(jobs.status, ["queued", "running"]), eq(jobs.survey, key));
  const waiting = installation.control
    .select({ task: jobs.task })
    .from(jobs)
    .where(isWaiting)
    .all();
  return waiting.some(({ task }) => isExtract(task));
}

/** One that was held or taken back still came. None is expected after a sign-off, until one comes. */
export function lateExtractOf(survey: Survey): LateExtract | null {
  const { installation, db } = survey;
  const { mode, usualHour } = settingsOf(installation);
  if (mode !== "district") return null;
  const arrivals = db
    .selectDistinct({ change: submissions.change, at: submissions.submittedAt })
    .from(submissions)
    .where(eq(submissions.type, "extract"))
    .orderBy(desc(submissions.change))
    .limit(MOST_ARRIVALS)
    .all();
  const late = lateExtract(
    arrivals.map(({ at }) => at),
    usualHour,
    installation.now(),
  );
  if (!late || isOnItsWay(survey)) return null;
  const signOff = db.select().from(signOffs).orderBy(desc(signOffs.id)).get();
  return signOff && signOff.signedAt >= late.lastAt ? null : late;
}
