import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { may, type Actor, type Permission } from "@/lib/domain/access/roles";
import { signInPath } from "@/lib/domain/access/sign-in";
import { services } from "./services";
import { wantedPage } from "./wanted-page";

const signedInActor = cache(async (): Promise<Actor | undefined> => {
  const requestHeaders = await headers();
  return services().authenticator.actorOf(requestHeaders);
});

/** What a user may not see is as good as absent. */
export async function requireActor(
  permission: Permission = "view",
  district?: string,
): Promise<Actor> {
  const actor = await signedInActor();
  if (!actor) redirect(signInPath(wantedPage(await headers())));
  if (!may(actor, permission, district)) notFound();
  return actor;
}
