import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/domain/access/roles";
import type { ApiKey } from "@/lib/domain/access/user";
import { addApiKey, findKeyInForce, markKeyRevoked } from "@/lib/store/access/api-keys";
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

  audited(
    installation,
    by,
    () => addApiKey(installation, row),
    () => asEvent("Made", about),
  );
  return key;
}

export function revokeApiKey(installation: Installation, key: ApiKey, by: Author): void {
  if (key.revokedAt) return;

  audited(
    installation,
    by,
    () => markKeyRevoked(installation, key.id),
    () => asEvent("Revoked", key),
  );
}

export function actorOfApiKey(installation: Installation, key: string): Actor | undefined {
  const row = findKeyInForce(installation, hashOf(key));
  return (
    row && {
      id: `key:${row.id}`,
      name: `${row.name} (API key)`,
      role: row.role,
      grants: [{ district: row.district, schools: null }],
    }
  );
}
