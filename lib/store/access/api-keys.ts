import { and, desc, eq, isNull } from "drizzle-orm";
import { apiKeys } from "@/db/control/auth-schema";
import type { ApiKey } from "@/lib/domain/access/user";
import type { ControlDatabase } from "../handles/control-database";

export function listApiKeys({ control }: ControlDatabase): ApiKey[] {
  const { id, name, role, district, createdBy, createdAt, revokedAt } = apiKeys;
  return control
    .select({ id, name, role, district, createdBy, createdAt, revokedAt })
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
