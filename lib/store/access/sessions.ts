import { and, eq, ne } from "drizzle-orm";
import { sessions } from "@/db/control/auth-schema";
import { sessionStates } from "@/db/control/sign-in-schema";
import type { ControlDatabase } from "../handles/control-database";

export type SessionState = typeof sessionStates.$inferSelect;

export function startSession(
  installation: ControlDatabase,
  sessionId: string,
  byPassword: boolean,
): void {
  const now = installation.now();
  const state = { sessionId, byPassword, startedAt: now, activeAt: now };
  installation.control.insert(sessionStates).values(state).run();
}

export function updateSession(
  { control }: ControlDatabase,
  id: string,
  set: Partial<SessionState>,
): void {
  control.update(sessionStates).set(set).where(eq(sessionStates.sessionId, id)).run();
}

export function findSessionState(
  { control }: ControlDatabase,
  id: string,
): SessionState | undefined {
  return control.select().from(sessionStates).where(eq(sessionStates.sessionId, id)).get();
}

export function endSession({ control }: ControlDatabase, id: string): void {
  control.delete(sessions).where(eq(sessions.id, id)).run();
}

export function endSessionsOf(
  { control }: ControlDatabase,
  userId: string,
  { except }: { except?: string } = {},
): void {
  const isOther = except === undefined ? undefined : ne(sessions.id, except);
  control
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), isOther))
    .run();
}
