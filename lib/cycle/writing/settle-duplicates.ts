import { isDeepStrictEqual } from "node:util";
import type { Finding } from "@/lib/engine/finding";
import { INITIAL_ADD } from "@/lib/engine/rules/format-rules";
import { duplicateOf, keeperAmong } from "@/lib/engine/rules/initial-edit";
import type { RecordStatus } from "@/lib/engine/totals";
import { misfitAmong } from "@/lib/load/holdings";
import { findCorrection } from "@/lib/store/records/corrections";
import { findingsOf, recordsWithKey, type StoredRecord } from "@/lib/store/records/records";
import { linesByRecord } from "@/lib/store/submissions/line-orders";
import type { Submission } from "@/lib/store/submissions/submissions";
import type { Judge } from "../judging/judge-record";
import type { FindingLedger } from "../validating/finding-ledger";

/** What settling needs of the survey's writer. */
interface Rewriter extends Judge {
  ledger: FindingLedger;
  submissionOf(record: StoredRecord): Submission | undefined;
  rewrite(old: StoredRecord, next: StoredRecord & { findings: Finding[] }): StoredRecord;
}

function give(
  writer: Rewriter,
  record: StoredRecord,
  status: RecordStatus,
  findings: Finding[],
): void {
  if (status !== record.status) writer.rewrite(record, { ...record, status, findings });
  else if (!isDeepStrictEqual(findings, findingsOf(writer.survey, record.id)))
    writer.ledger.restate(record, findings);
}

/**
 * Chooses again which record keeps each of these keys, as the next extract would. A duplicate whose
 * twin has gone is then edited at once, and not left for the morning.
 */
export function settleDuplicates(writer: Rewriter, format: string, keys: Iterable<string>): void {
  const { survey, source } = writer;
  const rules = writer.rules.of(format);
  if (!rules.hasDuplicateRule) return;
  // Neither a misfit nor a batch's refused update claims its key.
  const claims = (record: StoredRecord): boolean =>
    record.status !== "rejected" ||
    (writer.submissionOf(record)?.type !== "batch" && !misfitAmong(findingsOf(survey, record.id)));

  let lines: Int32Array | undefined;
  for (const key of keys) {
    const records = recordsWithKey(survey, format, key).filter(claims);
    if (records.length < 2 && records[0]?.status !== "duplicate") continue;
    lines ??= linesByRecord(survey, format);
    const rivals = records.map((record) => ({
      record,
      image: record.image,
      line: lines?.[record.id] ?? 0,
      isCorrected: findCorrection(survey, record.id) !== undefined,
    }));
    const keeper = keeperAmong(rules, rivals, source);
    if (!keeper) continue;
    for (const { record } of rivals.filter((rival) => rival !== keeper))
      give(writer, record, "duplicate", duplicateOf(rules, keeper));
    if (keeper.record.status !== "duplicate") continue;
    const findings = rules.edit(keeper.image, source, INITIAL_ADD);
    give(writer, keeper.record, findings.length > 0 ? "rejected" : "accepted", findings);
  }
}
