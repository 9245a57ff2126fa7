import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";
import { eq } from "drizzle-orm";
import { destructions } from "@/db/control/retention-schema";
import type { Db } from "@/db/open-database";
import type { Survey } from "../handles/survey";
import { audit, audited, type Author } from "../installation/audit-log";
import type { SurveyUploads } from "./survey-uploads";

// Tables are found from the schema, so that one added later is erased unless it is named here.

/** The closings keep the survey closed, and the sequences keep the audit log's ids unique. */
const TABLES_OF_A_SURVEY = `
  select name from sqlite_schema where type = 'table' and name not in ('closings', 'sqlite_sequence')`;

const TABLES_BY_SURVEY = `
  select t.name from sqlite_schema t, pragma_table_info(t.name) c
  where t.type = 'table' and c.name = 'survey'
    and t.name not in ('audit_log', 'audited_changes', 'destructions')`;

/** What is done to a survey's rows in the control database, where they are not simply deleted. */
const FORGETTING: Record<string, string> = {
  jobs: `delete from jobs where status in ('done', 'failed')
    and (survey = @survey or task ->> 'upload' in (select value from json_each(@all)))`,
  // Without its row, a file that is still in the watched folder would be copied in again.
  watched_files: `update watched_files set state = 'refused', sent = null, job = null,
    problem = name || ' is for a survey whose records have been destroyed.' where survey = @survey`,
};

const LOCK_PATIENCE_MS = 60_000;
/** Short, since waiting for readers holds up writers. */
const READER_PATIENCE_MS = 1000;

function patiently<T>(sqlite: Database.Database, ms: number, work: () => T): T {
  const usual = Number(sqlite.pragma("busy_timeout", { simple: true }));
  sqlite.pragma(`busy_timeout = ${ms}`);
  try {
    return work();
  } finally {
    sqlite.pragma(`busy_timeout = ${usual}`);
  }
}

/** Overwrites what it deletes. */
function erasing(sqlite: Database.Database, work: () => void): void {
  sqlite.pragma("secure_delete = ON");
  patiently(sqlite, LOCK_PATIENCE_MS, () =>
    sqlite
      .transaction(() => {
        sqlite.pragma("defer_foreign_keys = ON");
        work();
      })
      .immediate(),
  );
}

/** False if someone is still reading the database as it was, which keeps its old pages on disk. */
function emptyLog(sqlite: Database.Database): boolean {
  const checkpoint = (): unknown => sqlite.pragma("wal_checkpoint(truncate)", { simple: true });
  return patiently(sqlite, READER_PATIENCE_MS, checkpoint) === 0;
}

/** Rewrites the file, since pages that were freed long ago still have what they held. */
function scrub(sqlite: Database.Database): boolean {
  if (!emptyLog(sqlite)) return false;
  patiently(sqlite, LOCK_PATIENCE_MS, () => sqlite.exec("vacuum"));
  return emptyLog(sqlite);
}

function forget(control: Database.Database, survey: string, { all, own }: SurveyUploads): void {
  const given = { survey, all: JSON.stringify(all) };
  for (const table of control.prepare<[], string>(TABLES_BY_SURVEY).pluck().all())
    control
      .prepare(FORGETTING[table] ?? `delete from "${table}" where survey = @survey`)
      .run(given);
  control
    .prepare("delete from uploads where id in (select value from json_each(?))")
    .run(JSON.stringify(own));
}

/** The copies that were taken before migrations, whole or not. */
function safetyCopies({ $client }: Db): string[] {
  const { dir, name } = path.parse($client.name);
  const copies = readdirSync(dir).filter((each) => each.startsWith(`${name}.version-`));
  return copies.map((each) => path.join(dir, each));
}

/** Those of the control database serve other surveys too, so only this one is taken out of them. */
export function eraseFromSafetyCopies(survey: Survey, uploads: SurveyUploads): void {
  const ofControl = safetyCopies(survey.installation.control);
  const partial = ofControl.filter((file) => file.endsWith(".partial"));
  for (const file of [...safetyCopies(survey.db), ...partial]) rmSync(file, { force: true });
  for (const file of ofControl.filter((each) => each.endsWith(".sqlite"))) {
    const copy = new Database(file);
    try {
      erasing(copy, () => forget(copy, survey.key, uploads));
      copy.exec("vacuum");
    } finally {
      copy.close();
    }
  }
}

/** The audit log's entry is made with the erasure. */
export function eraseFromControl(survey: Survey, uploads: SurveyUploads, by: Author): void {
  const { installation, key } = survey;
  const { control } = installation;
  const begun = { by: by.name, at: installation.timestamp(), isFinished: false };
  erasing(control.$client, () => {
    forget(control.$client, key, uploads);
    control
      .insert(destructions)
      .values({ survey: key, ...begun })
      .onConflictDoUpdate({ target: destructions.survey, set: begun })
      .run();
    const summary = "Confirmed that the survey is to be destroyed";
    audit(installation, by, { topic: "retention", summary, survey: key });
  });
}

export function eraseSurveyTables({ db: { $client: sqlite } }: Survey): void {
  erasing(sqlite, () => {
    for (const table of sqlite.prepare<[], string>(TABLES_OF_A_SURVEY).pluck().all())
      sqlite.exec(`delete from "${table}"`);
  });
}

/** Clears the files of what was erased, and only then marks the survey as destroyed. False if it cannot yet. */
export function finishErasing({ installation, db, key }: Survey, by: Author): boolean {
  const { control } = installation;
  if (!scrub(db.$client) || !scrub(control.$client)) return false;
  const summary = "Destroyed the survey, with its uploads and reports";
  audited(
    installation,
    by,
    () =>
      control
        .update(destructions)
        .set({ isFinished: true })
        .where(eq(destructions.survey, key))
        .run(),
    () => ({ topic: "retention", summary, survey: key }),
  );
  return true;
}
