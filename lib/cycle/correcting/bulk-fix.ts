import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { BulkFix, ChangeResult } from "@/lib/domain/correction";
import type { Edition, Field } from "@/lib/engine/edition";
import { findField } from "@/lib/engine/records/record-image";
import { counted } from "@/lib/engine/rules/wording";
import { pagesBreaking, wasSentAs } from "@/lib/store/findings/rule-breakers";
import { findingsOf, findRecord } from "@/lib/store/records/records";
import { found, Refusal } from "@/lib/support/refusal";
import { judgeByHand } from "../judging/judge-record";
import { changeResult } from "../writing/change-result";
import type { SurveyWriter } from "../writing/survey-writer";
import { applyByHand, editedImage, requireOpenCycle } from "./edit-online";

export function bulkField(edition: Edition, id: string): Field {
  const field = found(findField(edition, id), `field "${id}" in ${edition.format.name}`);
  if (!field.sensitive) return field;
  throw new Refusal(
    "invalid",
    `${field.name} is different for every person, so it is corrected one record at a time.`,
  );
}

/**
 * Sets one value on every record that breaks a rule with another, as one change. A rejected record
 * with further errors takes the value and stays rejected. One that it would make worse is skipped.
 */
export function applyBulkFix(writer: SurveyWriter, fix: BulkFix, scope: SchoolScope): ChangeResult {
  const { survey } = writer;
  requireOpenCycle(survey);
  const edition = writer.rules.edition(fix.format);
  const field = bulkField(edition, fix.field);
  const isTarget = wasSentAs(writer, edition, field, fix.sent);
  const targets: number[] = [];
  for (const page of pagesBreaking(survey, fix, scope))
    targets.push(...page.filter(isTarget).map(({ id }) => id));
  let changed = 0;
  for (const [done, id] of targets.entries()) {
    writer.onProgress({ step: "Correcting records", done, total: targets.length });
    const record = findRecord(survey, id);
    if (!record) continue;
    const image = editedImage(edition, record.image, { values: { [field.id]: fix.value } });
    const verdict = judgeByHand(writer, fix.format, image, record);
    const otherErrors = findingsOf(survey, id).filter(
      ({ rule, kind }) => kind === "reject" && rule !== fix.rule,
    );
    const isBetter = verdict.findings.every(({ rule }) =>
      otherErrors.some((other) => other.rule === rule),
    );
    if (
      image === record.image ||
      !isBetter ||
      (verdict.stored && !inScope(scope, verdict.stored.school))
    )
      continue;
    if (verdict.findings.length === 0) applyByHand(writer, fix.format, image, verdict, record);
    else writer.replace(record, { ...record, image, findings: verdict.findings });
    changed++;
  }
  if (changed === 0 && !fix.preview)
    throw new Refusal(
      "conflict",
      "That value would correct none of the records, so nothing was changed.",
    );
  writer.describe(`Changed ${field.name} on ${counted(changed, `${edition.format.name} record`)}`);
  return changeResult(writer, scope, { changed, skipped: targets.length - changed });
}
