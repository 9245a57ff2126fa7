import { isBusy } from "@/db/open-database";
import type { Survey } from "./survey";

/** Everything that is read in it comes from the same moment. */
export function inReadTransaction<T>({ db }: Survey, look: () => T): T {
  return db.$client.transaction(look)();
}

/** A survey that stays as it is now until it is released, and holds up no writer meanwhile. */
export interface LongRead {
  survey: Survey;
  release: () => void;
}

/** It has a connection of its own, since the shared one serves other requests between its reads. */
export function beginLongRead(shared: Survey): LongRead {
  if (shared.db.$client.memory) return { survey: shared, release: () => undefined };
  const survey = shared.installation.connect(shared.id);
  survey.db.$client.exec("begin");
  return { survey, release: () => survey.close() };
}

export function tryToLock(survey: Survey): boolean {
  try {
    survey.db.$client.exec("begin immediate");
    return true;
  } catch (error) {
    if (isBusy(error)) return false;
    throw error;
  }
}

export function commit({ db }: Survey): void {
  db.$client.exec("commit");
}

/** Gives up the write lock, and with it whatever has not been committed. */
export function unlock({ db }: Survey): void {
  if (db.$client.inTransaction) db.$client.exec("rollback");
}
