import { eq, lt, or } from "drizzle-orm";
import { failedTries } from "@/db/control/sign-in-schema";
import type { ControlDatabase } from "../handles/control-database";

type FailedTry = Pick<typeof failedTries.$inferSelect, "subject" | "address">;

export function forgetTriesBefore({ control }: ControlDatabase, cutoff: Date): void {
  control.delete(failedTries).where(lt(failedTries.at, cutoff.toISOString())).run();
}

/** Those at the same secret, or from the same address. */
export function triesLike(
  { control }: ControlDatabase,
  { subject, address }: FailedTry,
): FailedTry[] {
  return control
    .select()
    .from(failedTries)
    .where(or(eq(failedTries.subject, subject), eq(failedTries.address, address)))
    .all();
}

export function addFailedTry(installation: ControlDatabase, { subject, address }: FailedTry): void {
  installation.control
    .insert(failedTries)
    .values({ subject, address, at: installation.timestamp() })
    .run();
}

export function forgetTriesAt({ control }: ControlDatabase, subject: string): void {
  control.delete(failedTries).where(eq(failedTries.subject, subject)).run();
}
