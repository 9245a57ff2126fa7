import { createApiKey, listApiKeys, revokeApiKey } from "@/lib/access/api-keys";
import { createFirstAdministrator } from "@/lib/access/first-administrator";
import { identityProvider } from "@/lib/access/identity-provider";
import { setSignInPolicy, signInPolicy } from "@/lib/access/sign-in-policy";
import { changeUser, createUser } from "@/lib/access/users";
import { administers, type Actor, type Grant } from "@/lib/domain/access/roles";
import { signInPolicySchema } from "@/lib/domain/access/sign-in";
import { findUser, listUsers } from "@/lib/store/access/users";
import { setMode } from "@/lib/store/installation/mode";
import { found, Refusal } from "@/lib/support/refusal";
import { handle, updateAsSeen } from "../handler";
import * as operations from "../operations/administration";

function requireReach(actor: Actor, grants: readonly Pick<Grant, "district">[]): void {
  if (!administers(actor, grants))
    throw new Refusal(
      "forbidden",
      "You can manage access only to the districts that you administer.",
    );
}

export const accessHandlers = [
  handle(operations.getCaller, ({ actor }) => actor),

  handle(
    operations.createFirstAdministrator,
    async ({ installation, input: { token, mode, ...user } }) => {
      const administrator = await createFirstAdministrator(installation, token, user);
      if (mode) setMode(installation, mode, administrator);
      return {};
    },
  ),

  handle(operations.listUsers, ({ installation, actor }) =>
    listUsers(installation).filter(({ grants }) => administers(actor, grants)),
  ),

  handle(operations.createUser, ({ installation, actor, input }) => {
    requireReach(actor, input.grants);
    return createUser(installation, input, { by: actor, isTemporary: true });
  }),

  handle(operations.changeUser, ({ installation, actor, input: { user: id, seen, ...change } }) => {
    const user = found(findUser(installation, id), "such user");
    const after = { ...user, ...change };
    requireReach(actor, [...user.grants, ...after.grants]);
    if (id === actor.id && (after.disabled || !administers(after, user.grants))) {
      throw new Refusal(
        "conflict",
        "You cannot take away your own access. Another administrator can.",
      );
    }
    // Otherwise a session left open would be enough to take the account over.
    if (id === actor.id && (change.password ?? change.hasSecondFactor) !== undefined)
      throw new Refusal("conflict", "Only another administrator can reset how you sign in.");
    return changeUser(installation, id, change, actor, seen);
  }),

  handle(operations.getSignInPolicy, ({ installation }) => ({
    ...signInPolicy(installation),
    hasProvider: identityProvider() !== undefined,
  })),

  handle(operations.setSignInPolicy, (call) => {
    const { installation, actor, input } = call;
    updateAsSeen(
      call,
      "the sign-in rules",
      () => signInPolicy(installation),
      () => setSignInPolicy(installation, signInPolicySchema.parse(input), actor),
    );
    return {};
  }),

  handle(operations.listApiKeys, ({ installation, actor }) =>
    listApiKeys(installation).filter((key) => administers(actor, [key])),
  ),

  handle(operations.createApiKey, ({ installation, actor, input }) => {
    requireReach(actor, [input]);
    return { key: createApiKey(installation, input, actor) };
  }),

  handle(operations.revokeApiKey, ({ installation, actor, input }) => {
    const key = found(
      listApiKeys(installation).find(({ id }) => id === input.id),
      "such key",
    );
    requireReach(actor, [key]);
    revokeApiKey(installation, key, actor);
    return {};
  }),
];
