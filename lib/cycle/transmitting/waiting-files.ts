import type { Survey } from "@/lib/store/handles/survey";
import { listStateFiles, type StateFile } from "@/lib/store/state/state-files";
import { formatInstant } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";

/**
 * A file that waits to be delivered was written against what had gone before it. Nothing of its
 * format may be sent or marked until it is settled, so no batch can overtake an earlier file.
 */
export function requireNoneWaiting(survey: Survey, concerns: (file: StateFile) => boolean): void {
  const waiting = listStateFiles(survey).find((file) => file.fate === "waiting" && concerns(file));
  if (!waiting) return;
  throw new Refusal(
    "conflict",
    `${waiting.name} of ${formatInstant(waiting.at)} is not yet delivered. First deliver it, or mark it as never delivered.`,
  );
}
