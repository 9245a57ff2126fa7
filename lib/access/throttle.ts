import { eq, lt, or } from "drizzle-orm";
import { failedTries } from "@/db/control/sign-in-schema";
import type { Installation } from "@/lib/store/handles/installation";
import { Refusal } from "@/lib/support/refusal";
import { hashOf } from "./secrets";

const WINDOW_MINUTES = 15;
const MOST_OF_ONE_SUBJECT = 5;
/** A whole office may sign in from one address at eight in the morning. */
const MOST_FROM_ONE_ADDRESS = 100;

/**
 * Lets a secret be tried, unless it has been got wrong too often of late. A try counts as failed
 * until it has succeeded, so that a thousand sent at once gain nothing.
 */
export async function throttled(
  installation: Installation,
  { what, address }: { what: string; address: string },
  attempt: () => Promise<boolean>,
): Promise<boolean> {
  const { control } = installation;
  const subject = hashOf(what);
  const cutoff = new Date(installation.now().getTime() - WINDOW_MINUTES * 60_000);
  control.delete(failedTries).where(lt(failedTries.at, cutoff.toISOString())).run();
  const recent = control
    .select()
    .from(failedTries)
    .where(or(eq(failedTries.subject, subject), eq(failedTries.address, address)))
    .all();
  if (
    recent.filter((each) => each.subject === subject).length >= MOST_OF_ONE_SUBJECT ||
    recent.filter((each) => each.address === address).length >= MOST_FROM_ONE_ADDRESS
  ) {
    throw new Refusal(
      "throttled",
      `There have been too many wrong tries. Wait ${WINDOW_MINUTES} minutes, then try again.`,
    );
  }
  control.insert(failedTries).values({ subject, address, at: installation.timestamp() }).run();
  const isRight = await attempt();
  if (isRight) control.delete(failedTries).where(eq(failedTries.subject, subject)).run();
  return isRight;
}
