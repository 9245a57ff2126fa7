import { and, desc, eq, isNull } from "drizzle-orm";
import { apiKeys } from "@/db/control/auth-schema";
import type { ControlDatabase } from "../handles/control-database";

export type StoredKey = Omit<typeof apiKeys.$inferSelect, "hash">;

export function storedKeys({ control }: ControlDatabase): StoredKey[] {
  const { id, name, role, district, createdBy, createdById, createdAt, revokedAt } = apiKeys;
  return control
    .select({ id, name, role, district, createdBy, createdById, createdAt, revokedAt })
    .from(apiKeys)
    .orderBy(desc(createdAt))
    .all();
}

export function addApiKey({ control }: ControlDatabase, key: typeof apiKeys.$inferInsert): void {
  control.insert(apiKeys).values(key).run();
}

export function markKeyRevoked(installation: ControlDatabase, id: string): void {
  installation.control
    .update(apiKeys)
    .set({ revokedAt: installation.timestamp() })
    .where(eq(apiKeys.id, id))
    .run();
}

export function findKeyInForce(
  { control }: ControlDatabase,
  hash: string,
): typeof apiKeys.$inferSelect | undefined {
  return control
    .select()
    .from(apiKeys)
    .where(and(eq(apiKeys.hash, hash), isNull(apiKeys.revokedAt)))
    .get();
}
