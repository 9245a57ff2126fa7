import { randomUUID } from "node:crypto";
import { and, eq, ne, type SQL } from "drizzle-orm";
import { accounts, users } from "@/db/control/auth-schema";
import { TEMPORARY_PASSWORD_DAYS } from "@/lib/domain/access/sign-in";
import type { ControlDatabase } from "../handles/control-database";

/** better-auth's name for an account that has a password. */
const BY_PASSWORD = "credential";

const A_DAY = 24 * 60 * 60 * 1000;

function accountOf(userId: string): SQL | undefined {
  return and(eq(accounts.userId, userId), eq(accounts.providerId, BY_PASSWORD));
}

/** A temporary password is one that someone else chose. It serves only to choose one's own. */
export function storePassword(
  installation: ControlDatabase,
  userId: string,
  hash: string,
  { isTemporary }: { isTemporary: boolean },
): void {
  const { control } = installation;
  const now = installation.now();
  const account = { userId, accountId: userId, providerId: BY_PASSWORD, password: hash };
  control.delete(accounts).where(accountOf(userId)).run();
  control
    .insert(accounts)
    .values({ ...account, id: randomUUID(), createdAt: now, updatedAt: now })
    .run();
  const until = new Date(now.getTime() + TEMPORARY_PASSWORD_DAYS * A_DAY).toISOString();
  control
    .update(users)
    .set({ temporaryUntil: isTemporary ? until : null })
    .where(eq(users.id, userId))
    .run();
}

export function passwordHashOf({ control }: ControlDatabase, userId: string): string | undefined {
  return control.select().from(accounts).where(accountOf(userId)).get()?.password ?? undefined;
}

/** Forgets who the user is at the identity provider. */
export function unlinkProvider({ control }: ControlDatabase, userId: string): void {
  control
    .delete(accounts)
    .where(and(eq(accounts.userId, userId), ne(accounts.providerId, BY_PASSWORD)))
    .run();
}
