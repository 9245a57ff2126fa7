import type { StoredRecord } from "@/lib/store/records/records";
import type { Verdict } from "../judging/judge-record";
import type { Draft, SurveyWriter } from "./survey-writer";

/**
 * Applies a transaction that has no findings, and gives the record that results. `queued` is the
 * rejected record that it corrects, which leaves the queue.
 */
export function applyUpdate(
  writer: SurveyWriter,
  format: string,
  { action, stored }: Verdict,
  sent: Pick<Draft, "image" | "submission" | "line">,
  queued?: StoredRecord,
): StoredRecord | undefined {
  const draft: Draft = { ...sent, status: "accepted", findings: [] };
  if (!stored) return queued ? writer.replace(queued, draft) : writer.add(format, draft);
  if (queued) writer.remove(queued);
  if (action !== "deleted") return writer.replace(stored, draft);
  writer.remove(stored);
  return undefined;
}
