import { randomUUID } from "node:crypto";
import { hashPassword } from "better-auth/crypto";
import { ALL_DISTRICTS, may } from "@/lib/domain/access/roles";
import type { NewUser, User, UserChange } from "@/lib/domain/access/user";
import { requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import { listOf } from "@/lib/engine/rules/wording";
import { storePassword, unlinkProvider } from "@/lib/store/access/accounts";
import { dropFactor } from "@/lib/store/access/second-factors";
import { endSessionsOf } from "@/lib/store/access/sessions";
import {
  addUser,
  findUser,
  findUserByName,
  isEmailOfAnother,
  updateUser,
} from "@/lib/store/access/users";
import { inControlTransaction } from "@/lib/store/handles/control-database";
import type { Installation } from "@/lib/store/handles/installation";
import { audit, EDITCYCLE, type Author } from "@/lib/store/installation/audit-log";
import { found, Refusal } from "@/lib/support/refusal";
import { revokeKeysLeftBehind } from "./api-keys";
import { liftLockout } from "./throttle";

export function districtsOf(...users: Pick<User, "grants">[]): string[] {
  return users.flatMap((user) => user.grants.map(({ district }) => district));
}

function accessOf(user: Pick<User, "role" | "grants">): string {
  const places = user.grants.map(
    ({ district, schools }) =>
      `${district === ALL_DISTRICTS ? "all districts" : `district ${district}`}${schools ? ` (${schools.join(", ")})` : ""}`,
  );
  return `${user.role} in ${listOf(places, "and")}`;
}

function requireUsableAccess(user: Pick<User, "role" | "grants">): void {
  if (user.role !== "administrator" || may(user, "administer")) return;
  throw new Refusal(
    "invalid",
    "An administrator needs a whole district. For only some schools, choose the role of coordinator.",
  );
}

function differences(before: User, after: User, hasNewPassword: boolean): string[] {
  return [
    before.name !== after.name && `renamed from ${before.name} to ${after.name}`,
    accessOf(before) !== accessOf(after) && `was ${accessOf(before)}, now ${accessOf(after)}`,
    before.disabled !== after.disabled && (after.disabled ? "disabled" : "enabled"),
    before.email !== after.email && `single sign-on as ${after.email ?? "nobody"}`,
    before.hasSecondFactor !== after.hasSecondFactor && "authenticator app reset",
    hasNewPassword && "given a temporary password",
  ].filter((difference) => difference !== false);
}

/** better-auth insists on an address, so someone without single sign-on gets a reserved one. */
function emailColumns(
  installation: Installation,
  userId: string,
  email: string | null,
): { email: string; emailVerified: boolean } {
  if (email === null) return { email: `${userId}@users.invalid`, emailVerified: false };
  if (isEmailOfAnother(installation, userId, email))
    throw new Refusal("conflict", `Another user signs in as ${email}.`);
  return { email, emailVerified: true };
}

interface Creation {
  by?: Author;
  /** Whether they must choose another password at their first sign-in. */
  isTemporary?: boolean;
  /** Runs in the same transaction, for a condition that must still hold when the user is made. */
  allowed?: () => void;
}

export async function createUser(
  installation: Installation,
  { password, email = null, ...user }: NewUser,
  { by = EDITCYCLE, isTemporary = false, allowed }: Creation = {},
): Promise<User> {
  if (password === undefined && email === null)
    throw new Refusal("invalid", "Give a temporary password, or an address for single sign-on.");
  requireUsableAccess(user);
  const hash = password && (await hashPassword(password));
  const userId = randomUUID();
  const times = { createdAt: installation.now(), updatedAt: installation.now() };
  return inControlTransaction(installation, () => {
    allowed?.();
    if (findUserByName(installation, user.username))
      throw new Refusal("conflict", `There is already a user called ${user.username}.`);
    const row = { ...user, ...times, ...emailColumns(installation, userId, email), id: userId };
    addUser(installation, row);
    // They may have tried to sign in before they had an account.
    liftLockout(installation, user.username);
    if (hash) storePassword(installation, userId, hash, { isTemporary });
    const summary = `Added the user ${user.username}${email ? ` (${email})` : ""}, as ${accessOf(user)}`;
    audit(installation, by, { topic: "users", summary, districts: districtsOf(user) });
    return found(findUser(installation, userId), "such user");
  });
}

/** Being disabled, or any change to how they sign in, ends the user's sessions. */
export async function changeUser(
  installation: Installation,
  userId: string,
  { password, email, hasSecondFactor, keepsKeys, ...change }: UserChange,
  by: Author,
  seen?: Seen,
): Promise<User> {
  const hash = password && (await hashPassword(password));
  const current = (): User => found(findUser(installation, userId), "such user");
  return inControlTransaction(installation, () => {
    const before = current();
    requireAsSeen(seen, before, "this user");
    const hasNewEmail = email !== undefined && email !== before.email;
    const resetsApp = hasSecondFactor === false;
    const columns = hasNewEmail ? emailColumns(installation, userId, email) : {};
    const row = { ...change, ...columns, updatedAt: installation.now() };
    updateUser(installation, userId, row);
    if (hash) storePassword(installation, userId, hash, { isTemporary: true });
    if (resetsApp) dropFactor(installation, userId);
    if (hasNewEmail) unlinkProvider(installation, userId);
    if (hash || resetsApp || hasNewEmail || change.disabled) endSessionsOf(installation, userId);

    const after = current();
    if (accessOf(before) !== accessOf(after)) requireUsableAccess(after);
    if (hash || resetsApp || (before.disabled && !after.disabled))
      liftLockout(installation, after.username);
    const changed = differences(before, after, hash !== undefined).join("; ");
    const summary = `Changed the user ${after.username}: ${changed}`;
    const districts = districtsOf(before, after);
    if (changed) audit(installation, by, { topic: "users", summary, districts });
    if (!keepsKeys) revokeKeysLeftBehind(installation, before, after, by);
    return after;
  });
}
