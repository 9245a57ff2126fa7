import { and, eq, lt } from "drizzle-orm";
import { secondFactors } from "@/db/control/sign-in-schema";
import type { ControlDatabase } from "../handles/control-database";

type SecondFactor = typeof secondFactors.$inferSelect;

export function factorOf({ control }: ControlDatabase, userId: string): SecondFactor | undefined {
  return control.select().from(secondFactors).where(eq(secondFactors.userId, userId)).get();
}

export function putFactorSecret(
  { control }: ControlDatabase,
  userId: string,
  secret: string,
): void {
  control
    .insert(secondFactors)
    .values({ userId, secret })
    .onConflictDoUpdate({ target: secondFactors.userId, set: { secret } })
    .run();
}

export function updateFactor(
  { control }: ControlDatabase,
  userId: string,
  set: Partial<SecondFactor>,
): void {
  control.update(secondFactors).set(set).where(eq(secondFactors.userId, userId)).run();
}

/** False if the code of this period, or of a later one, has been used. */
export function spendPeriod({ control }: ControlDatabase, userId: string, period: number): boolean {
  const isUnused = and(eq(secondFactors.userId, userId), lt(secondFactors.lastPeriod, period));
  return (
    control.update(secondFactors).set({ lastPeriod: period }).where(isUnused).run().changes > 0
  );
}

export function dropFactor({ control }: ControlDatabase, userId: string): void {
  control.delete(secondFactors).where(eq(secondFactors.userId, userId)).run();
}
