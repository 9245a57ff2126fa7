import { z } from "zod";

/** What a session must still do before it counts, in the order in which it is asked. */
export type SignInStep = "code" | "new-password" | "enrolment";

export const LONGEST_SESSION_HOURS = 24;
export const TEMPORARY_PASSWORD_DAYS = 7;

export const signInPolicySchema = z.object({
  requiresCode: z.boolean().describe("Every user must set up an authenticator app."),
  idleMinutes: z.number().int().min(5).max(240),
  sessionHours: z.number().int().min(1).max(LONGEST_SESSION_HOURS),
});
export type SignInPolicy = z.infer<typeof signInPolicySchema>;

/** The routes under /api/auth that the browser posts to, with what each answers. */
export interface AuthAnswers {
  "sign-in/username": { step: SignInStep | null };
  "sign-in/provider": { url: string };
  code: { step: SignInStep | null };
  "change-password": { step: SignInStep | null };
  "enrolment/begin": { url: string };
  "enrolment/confirm": { recoveryCodes: string[] };
  activity: object;
  "sign-out": object;
}

const OWN_ORIGIN = "http://editcycle.invalid";
/** A path that starts with two slashes names another host. */
const NO_PLACE_TO_LAND = /^\/(\/|api\/|sign-in\b)/;

/** Where to go after signing in: the page that was wanted if it is one of ours, or else home. */
export function landingPath(wanted: unknown): string {
  if (typeof wanted !== "string" || !wanted.startsWith("/")) return "/";
  try {
    const { origin, pathname, search, hash } = new URL(wanted, OWN_ORIGIN);
    return origin !== OWN_ORIGIN || NO_PLACE_TO_LAND.test(pathname)
      ? "/"
      : pathname + search + hash;
  } catch {
    return "/";
  }
}

/** The sign-in page, for someone on their way to another. */
export function signInPath(wanted: unknown): string {
  const next = landingPath(wanted);
  return next === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(next)}`;
}
