import { CORRECTION_KEPT, type Finding } from "@/lib/engine/finding";
import { initialOutcome, SchoolTotals } from "@/lib/engine/totals";
import type { ReportEntry } from "@/lib/reports/report";
import { NO_LINE, type FileLines } from "./file-lines";
import type { SurveyRecords } from "./survey-records";

/** A file whose lines have been through the reject rules. */
export interface EditedFile {
  lines: FileLines;
  /** For each duplicate's row, the row that was kept. */
  keepers: ReadonlyMap<number, number>;
}

/** The school that a row counts towards. */
export function schoolOfRow(lines: FileLines, row: number, records: SurveyRecords): string {
  const { schoolFrom } = lines.edition;
  if (!schoolFrom) return lines.school(row);
  return records.homeSchool(schoolFrom, lines.links.person(lines.image(row)));
}

export function isInvalid(findings: readonly Finding[]): boolean {
  return findings.some(({ kind }) => kind === "validation");
}

/** Of the file's own lines. One that stays discarded was not taken, so it counts as rejected. */
export function totalsOf(lines: FileLines, records: SurveyRecords): SchoolTotals {
  const totals = new SchoolTotals();
  for (let row = 0; row < lines.size; row++) {
    if (lines.line(row) === NO_LINE) continue;
    const [school, standing] = [schoolOfRow(lines, row, records), lines.standing(row)];
    const isRefused = standing === "discarded" || standing === "unjudged";
    totals.count(school, isRefused ? "rejected" : initialOutcome(standing));
    if (isInvalid(lines.findings(row))) totals.of(school).nonFatal++;
  }
  return totals;
}

export function entryOf(
  { lines, keepers }: EditedFile,
  row: number,
  records: SurveyRecords,
): ReportEntry {
  const standing = lines.standing(row);
  const isStored = standing !== "discarded" && standing !== "unjudged";
  const keeper = keepers.get(row);
  return {
    record: (isStored && lines.record(row)) || null,
    line: lines.line(row),
    school: schoolOfRow(lines, row, records),
    image: lines.image(row),
    status: isStored ? standing : "rejected",
    findings: isStored ? lines.findings(row) : [CORRECTION_KEPT],
    kept:
      keeper === undefined
        ? undefined
        : { line: lines.line(keeper) || null, image: lines.image(keeper) },
  };
}

/** Stage 5: the file's lines that have findings, in order. They can be gone through many times. */
export function entriesOf(file: EditedFile, records: SurveyRecords): Iterable<ReportEntry> {
  const { lines } = file;
  return {
    *[Symbol.iterator]() {
      for (let row = 0; row < lines.size; row++) {
        const isListed = lines.findings(row).length > 0 || lines.standing(row) === "discarded";
        if (isListed && lines.line(row) !== NO_LINE) yield entryOf(file, row, records);
      }
    },
  };
}
