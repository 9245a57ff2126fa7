import { and, desc, eq, getTableColumns, inArray, isNull, or, sql } from "drizzle-orm";
import { collectedFiles } from "@/db/control/destination-schema";
import { jobs } from "@/db/control/schema";
import type { Job } from "@/lib/domain/job";
import type { CollectedFile } from "@/lib/domain/state/destination";
import type { Installation } from "../handles/installation";
import type { Survey } from "../handles/survey";

export type SeenFile = typeof collectedFiles.$inferSelect;
/** With what became of the job that was to read it. */
export type KnownFile = SeenFile & { status: Job["status"] | null; failure: Job["failure"] };

const MOST_LISTED = 200;

function knownFiles({ control }: Installation, district: string, survey?: string): KnownFile[] {
  const ofSurvey =
    survey === undefined
      ? undefined
      : or(eq(collectedFiles.survey, survey), isNull(collectedFiles.survey));
  return control
    .select({ ...getTableColumns(collectedFiles), status: jobs.status, failure: jobs.failure })
    .from(collectedFiles)
    .leftJoin(jobs, eq(jobs.id, collectedFiles.job))
    .where(and(eq(collectedFiles.district, district), ofSurvey))
    .orderBy(desc(collectedFiles.seenAt), collectedFiles.name)
    .all();
}

export function filesSeenFor(installation: Installation, district: string): KnownFile[] {
  return knownFiles(installation, district);
}

export function putSeenFile({ control }: Installation, file: SeenFile): void {
  const target = [collectedFiles.district, collectedFiles.name, collectedFiles.stamp];
  control.insert(collectedFiles).values(file).onConflictDoUpdate({ target, set: file }).run();
}

export function forgetSeenFile({ control }: Installation, file: SeenFile): void {
  const { district, name, stamp } = collectedFiles;
  control
    .delete(collectedFiles)
    .where(and(eq(district, file.district), eq(name, file.name), eq(stamp, file.stamp)))
    .run();
}

export function isCollecting({ control }: Installation, district: string): boolean {
  const isOurs = sql`${jobs.task} ->> 'kind' = 'collect' and ${jobs.task} ->> 'district' = ${district}`;
  const isUnderWay = inArray(jobs.status, ["queued", "running"]);
  return !!control.select({ id: jobs.id }).from(jobs).where(and(isUnderWay, isOurs)).get();
}

function stateOf({ state, status }: KnownFile): CollectedFile["state"] {
  if (state === "arriving" || state === "left") return state;
  if (state === "unfetched" || status === "failed") return "refused";
  return status === "done" ? "read" : "reading";
}

export function collectedFilesOf({ installation, id, key }: Survey): CollectedFile[] {
  return (
    knownFiles(installation, id.district, key)
      // A survey's jobs go when it is destroyed.
      .filter(({ state, status }) => state !== "taken" || status !== null)
      .slice(0, MOST_LISTED)
      .map((file) => ({
        name: file.name,
        state: stateOf(file),
        problem: file.failure?.message ?? file.problem,
        seenAt: file.seenAt,
      }))
  );
}
