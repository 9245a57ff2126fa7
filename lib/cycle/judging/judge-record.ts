import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Finding } from "@/lib/engine/finding";
import { asStored, transactionOf } from "@/lib/engine/records/record-identity";
import { leafIds } from "@/lib/engine/records/record-image";
import { INITIAL_ADD, type FormatRules } from "@/lib/engine/rules/format-rules";
import { misfitFinding } from "@/lib/engine/rules/initial-edit";
import { amended, type RecordSource } from "@/lib/engine/rules/related-records";
import type { Survey } from "@/lib/store/handles/survey";
import { acceptedWithKey, type StoredRecord, type StoredSource } from "@/lib/store/records/records";
import { getSubmission } from "@/lib/store/submissions/submissions";

/** What it takes to judge a record. Judging writes nothing, so a reader can do it too. */
export interface Judge {
  survey: Survey;
  source: StoredSource;
  rules: SurveyRules;
}

export interface Verdict<Stored = StoredRecord> {
  action: "added" | "changed" | "deleted";
  /** The accepted record that has the same key. */
  stored?: Stored;
  /** Empty if the transaction can be applied. */
  findings: Finding[];
}

/** Judges an add, change or delete against what is stored. */
export function judgeUpdate({ survey, source }: Judge, rules: FormatRules, image: string): Verdict {
  const stored = acceptedWithKey(survey, rules.format, rules.keyOf(image));
  return judgeTransaction(rules, image, stored, source);
}

/** The same against any records, among which `stored` is the accepted one with the image's key. */
export function judgeTransaction<Stored extends { image: string }>(
  rules: FormatRules,
  image: string,
  stored: Stored | undefined,
  source: RecordSource,
): Verdict<Stored> {
  const { edition } = rules;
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

/** Raw values by field id, laid over the record or, if given, over a whole new image. */
export interface RecordEdit {
  values: Readonly<Record<string, string>>;
  image?: string;
}

/**
 * Judges what a record would become by hand. `record` is absent for one being added. For a
 * removed record that is being put back, the last argument says which file it came in.
 */
export function judgeByHand(
  judge: Judge,
  format: string,
  image: string,
  record?: StoredRecord,
  { submission }: Partial<Pick<StoredRecord, "submission">> = record ?? {},
): Verdict {
  // In a record from a fixed-width file, a guessed position may hold something else entirely.
  const sentIn = submission ? getSubmission(judge.survey, submission) : undefined;
  const rules = judge.rules.of(format, { trustsProvisional: sentIn?.byName ?? true });
  const { edition } = rules;
  if (image.length > edition.length) {
    const detail = `The record has ${image.length} positions, and the layout has ${edition.length}.`;
    return { action: "added", findings: [misfitFinding({ detail, fields: [] })] };
  }
  const isAccepted = record?.status === "accepted";
  const code = transactionOf(edition, image) ?? "A";
  if (record && !isAccepted && code !== "A") return judgeUpdate(judge, rules, image);

  const others = amended(judge.source, edition, { without: isAccepted ? record.image : undefined });
  const findings = rules.edit(asStored(edition, image), others, INITIAL_ADD);
  const holder = acceptedWithKey(judge.survey, format, rules.keyOf(image));
  const duplicate =
    holder &&
    holder.id !== record?.id &&
    rules.duplicateFinding("An accepted record has the same key.");
  if (duplicate) findings.push(duplicate);
  return isAccepted
    ? { action: "changed", stored: record, findings }
    : { action: "added", findings };
}
