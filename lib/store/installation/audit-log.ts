import { auditLog } from "@/db/control/audit-schema";
import type { AuditTopic } from "@/lib/domain/access/audit";
import { ALL_DISTRICTS, type Actor } from "@/lib/domain/access/roles";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { easternClock } from "@/lib/support/eastern-time";
import { inControlTransaction, type ControlDatabase } from "../handles/control-database";

export type Author = Pick<Actor, "id" | "name">;

/** For what nobody asked for, such as setting up the demo. */
export const EDITCYCLE: Author = { id: "editcycle", name: "Editcycle" };

export interface AuditEvent {
  topic: AuditTopic;
  /** In the past tense, and never with a value from a record. */
  summary: string;
  /** A survey's key. Its district's administrators will see the entry. */
  survey?: string;
  record?: number | null;
  /** Without these or a survey, only the administrators of all districts will. */
  districts?: readonly string[];
  at?: string;
}

/** Adds an entry to the audit log. Call it in the transaction that makes the change, if there is one. */
export function audit(installation: ControlDatabase, by: Author, event: AuditEvent): void {
  const { districts, at = installation.timestamp(), ...rest } = event;
  const concerned = districts ?? [parseSurveyKey(event.survey ?? "")?.district ?? ALL_DISTRICTS];
  installation.control
    .insert(auditLog)
    .values({
      ...rest,
      at,
      day: easternClock(new Date(at)).date,
      actorId: by.id,
      actor: by.name,
      districts: [...new Set(concerned)],
    })
    .run();
}

/** Makes a change to the control database and its entry together, or neither. */
export function audited<T>(
  installation: ControlDatabase,
  by: Author,
  change: () => T,
  describe: (result: T) => AuditEvent,
): T {
  return inControlTransaction(installation, () => {
    const result = change();
    audit(installation, by, describe(result));
    return result;
  });
}
