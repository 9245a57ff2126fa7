import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/domain/access/roles";
import { couldMakeKey, keysLeftBehind, type ApiKey, type User } from "@/lib/domain/access/user";
import {
  addApiKey,
  findKeyInForce,
  markKeyRevoked,
  storedKeys,
  type StoredKey,
} from "@/lib/store/access/api-keys";
import { findUser } from "@/lib/store/access/users";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, type AuditEvent, type Author } from "@/lib/store/installation/audit-log";
import { hashOf, newSecret } from "./secrets";

/** Lets a secret scanner, or a person, tell what a leaked key is for. */
const PREFIX = "ec_";

type KeyAbout = Pick<ApiKey, "name" | "role" | "district">;

function asEvent(did: string, { name, role, district }: KeyAbout): AuditEvent {
  return { topic: "keys", summary: `${did} the ${role}'s key "${name}"`, districts: [district] };
}

function actorIdOf(key: StoredKey): string {
  return `key:${key.id}`;
}

export function listApiKeys(installation: Installation): ApiKey[] {
  const keys = storedKeys(installation);
  const makerOf = ({ createdById }: StoredKey): User | undefined => {
    const parent = keys.find((key) => actorIdOf(key) === createdById);
    return parent ? makerOf(parent) : findUser(installation, createdById ?? "");
  };
  return keys.map((key) => {
    const maker = makerOf(key);
    const outlivesMaker = maker !== undefined && !key.revokedAt && !couldMakeKey(maker, key);
    return { ...key, maker: maker?.id ?? null, outlivesMaker };
  });
}

/** Gives the key itself, which is never shown again. */
export function createApiKey(installation: Installation, about: KeyAbout, by: Author): string {
  const key = PREFIX + newSecret();
  const made = { createdBy: by.name, createdById: by.id, createdAt: installation.timestamp() };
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

/** Whoever made a key has seen it, and could go on using it after losing their own access. */
export function revokeKeysLeftBehind(
  installation: Installation,
  before: User,
  after: User,
  by: Author,
): void {
  for (const key of keysLeftBehind(listApiKeys(installation), before, after))
    revokeApiKey(installation, key, by);
}

export function actorOfApiKey(installation: Installation, key: string): Actor | undefined {
  const row = findKeyInForce(installation, hashOf(key));
  return (
    row && {
      id: actorIdOf(row),
      name: `${row.name} (API key)`,
      role: row.role,
      grants: [{ district: row.district, schools: null }],
    }
  );
}
