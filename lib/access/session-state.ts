import { and, eq, ne } from "drizzle-orm";
import { sessions } from "@/db/control/auth-schema";
import { sessionStates } from "@/db/control/sign-in-schema";
import type { SignInStep } from "@/lib/domain/access/sign-in";
import type { User } from "@/lib/domain/access/user";
import type { Installation } from "@/lib/store/handles/installation";
import { audit } from "@/lib/store/installation/audit-log";
import { signInPolicy } from "./sign-in-policy";
import { districtsOf, findUser } from "./users";

export interface Session {
  id: string;
  user: User;
  /** Until this is null, the session can do nothing but take the step. */
  step: SignInStep | null;
}

type State = typeof sessionStates.$inferSelect;

const A_MINUTE = 60_000;

export function auditSignIn(installation: Installation, user: User, summary: string): void {
  audit(installation, user, { topic: "sign-in", summary, districts: districtsOf(user) });
}

export function startSession(
  installation: Installation,
  sessionId: string,
  byPassword: boolean,
): void {
  const now = installation.now();
  const state = { sessionId, byPassword, startedAt: now, activeAt: now };
  installation.control.insert(sessionStates).values(state).run();
}

export function updateSession({ control }: Installation, id: string, set: Partial<State>): void {
  control.update(sessionStates).set(set).where(eq(sessionStates.sessionId, id)).run();
}

export function endOtherSessions({ control }: Installation, { id, user }: Session): void {
  control
    .delete(sessions)
    .where(and(eq(sessions.userId, user.id), ne(sessions.id, id)))
    .run();
}

function stepOf(user: User, state: State, requiresCode: boolean): SignInStep | null {
  if (user.hasSecondFactor && !state.gaveCode) return "code";
  if (user.temporaryUntil !== null && state.byPassword) return "new-password";
  return requiresCode && !user.hasSecondFactor ? "enrolment" : null;
}

/** Looking does not count as activity, so a page that polls cannot keep a session alive. */
export function liveSession(
  installation: Installation,
  { id, userId }: { id: string; userId: string },
): Session | undefined {
  const { control } = installation;
  const user = findUser(installation, userId);
  const state = control.select().from(sessionStates).where(eq(sessionStates.sessionId, id)).get();
  if (!user || user.disabled || !state) return undefined;
  const { requiresCode, idleMinutes, sessionHours } = signInPolicy(installation);
  const minutesSince = (time: Date): number =>
    (installation.now().getTime() - time.getTime()) / A_MINUTE;
  const isIdle = minutesSince(state.activeAt) >= idleMinutes;
  if (!isIdle && minutesSince(state.startedAt) < sessionHours * 60)
    return { id, user, step: stepOf(user, state, requiresCode) };
  control.delete(sessions).where(eq(sessions.id, id)).run();
  auditSignIn(installation, user, `Was signed out, ${isIdle ? "being idle" : "at the time limit"}`);
  return undefined;
}
