import { and, desc, eq, gt, gte, inArray, lte, sql, type SQL } from "drizzle-orm";
import { auditedChanges, auditLog } from "@/db/control/audit-schema";
import { changes } from "@/db/survey/schema";
import type { AuditEntry, AuditFilter } from "@/lib/domain/access/audit";
import { ALL_DISTRICTS, may, type Actor } from "@/lib/domain/access/roles";
import { foldName } from "@/lib/engine/records/record-identity";
import type { Installation } from "../handles/installation";
import type { Survey } from "../handles/survey";
import { audit } from "./audit-log";

const EXPORT_PAGE = 1000;
const ONLY_RECORD = sql<number | null>`(
  select iif(count(*) = 1, record, null)
  from (select record from record_changes where change = changes.id limit 2))`;
const WORDS = sql`${auditLog.summary} || ' ' || ${auditLog.actor} || ' ' || coalesce(${auditLog.survey}, '')`;
/** Most entries are ASCII, which SQLite can fold without a call into JavaScript. */
const FOLDED_WORDS = sql`iif(length(${WORDS}) = octet_length(${WORDS}), upper(${WORDS}), fold_name(${WORDS}))`;

/**
 * A survey's history is committed with its records, in its own database. The log takes a copy of
 * what is new before it is read, and before the survey is destroyed.
 */
export function copyHistoryToLog({ installation, db, key: survey }: Survey): void {
  const { control } = installation;
  const uncopied = (): (typeof changes.$inferSelect & { record: number | null })[] => {
    const copied = control.select().from(auditedChanges).where(eq(auditedChanges.survey, survey));
    return db
      .select({ row: changes, record: ONLY_RECORD })
      .from(changes)
      .where(gt(changes.id, copied.get()?.change ?? 0))
      .orderBy(changes.id)
      .all()
      .map(({ row, record }) => ({ ...row, record }));
  };
  const copy = control.$client.transaction(() => {
    for (const { id: change, actorId, actor, method, summary, at, record } of uncopied()) {
      const by = { id: actorId, name: actor };
      const topic = method === "transmit" || method === "answer" ? "state" : "records";
      audit(installation, by, { topic, summary, survey, record, at });
      control
        .insert(auditedChanges)
        .values({ survey, change })
        .onConflictDoUpdate({ target: auditedChanges.survey, set: { change } })
        .run();
    }
  });
  // Looking first spares a search the write lock.
  if (uncopied().length > 0) copy.immediate();
}

function concerning(districts: string[]): SQL {
  return sql`exists (select 1 from json_each(${auditLog.districts}) where ${inArray(sql`value`, districts)})`;
}

function matching(reader: Actor, { text = "", topic, district, from, to }: AuditFilter): SQL[] {
  const administered = reader.grants
    .map((grant) => grant.district)
    .filter((each) => may(reader, "administer", each));
  return [
    !administered.includes(ALL_DISTRICTS) && concerning(administered),
    district !== undefined && concerning([district]),
    topic !== undefined && eq(auditLog.topic, topic),
    from !== undefined && gte(auditLog.day, from),
    to !== undefined && lte(auditLog.day, to),
    ...(foldName(text).match(/\S+/g) ?? []).map((word) => sql`instr(${FOLDED_WORDS}, ${word})`),
  ].filter((condition) => condition !== false);
}

/** The entries about the reader's districts, newest first. `before` is the last of the page before. */
export function searchAuditLog(
  installation: Installation,
  reader: Actor,
  filter: AuditFilter,
  { before, limit }: { before?: number; limit: number },
): AuditEntry[] {
  if (before === undefined) {
    for (const id of installation.surveyIds())
      if (may(reader, "administer", id.district)) copyHistoryToLog(installation.survey(id));
  }
  const isEarlier =
    before === undefined
      ? undefined
      : sql`(${auditLog.at}, ${auditLog.id}) < (select at, id from audit_log where id = ${before})`;
  return installation.control
    .select()
    .from(auditLog)
    .where(and(isEarlier, ...matching(reader, filter)))
    .orderBy(desc(auditLog.at), desc(auditLog.id))
    .limit(limit)
    .all();
}

/** All that a search finds, a page at a time so that no cursor is held open meanwhile. */
export function* allAuditEntries(
  installation: Installation,
  reader: Actor,
  filter: AuditFilter,
): Generator<AuditEntry> {
  let page: AuditEntry[] = [];
  do {
    const before = page.at(-1)?.id;
    page = searchAuditLog(installation, reader, filter, { before, limit: EXPORT_PAGE });
    yield* page;
  } while (page.length === EXPORT_PAGE);
}
