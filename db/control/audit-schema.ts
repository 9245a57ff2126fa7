import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { AuditTopic } from "@/lib/domain/access/audit";

export const auditLog = sqliteTable(
  "audit_log",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    at: text().notNull(),
    /** The Eastern day of `at`, by which administrators search. */
    day: text().notNull(),
    topic: text().$type<AuditTopic>().notNull(),
    summary: text().notNull(),
    actorId: text().notNull(),
    actor: text().notNull(),
    districts: text({ mode: "json" }).$type<string[]>().notNull(),
    survey: text(),
    record: integer(),
  },
  (table) => [index("audit_log_at").on(table.at)],
);

/** The last row of each survey's own history that has been copied into the log. */
export const auditedChanges = sqliteTable("audited_changes", {
  survey: text().primaryKey(),
  change: integer().notNull(),
});

const REFUSE = "begin select raise(abort, 'The audit log can only be added to.'); end;";

/** Drizzle cannot describe triggers. The last is for REPLACE, which deletes without firing the second. */
export const AUDIT_LOG_TRIGGERS = `
  create trigger if not exists audit_log_no_update before update on audit_log ${REFUSE}
  create trigger if not exists audit_log_no_delete before delete on audit_log ${REFUSE}
  create trigger if not exists audit_log_no_replace before insert on audit_log
    when exists (select 1 from audit_log where id = new.id) ${REFUSE}`;
