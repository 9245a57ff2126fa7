import type { Edition } from "@/lib/engine/edition";
import { LAYOUT_RULE, type Finding } from "@/lib/engine/finding";
import { findField } from "@/lib/engine/records/record-image";
import { NoRoom, relayout, type Origin } from "@/lib/engine/records/relayout";
import { listOf } from "@/lib/engine/rules/wording";
import { rekeyAcceptances } from "@/lib/store/findings/acceptances";
import { correctionsOf, storeCorrection } from "@/lib/store/records/corrections";
import { findingsOf, recordsOfFormat } from "@/lib/store/records/records";
import { Refusal } from "@/lib/support/refusal";
import type { SurveyWriter } from "../writing/survey-writer";

export function isMisfit(findings: readonly Finding[]): boolean {
  return findings.some(({ rule }) => rule === LAYOUT_RULE.number);
}

function moveAll(writer: SurveyWriter, from: Edition, to: Edition): void {
  const { survey } = writer;
  const format = to.format.id;

  const corrects = new Map(
    correctionsOf(survey, format).map((correction) => [correction.record, correction]),
  );
  const origins = new Map<number, Origin>();
  const step = `Moving ${to.format.name} to its new layout`;
  let done = 0;

  for (const record of recordsOfFormat(survey, format)) {
    writer.onProgress({ step, done: ++done, total: null });
    const findings = record.status === "accepted" ? [] : findingsOf(survey, record.id);
    const origin = { byName: writer.cameByName(record), sent: corrects.get(record.id)?.sent };
    if (corrects.has(record.id)) origins.set(record.id, origin);
    // Nobody knows where a misfit's values are, so it stays as it was sent.
    const image = isMisfit(findings)
      ? record.image.padEnd(to.length)
      : relayout(from, to, record.image, origin);
    const { key } = writer.rewrite(record, { ...record, image, findings });
    if (key !== record.key) rekeyAcceptances(survey, format, record.key, key);
  }

  const formatCameByName = writer.rules.circumstances.byName?.has(format) ?? false;
  for (const correction of corrects.values()) {
    const { record, sent, current } = correction;
    const origin = origins.get(record) ?? { byName: formatCameByName };
    storeCorrection(survey, {
      ...correction,
      sent: sent && movedIfItFits(from, to, sent, origin.byName),
      current: current && relayout(from, to, current, origin),
    });
  }
}

/** What was sent is kept only to recognise it again, and may be the very value that was too long. */
function movedIfItFits(from: Edition, to: Edition, sent: string, byName: boolean): string {
  try {
    return relayout(from, to, sent, { byName });
  } catch (error) {
    if (error instanceof NoRoom) return sent.padEnd(to.length);
    throw error;
  }
}

/** Rewrites a format's records and corrections in its new layout, and says what became of them. */
export function moveRecords(writer: SurveyWriter, from: Edition, to: Edition): string {
  const { name } = to.format;
  try {
    moveAll(writer, from, to);
  } catch (error) {
    if (!(error instanceof NoRoom)) throw error;
    throw new Refusal(
      "conflict",
      `A stored ${name} record has ${error.message}, so this survey keeps the rules that it has. Correct or delete the record, or change the layout.`,
    );
  }
  const dropped = from.fields.filter(({ id }) => !findField(to, id)).map((field) => field.name);
  const loss = ` The new layout has no ${listOf(dropped, "or")}: what was sent stays in the original files and the history.`;
  return `${name} records take the new layout.${dropped.length > 0 ? loss : ""}`;
}
