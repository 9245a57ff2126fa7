import { isDeepStrictEqual } from "node:util";
import type { ReceiptPart } from "@/lib/domain/submission";
import { CORRECTION_KEPT, type Finding } from "@/lib/engine/finding";
import { initialOutcome, SchoolTotals } from "@/lib/engine/totals";
import { editsBeyondTheLine, readsTheDate } from "@/lib/load/edit-lines";
import { isInvalid } from "@/lib/load/report-lines";
import type { ReportEntry } from "@/lib/reports/report";
import { recordCountsOf } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { correctionsOf } from "@/lib/store/records/corrections";
import {
  findingsOfFormat,
  findRecord,
  recordsWithKey,
  type StoredRecord,
} from "@/lib/store/records/records";
import { findArrival } from "@/lib/store/submissions/arrivals";
import { linesByRecord } from "@/lib/store/submissions/line-orders";
import { lastLoaded, type Submission } from "@/lib/store/submissions/submissions";
import type { OpenedFile } from "../receiving/open-uploads";

// A file that is the last extract's, byte for byte, need not be read: the survey already holds it.

function contentOf(parts: readonly ReceiptPart[]): unknown[] {
  return parts.map(({ sha256, memberSha256, options }) => [memberSha256 ?? sha256, options]);
}

/** The last extract of the format, if this file is that one again and nothing has come between. */
export function repeatedBy(survey: Survey, { format, parts }: OpenedFile): Submission | undefined {
  const last = lastLoaded(survey, format);
  const isSame =
    last?.type === "extract" && isDeepStrictEqual(contentOf(last.parts), contentOf(parts));
  return isSame ? last : undefined;
}

/** Whether the same lines are sure to be judged as they were, whatever else the extract brings. */
export function isJudgedAsBefore(
  survey: Survey,
  last: Submission,
  changing: readonly string[],
): boolean {
  const rules = survey.rules().of(last.format);
  return (
    last.packVersion === survey.packVersion() &&
    JSON.stringify(findArrival(survey, last.format)?.judgedUnder) ===
      JSON.stringify(survey.referenceData()) &&
    !editsBeyondTheLine(rules) &&
    !readsTheDate(rules, ["validation", "exception"]) &&
    !changing.includes(rules.edition.schoolFrom ?? "")
  );
}

export interface StoredLines {
  entries: ReportEntry[];
  totals: SchoolTotals;
  corrections: number;
}

function keeperFinder(
  survey: Survey,
  lines: Int32Array,
): (duplicate: StoredRecord) => ReportEntry["kept"] {
  const keepers = new Map<string, ReportEntry["kept"]>();
  return ({ format, key }) => {
    if (!keepers.has(key)) {
      const keeper = recordsWithKey(survey, format, key).find(
        ({ status }) => status !== "duplicate",
      );
      keepers.set(key, keeper && { line: lineIn(lines, keeper.id), image: keeper.image });
    }
    return keepers.get(key);
  };
}

function lineIn(lines: Int32Array, record: number): number | null {
  const line = lines[record] ?? 0;
  return line === 0 ? null : line;
}

/** What reading the file would have found, from its stored records and the findings about to change. */
export function storedLinesOf(
  survey: Survey,
  format: string,
  restated: ReadonlyMap<number, readonly Finding[]> = new Map(),
): StoredLines {
  const lines = linesByRecord(survey, format);
  const totals = new SchoolTotals();
  for (const { school, accepted, rejected, duplicates } of recordCountsOf(survey, null, format)) {
    totals.count(school, "added", accepted);
    totals.count(school, "rejected", rejected);
    totals.count(school, "duplicates", duplicates);
  }

  const entries: ReportEntry[] = [];
  const corrections = correctionsOf(survey, format);
  for (const { record, school, sent, current } of corrections) {
    if (sent === null)
      totals.count(school, initialOutcome(findRecord(survey, record)?.status ?? "accepted"), -1);
    if (sent === null || current !== null) continue;
    totals.count(school, "rejected");
    const line = lineIn(lines, record);
    entries.push({ line, school, image: sent, status: "rejected", findings: [CORRECTION_KEPT] });
  }

  const keeperOf = keeperFinder(survey, lines);
  for (const [id, findings] of new Map([...findingsOfFormat(survey, format), ...restated])) {
    const line = lineIn(lines, id);
    const record = line !== null && findings.length > 0 && findRecord(survey, id);
    if (!record) continue;
    const { school, image, status } = record;
    const kept = status === "duplicate" ? keeperOf(record) : undefined;
    entries.push({ record: id, line, school, image, status, findings, kept });
    if (isInvalid(findings)) totals.of(school).nonFatal++;
  }
  entries.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { entries, totals, corrections: corrections.length };
}
