import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { and, eq, inArray, isNull, or, sql } from "drizzle-orm";
import { destructions } from "@/db/control/retention-schema";
import { approvals, jobs, uploads } from "@/db/control/schema";
import type { Db } from "@/db/open-database";
import { formatIsoDay } from "@/lib/domain/calendar";
import { surveyKey } from "@/lib/domain/survey-key";
import type { Survey } from "@/lib/store/handles/survey";
import { audit, type Author } from "@/lib/store/installation/audit-log";
import { copyHistoryToLog } from "@/lib/store/installation/audit-search";
import { retentionOf } from "@/lib/store/installation/retention";
import { uploadPath } from "@/lib/store/installation/uploads";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { Refusal } from "@/lib/support/refusal";

/** Every table, so that one added later cannot be forgotten. The closings keep the survey closed. */
const TABLES =
  "select name from sqlite_schema where type = 'table' and name not like 'sqlite%' and name <> 'closings'";
const PATIENCE_MS = 60_000;

export function requireDestroyable(survey: Survey): void {
  const retention = retentionOf(survey);
  const refuse = (message: string): Refusal => new Refusal("conflict", message);
  if (!retention || retention.destruction) throw refuse("This survey has no records to destroy.");
  if (retention.hold) throw refuse(`This survey is on hold: ${retention.hold.reason}`);
  if (retention.state === "kept")
    throw refuse(`This survey must be kept until ${formatIsoDay(retention.keptUntil)}.`);
  if (survey.cycle().phase === "open")
    throw refuse("This survey's cycle is open. Close it on the calendar first.");
}

function uploadsOf(survey: Survey): string[] {
  return listSubmissions(survey).flatMap(({ parts }) => parts.map(({ upload }) => upload));
}

/** An archive can hold the files of several surveys. It goes with the last of them. */
function ownUploads(survey: Survey): string[] {
  const { installation } = survey;
  const others = installation.surveyIds().filter((id) => surveyKey(id) !== survey.key);
  const shared = new Set(others.flatMap((id) => uploadsOf(installation.survey(id))));
  return uploadsOf(survey).filter((upload) => !shared.has(upload));
}

/** Whatever lies beside the database and its log, such as the copy taken before a migration. */
function safetyCopies({ db }: Survey): string[] {
  const { dir, base } = path.parse(db.$client.name);
  const others = readdirSync(dir).filter((name) => !name.startsWith(base));
  return others.map((name) => path.join(dir, name));
}

/** Overwrites what it deletes, and then empties the write-ahead log, which has older copies. */
function erasing({ $client: sqlite }: Db, work: () => void): void {
  sqlite.pragma("secure_delete = ON");
  sqlite.transaction(work).immediate();
  sqlite.exec("vacuum");
  sqlite.pragma("wal_checkpoint(truncate)");
}

function forgetInControl({ installation, key }: Survey, own: string[], by: Author): void {
  const { control } = installation;
  const isAbout = or(eq(jobs.survey, key), inArray(sql`${jobs.task} ->> 'upload'`, own));
  const isOver = and(inArray(jobs.status, ["done", "failed"]), isNull(jobs.occasion));
  const stamp = { by: by.name, at: installation.timestamp() };
  control.delete(jobs).where(and(isAbout, isOver)).run();
  control.delete(approvals).where(eq(approvals.survey, key)).run();
  control.delete(uploads).where(inArray(uploads.id, own)).run();
  control
    .insert(destructions)
    .values({ survey: key, ...stamp })
    .onConflictDoUpdate({ target: destructions.survey, set: stamp })
    .run();
}

/**
 * The database is emptied and not removed: other processes have it open, and would go on reading a
 * removed file. It goes last, so that after a crash the survey is still listed, and can be finished.
 */
export function destroySurvey(survey: Survey, by: Author): void {
  const { installation, db, key } = survey;
  requireDestroyable(survey);
  copyHistoryToLog(survey);
  const own = ownUploads(survey);
  const note = (summary: string): void =>
    audit(installation, by, { topic: "retention", summary, survey: key });
  erasing(installation.control, () => {
    forgetInControl(survey, own, by);
    note("Confirmed that the survey is to be destroyed");
  });
  for (const upload of own) rmSync(uploadPath(installation, upload), { force: true });
  for (const copy of safetyCopies(survey)) rmSync(copy, { force: true });
  db.$client.pragma(`busy_timeout = ${PATIENCE_MS}`);
  erasing(db, () => {
    for (const { name } of survey.statement<{ name: string }>(TABLES).all())
      db.$client.exec(`delete from "${name}"`);
  });
  note("Destroyed the survey, with its uploads and reports");
}
