import {
  addFailedTry,
  forgetTriesAt,
  forgetTriesBefore,
  triesLike,
} from "@/lib/store/access/failed-tries";
import type { Installation } from "@/lib/store/handles/installation";
import { Refusal } from "@/lib/support/refusal";
import { networkOf } from "./client-address";
import { hashOf } from "./secrets";

const WINDOW_MINUTES = 15;
const MOST_OF_ONE_SUBJECT = 5;
/** A whole office may sign in from one address at eight in the morning. */
const MOST_FROM_ONE_ADDRESS = 100;

const SECRETS = ["password", "code"] as const;

export interface Try {
  secret: (typeof SECRETS)[number];
  username: string;
  address: string;
}

/** The last try in line, for each secret and each address that has one under way. */
const lastInLine = new Map<string, Promise<unknown>>();

function subjectOf(secret: Try["secret"], username: string): string {
  return hashOf(`${secret} of ${username}`);
}

/** Starts the work once all earlier work in any of these lines has ended. */
async function inTurn<T>(lines: readonly string[], work: () => Promise<T>): Promise<T> {
  const turn = Promise.allSettled(lines.flatMap((line) => lastInLine.get(line) ?? [])).then(work);
  for (const line of lines) lastInLine.set(line, turn);
  try {
    return await turn;
  } finally {
    for (const line of lines) if (lastInLine.get(line) === turn) lastInLine.delete(line);
  }
}

function requireTriesLeft(installation: Installation, subject: string, address: string): void {
  forgetTriesBefore(installation, new Date(installation.now().getTime() - WINDOW_MINUTES * 60_000));
  const recent = triesLike(installation, { subject, address });
  if (recent.filter((each) => each.address === address).length >= MOST_FROM_ONE_ADDRESS) {
    throw new Refusal(
      "throttled",
      `There have been too many wrong tries from your network. Wait ${WINDOW_MINUTES} minutes, then try again.`,
    );
  }
  if (recent.filter((each) => each.subject === subject).length >= MOST_OF_ONE_SUBJECT) {
    throw new Refusal(
      "throttled",
      `There have been too many wrong tries. Wait ${WINDOW_MINUTES} minutes, or ask your administrator to set a new password.`,
    );
  }
}

/**
 * Lets a secret be tried, unless it has been got wrong too often of late. Tries take turns, so a
 * thousand wrong ones sent at once gain nothing, and right ones are never counted.
 */
export function throttled(
  installation: Installation,
  given: Try,
  attempt: () => Promise<boolean>,
): Promise<boolean> {
  const subject = subjectOf(given.secret, given.username);
  const address = networkOf(given.address);
  return inTurn([subject, address], async () => {
    requireTriesLeft(installation, subject, address);
    const isRight = await attempt();
    if (isRight) forgetTriesAt(installation, subject);
    else addFailedTry(installation, { subject, address });
    return isRight;
  });
}

export function liftLockout(installation: Installation, username: string): void {
  for (const secret of SECRETS) forgetTriesAt(installation, subjectOf(secret, username));
}
