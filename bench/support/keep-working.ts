import { setTimeout as sleep } from "node:timers/promises";
import type { Action, Clerk } from "./clerk";
import { secondsTaken } from "./figures";

const MOST_SECONDS = 900;

/** Takes the actions in turn at a steady rate, whether or not the last answer has come. */
export async function keepWorking(
  clerk: Clerk,
  actions: readonly Action[],
  perSecond: number,
  until: Promise<unknown>,
): Promise<{ times: number[]; failures: unknown[] }> {
  const over = new AbortController();
  const stop = (): void => over.abort();
  until.then(stop, stop);
  const [times, failures]: [number[], unknown[]] = [[], []];
  const requests: Promise<unknown>[] = [];
  const start = performance.now();
  while (!over.signal.aborted && requests.length < perSecond * MOST_SECONDS) {
    const action = actions[requests.length % actions.length] ?? "Dashboard";
    requests.push(
      clerk
        .prepare(action)
        .then(secondsTaken)
        .then(
          (seconds) => times.push(seconds),
          (error: unknown) => failures.push(error),
        ),
    );
    await sleep(Math.max(0, start + (requests.length * 1000) / perSecond - performance.now()));
  }
  await Promise.all([until, ...requests]);
  return { times, failures };
}
