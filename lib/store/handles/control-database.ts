import type { Db } from "@/db/open-database";

/** The control database and the clock: all that most of an installation's queries need. */
export interface ControlDatabase {
  readonly control: Db;
  readonly now: () => Date;
  timestamp(): string;
}

/** Does the work in one transaction on the control database, which it locks for writing. */
export function inControlTransaction<T>({ control }: ControlDatabase, work: () => T): T {
  return control.$client.transaction(work).immediate();
}
