import type { Finding } from "@/lib/engine/finding";
import { transactionOf } from "@/lib/engine/records/record-identity";
import { leafIds } from "@/lib/engine/records/record-image";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { amended } from "@/lib/engine/rules/related-records";
import { acceptedWithKey, type StoredRecord } from "@/lib/store/records/records";
import type { Draft, SurveyWriter } from "./survey-writer";

/** What it takes to judge a record. Judging writes nothing, so a reader can do it too. */
export type Judge = Pick<SurveyWriter, "survey" | "source" | "rules">;

export interface Verdict {
  action: "added" | "changed" | "deleted";
  /** The accepted record that has the same key. */
  stored?: StoredRecord;
  /** Empty if the transaction can be applied. */
  findings: Finding[];
}

/** Judges an add, change or delete against what is stored. */
export function judgeUpdate({ survey, source }: Judge, rules: FormatRules, image: string): Verdict {
  const { edition, format } = rules;
  const stored = acceptedWithKey(survey, format, rules.keyOf(image));
  const code = transactionOf(edition, image) ?? (stored ? "C" : "A");
  const action = code === "D" ? "deleted" : code === "C" ? "changed" : "added";
  const others = amended(source, edition, { without: stored?.image });
  const findings = rules.edit(image, others, { update: true, stored: stored !== undefined });
  if (action !== "deleted") return { action, stored, findings };

  // A delete has only to name a stored record. If it does not, a faulty key may be the reason.
  const naming = [...leafIds(edition, edition.key), "transaction"];
  const aboutKey = findings.filter(
    ({ fields }) => fields.length > 0 && fields.every((id) => naming.includes(id)),
  );
  return { action, stored, findings: stored ? [] : aboutKey };
}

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
