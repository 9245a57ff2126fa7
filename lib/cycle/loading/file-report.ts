import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Differences } from "@/lib/domain/extracts/extract";
import type { Clashes, FileOutcome } from "@/lib/domain/submission";
import type { Edition } from "@/lib/engine/edition";
import { explain, type Finding } from "@/lib/engine/finding";
import { maskImage } from "@/lib/engine/records/masking";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";
import type { SchoolTotals } from "@/lib/engine/totals";
import type { ReportEntry } from "@/lib/reports/report";
import type { AdmittedFile } from "../receiving/admit-files";

const COMMONEST_RULES = 10;

/** All that a receipt and a report say of one format's file. It is the same for a trial. */
export interface FileReport {
  sent: AdmittedFile;
  edition: Edition;
  held: boolean;
  /** In order of line. They can be gone through more than once. */
  entries: Iterable<ReportEntry>;
  totals: SchoolTotals;
  aggregates: ReadonlyMap<string, readonly Finding[]>;
  notChecked: NotChecked[];
  notes: string[];
  corrections: Clashes;
  differences: Differences | null;
  /** The accepted records that a retransmission took the place of. */
  replaced: number;
}

/** The edit ran with what had arrived by then, and the validations with all that has now. */
export function notCheckedIn(
  { format, file }: AdmittedFile,
  { editedUnder, rules }: { editedUnder: SurveyRules; rules: SurveyRules },
): NotChecked[] {
  const isEdit = ({ rule: number }: NotChecked): boolean =>
    rules
      .edition(format)
      .rules.some((rule) => rule.number === number && ["reject", "duplicate"].includes(rule.kind));
  return [
    ...editedUnder.notChecked(format, { trustsProvisional: file.byName }).filter(isEdit),
    ...rules.notChecked(format).filter((each) => !isEdit(each)),
  ];
}

/** The rules that refused most records, each with its first. */
function commonestRules({ edition, entries }: FileReport): FileOutcome["rules"] {
  const byRule = new Map<string, { count: number; image: string; finding: Finding }>();
  for (const { status, image, findings } of entries) {
    for (const finding of status === "accepted" ? [] : findings) {
      const seen = byRule.get(finding.rule) ?? { count: 0, image, finding };
      seen.count++;
      byRule.set(finding.rule, seen);
    }
  }
  return [...byRule.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, COMMONEST_RULES)
    .map(({ count, image, finding }) => {
      const { rule, title, message } = explain(
        edition,
        finding,
        maskImage(edition, image, [finding]),
      );
      return { rule, title, count, example: message };
    });
}

/** It has no receipt yet. */
export function outcomeOf(report: FileReport): FileOutcome {
  const { sent, edition, held, totals, replaced, notes, corrections, differences } = report;
  return {
    submission: null,
    name: sent.file.name,
    format: sent.format,
    formatName: edition.format.name,
    held,
    totals: totals.sum(),
    replaced,
    warnings: sent.warnings,
    notes,
    corrections,
    ...(differences && { differences }),
    rules: commonestRules(report),
  };
}
