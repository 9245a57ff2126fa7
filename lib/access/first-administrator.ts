import { ALL_DISTRICTS } from "@/lib/domain/access/roles";
import type { NewUser, User } from "@/lib/domain/access/user";
import { listUsers } from "@/lib/store/access/users";
import type { Installation } from "@/lib/store/handles/installation";
import { readSetting, writeSetting } from "@/lib/store/installation/settings";
import { Refusal } from "@/lib/support/refusal";
import { hashOf, newSecret } from "./secrets";
import { createUser } from "./users";

// There is no default account. While there are no users, each start makes a link that can create one.

export function needsFirstAdministrator(installation: Installation): boolean {
  return listUsers(installation).length === 0;
}

export function issueSetupToken(installation: Installation): string {
  const token = newSecret();
  writeSetting(installation, "setup-token-hash", hashOf(token));
  return token;
}

export function createFirstAdministrator(
  installation: Installation,
  token: string,
  user: Omit<NewUser, "role" | "grants">,
): Promise<User> {
  const requireValidLink = (): void => {
    if (
      needsFirstAdministrator(installation) &&
      readSetting(installation, "setup-token-hash") === hashOf(token)
    )
      return;
    throw new Refusal(
      "forbidden",
      "This link has been used or replaced. While there are no users, the server prints a new one each time it starts.",
    );
  };
  requireValidLink();
  return createUser(
    installation,
    { ...user, role: "administrator", grants: [{ district: ALL_DISTRICTS, schools: null }] },
    { by: { id: "setup", name: "Set-up link" }, allowed: requireValidLink },
  );
}
