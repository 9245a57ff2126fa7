import {
  addFailedTry,
  forgetTriesAt,
  forgetTriesBefore,
  triesLike,
} from "@/lib/store/access/failed-tries";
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
  const subject = hashOf(what);
  const cutoff = new Date(installation.now().getTime() - WINDOW_MINUTES * 60_000);
  forgetTriesBefore(installation, cutoff);
  const recent = triesLike(installation, { subject, address });
  if (
    recent.filter((each) => each.subject === subject).length >= MOST_OF_ONE_SUBJECT ||
    recent.filter((each) => each.address === address).length >= MOST_FROM_ONE_ADDRESS
  ) {
    throw new Refusal(
      "throttled",
      `There have been too many wrong tries. Wait ${WINDOW_MINUTES} minutes, then try again.`,
    );
  }
  addFailedTry(installation, { subject, address });
  const isRight = await attempt();
  if (isRight) forgetTriesAt(installation, subject);
  return isRight;
}
