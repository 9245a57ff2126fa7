import type { SignInStep } from "@/lib/domain/access/sign-in";
import type { User } from "@/lib/domain/access/user";
import { endSession, findSessionState, type SessionState } from "@/lib/store/access/sessions";
import { findUser } from "@/lib/store/access/users";
import type { Installation } from "@/lib/store/handles/installation";
import { audit } from "@/lib/store/installation/audit-log";
import { signInPolicy } from "./sign-in-policy";
import { districtsOf } from "./users";

export interface Session {
  id: string;
  user: User;
  /** Until this is null, the session can do nothing but take the step. */
  step: SignInStep | null;
}

const A_MINUTE = 60_000;

export function auditSignIn(installation: Installation, user: User, summary: string): void {
  audit(installation, user, { topic: "sign-in", summary, districts: districtsOf(user) });
}

function stepOf(user: User, state: SessionState, requiresCode: boolean): SignInStep | null {
  if (user.hasSecondFactor && !state.gaveCode) return "code";
  if (user.temporaryUntil !== null && state.byPassword) return "new-password";
  return requiresCode && !user.hasSecondFactor ? "enrolment" : null;
}

/** Looking does not count as activity, so a page that polls cannot keep a session alive. */
export function liveSession(
  installation: Installation,
  { id, userId }: { id: string; userId: string },
): Session | undefined {
  const user = findUser(installation, userId);
  const state = findSessionState(installation, id);
  if (!user || user.disabled || !state) return undefined;
  const { requiresCode, idleMinutes, sessionHours } = signInPolicy(installation);
  const minutesSince = (time: Date): number =>
    (installation.now().getTime() - time.getTime()) / A_MINUTE;
  const isIdle = minutesSince(state.activeAt) >= idleMinutes;
  if (!isIdle && minutesSince(state.startedAt) < sessionHours * 60)
    return { id, user, step: stepOf(user, state, requiresCode) };
  endSession(installation, id);
  auditSignIn(installation, user, `Was signed out, ${isIdle ? "being idle" : "at the time limit"}`);
  return undefined;
}
