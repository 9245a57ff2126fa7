import { rollBack } from "@/lib/cycle/loading/roll-back";
import type { Perform } from "../perform-task";

/** Takes back the newest extract. If `change` names an older one, it refuses. */
export const perform: Perform<"rollback"> = (survey, { change }, performer) =>
  rollBack(survey, change, performer);
