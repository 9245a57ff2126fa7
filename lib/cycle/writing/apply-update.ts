import type { StoredRecord } from "@/lib/store/records/records";
import type { Verdict } from "../judging/judge-record";
import type { RecordContent, SurveyWriter } from "./survey-writer";

/**
 * Applies a transaction that has no findings, and gives the record that results. `queued` is the
 * rejected record that it corrects, which leaves the queue.
 */
export function applyUpdate(
  writer: SurveyWriter,
  format: string,
  { action, stored }: Verdict,
  sent: Pick<RecordContent, "image" | "submission" | "line">,
  queued?: StoredRecord,
): StoredRecord | undefined {
  const content: RecordContent = { ...sent, status: "accepted", findings: [] };
  if (!stored) return queued ? writer.replace(queued, content) : writer.add(format, content);
  if (queued) writer.remove(queued);
  if (action !== "deleted") return writer.replace(stored, content);
  writer.remove(stored);
  return undefined;
}
