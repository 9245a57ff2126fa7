import { and, eq, ne, sql, type SQL } from "drizzle-orm";
import { users } from "@/db/control/auth-schema";
import { secondFactors } from "@/db/control/sign-in-schema";
import type { User } from "@/lib/domain/access/user";
import type { ControlDatabase } from "../handles/control-database";

const { id, username, name, role, grants, disabled, temporaryUntil } = users;

const USER_COLUMNS = {
  id,
  username,
  name,
  role,
  grants,
  disabled,
  temporaryUntil,
  email: sql<string | null>`iif(${users.emailVerified}, ${users.email}, null)`,
  hasSecondFactor: sql`${secondFactors.confirmed} is 1`.mapWith(Boolean),
};

function usersWhere({ control }: ControlDatabase, condition?: SQL): User[] {
  return control
    .select(USER_COLUMNS)
    .from(users)
    .leftJoin(secondFactors, eq(secondFactors.userId, id))
    .where(condition)
    .orderBy(name)
    .all();
}

export function listUsers(installation: ControlDatabase): User[] {
  return usersWhere(installation);
}

export function findUser(installation: ControlDatabase, userId: string): User | undefined {
  return usersWhere(installation, eq(id, userId))[0];
}

export function findUserByName(installation: ControlDatabase, typed: string): User | undefined {
  return usersWhere(installation, eq(username, typed))[0];
}

export function isEmailOfAnother(
  installation: ControlDatabase,
  userId: string,
  email: string,
): boolean {
  return usersWhere(installation, and(eq(users.email, email), ne(id, userId))).length > 0;
}

export function addUser({ control }: ControlDatabase, row: typeof users.$inferInsert): void {
  control.insert(users).values(row).run();
}

export function updateUser(
  { control }: ControlDatabase,
  userId: string,
  row: Partial<typeof users.$inferInsert>,
): void {
  control.update(users).set(row).where(eq(id, userId)).run();
}
