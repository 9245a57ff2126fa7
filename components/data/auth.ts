import { failureFrom } from "@/lib/api/client";
import { landingPath, type AuthAnswers } from "@/lib/domain/access/sign-in";

/** Calls one of the routes under /api/auth, and throws a message fit to show. */
export async function authRequest<Path extends keyof AuthAnswers>(
  path: Path,
  body: object = {},
): Promise<AuthAnswers[Path]> {
  const request = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(`/api/auth/${path}`, request).catch(() => {
    throw new Error("The server cannot be reached. Check the connection and try again.");
  });
  if (!response.ok) throw failureFrom(response.status, await response.text());
  return (await response.json()) as AuthAnswers[Path];
}

/** A full load, so that nothing of one user's data stays in memory for the next. */
export function restartAt(path: string): void {
  window.location.assign(new URL(path, window.location.origin));
}

/** The page that sent the user to sign in. The browser carries its fragment over the redirect. */
export function pageAfterSignIn(): string {
  const { search, hash } = window.location;
  return landingPath((new URLSearchParams(search).get("next") ?? "/") + hash);
}
