import { randomUUID } from "node:crypto";
import { and, desc, eq, isNull } from "drizzle-orm";
import { apiKeys } from "@/db/control/auth-schema";
import type { Actor } from "@/lib/domain/access/roles";
import type { ApiKey } from "@/lib/domain/access/user";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, type AuditEvent, type Author } from "@/lib/store/installation/audit-log";
import { hashOf, newSecret } from "./secrets";

/** Lets a secret scanner, or a person, tell what a leaked key is for. */
const PREFIX = "ec_";

type KeyAbout = Pick<ApiKey, "name" | "role" | "district">;

function asEvent(did: string, { name, role, district }: KeyAbout): AuditEvent {
  return { topic: "keys", summary: `${did} the ${role}'s key "${name}"`, districts: [district] };
}

/** Gives the key itself, which is never shown again. */
export function createApiKey(installation: Installation, about: KeyAbout, by: Author): string {
  const key = PREFIX + newSecret();
  const made = { createdBy: by.name, createdAt: installation.timestamp() };
  const row = { ...about, ...made, id: randomUUID(), hash: hashOf(key) };
  const insert = installation.control.insert(apiKeys).values(row);
  audited(
    installation,
    by,
    () => insert.run(),
    () => asEvent("Made", about),
  );
  return key;
}

export function listApiKeys({ control }: Installation): ApiKey[] {
  const { id, name, role, district, createdBy, createdAt, revokedAt } = apiKeys;
  return control
    .select({ id, name, role, district, createdBy, createdAt, revokedAt })
    .from(apiKeys)
    .orderBy(desc(createdAt))
    .all();
}

export function revokeApiKey(installation: Installation, key: ApiKey, by: Author): void {
  if (key.revokedAt) return;
  const revoke = installation.control
    .update(apiKeys)
    .set({ revokedAt: installation.timestamp() })
    .where(eq(apiKeys.id, key.id));
  audited(
    installation,
    by,
    () => revoke.run(),
    () => asEvent("Revoked", key),
  );
}

export function actorOfApiKey({ control }: Installation, key: string): Actor | undefined {
  const row = control
    .select()
    .from(apiKeys)
    .where(and(eq(apiKeys.hash, hashOf(key)), isNull(apiKeys.revokedAt)))
    .get();
  return (
    row && {
      id: `key:${row.id}`,
      name: `${row.name} (API key)`,
      role: row.role,
      grants: [{ district: row.district, schools: null }],
    }
  );
}
