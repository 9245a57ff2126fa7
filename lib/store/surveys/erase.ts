import { readdirSync } from "node:fs";
import path from "node:path";
import { and, eq, inArray, isNull, or, sql } from "drizzle-orm";
import { destructions } from "@/db/control/retention-schema";
import { approvals, jobs, uploads } from "@/db/control/schema";
import type { Db } from "@/db/open-database";
import type { Survey } from "../handles/survey";
import { audit, type Author } from "../installation/audit-log";

/** Every table, so that one added later cannot be forgotten. The closings keep the survey closed. */
const TABLES =
  "select name from sqlite_schema where type = 'table' and name not like 'sqlite%' and name <> 'closings'";

const PATIENCE_MS = 60_000;

/** Whatever lies beside the database and its log, such as the copy taken before a migration. */
export function safetyCopies({ db }: Survey): string[] {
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

/** `own` are the uploads that no other survey needs. The audit log's entry is made with the erasure. */
export function eraseFromControl(survey: Survey, own: string[], by: Author): void {
  const { installation, key } = survey;
  erasing(installation.control, () => {
    forgetInControl(survey, own, by);
    const summary = "Confirmed that the survey is to be destroyed";
    audit(installation, by, { topic: "retention", summary, survey: key });
  });
}

export function eraseSurveyTables(survey: Survey): void {
  const { db } = survey;
  db.$client.pragma(`busy_timeout = ${PATIENCE_MS}`);
  erasing(db, () => {
    for (const { name } of survey.statement<{ name: string }>(TABLES).all())
      db.$client.exec(`delete from "${name}"`);
  });
}
