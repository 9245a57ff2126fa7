import { setTimeout as sleep } from "node:timers/promises";
import type { Survey } from "@/lib/store/handles/survey";
import { commit, tryToLock, unlock } from "@/lib/store/handles/transactions";
import { workUnderWay } from "@/lib/store/installation/work-under-way";
import { Refusal } from "@/lib/support/refusal";
import { settleMootClashes } from "../clashes/moot";
import { SurveyWriter, type Cause } from "./survey-writer";

export interface ChangeOptions {
  /** Work out the result, then keep nothing. */
  trial?: boolean;
  /** How long to wait while another process is writing to this survey. */
  patienceMs?: number;
}

const RETRY_MS = 25;
/** Twice what applying the largest district's night takes, and within a proxy's usual minute. */
const SAVE_PATIENCE_MS = 30_000;

/** Does the work in one transaction. Nothing is awaited in it, so no other request can slip in. */
export async function withWriteLock<T>(
  survey: Survey,
  work: () => T,
  { trial = false, patienceMs = Infinity }: ChangeOptions = {},
): Promise<T> {
  const deadline = performance.now() + patienceMs;
  while (!tryToLock(survey)) {
    if (performance.now() > deadline) {
      throw new Refusal(
        "busy",
        `${workUnderWay(survey) ?? "Another change to this survey is under way"}. Nothing was saved; try again when that has finished.`,
      );
    }
    await sleep(RETRY_MS);
  }

  try {
    const result = work();
    if (!trial) commit(survey);
    return result;
  } finally {
    unlock(survey);
  }
}

/** For long upkeep: takes the lock until `turn` gives false, and lets waiting saves in between. */
export async function inShortTurns(survey: Survey, turn: () => boolean): Promise<void> {
  while (await withWriteLock(survey, turn)) await sleep(RETRY_MS);
}

function makeChange<T>(survey: Survey, cause: Cause, work: (writer: SurveyWriter) => T): T {
  const writer = new SurveyWriter(survey, cause);
  const result = work(writer);
  settleMootClashes(writer);
  writer.settle();
  return result;
}

/**
 * Every change to a survey passes through here. The change, its audit row and the findings and
 * counts that follow from it are committed together or not at all.
 */
export function changeSurvey<T>(
  survey: Survey,
  cause: Cause,
  work: (writer: SurveyWriter) => T,
  { trial = false, patienceMs = SAVE_PATIENCE_MS }: ChangeOptions = {},
): Promise<T> {
  return withWriteLock(survey, () => makeChange(survey, cause, work), { trial, patienceMs });
}
