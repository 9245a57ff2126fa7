import type { SubmissionType } from "@/lib/domain/submission";
import { kindsMadeOn } from "@/lib/report-kinds/table";
import type { ReportEntry } from "@/lib/reports/report";
import { reportSchools } from "@/lib/reports/report-schools";
import { excusedIn } from "@/lib/store/findings/findings";
import { nulledIn } from "@/lib/store/funding/fte-risks";
import type { Survey } from "@/lib/store/handles/survey";
import { findRecord } from "@/lib/store/records/records";
import { ReportBuilder } from "@/lib/store/reports/report-builder";
import { linesByRecord } from "@/lib/store/submissions/line-orders";
import {
  addSubmission,
  supersedeHeld,
  updateSubmission,
} from "@/lib/store/submissions/submissions";
import { inShortTurns } from "../writing/change-survey";
import type { SurveyWriter } from "../writing/survey-writer";
import type { FileReport } from "./file-report";

// Stage 5. A receipt is written first, since records name it, and its report once they are in.

const ENTRIES_IN_A_TURN = 5000;

export interface Receipt {
  submission: number;
  builder: ReportBuilder;
}

export function openReceipt(
  writer: SurveyWriter,
  type: SubmissionType,
  report: FileReport,
): Receipt {
  const { survey, change, cause, at } = writer;
  const { sent, edition, held, totals, notes, corrections, differences } = report;
  const { format, file, parts, warnings, approval } = sent;
  const builder = new ReportBuilder(writer, edition, "submission");
  if (type !== "batch") supersedeHeld(survey, format);
  const id = addSubmission(survey, {
    format,
    type,
    parts,
    warnings,
    approval,
    notes,
    corrections,
    differences,
    change,
    name: file.name,
    byName: file.byName,
    totals: totals.sum(),
    report: builder.id,
    packVersion: survey.packVersion(),
    submittedBy: cause.author.name,
    submittedAt: at,
    status: held ? "held" : "loaded",
  });
  return { submission: id, builder };
}

function kindsOf(type: SubmissionType, { edition, held }: FileReport): string[] {
  const isLoaded = type !== "batch" && !held;
  return kindsMadeOn(isLoaded ? [type, "loaded"] : [type], edition).map(({ id }) => id);
}

/** Without the exceptions that were accepted, and with what the close would null. */
function* asApplied(
  survey: Survey,
  report: FileReport,
  submission: number,
  type: SubmissionType,
): Generator<ReportEntry> {
  const {
    sent: { format },
    edition,
    entries,
  } = report;
  const excused = excusedIn(survey, format);
  const nulled = edition.funding ? nulledIn(survey) : new Map<number, undefined>();
  for (const entry of entries) {
    const record = entry.record ?? 0;
    const isOpen = ({ rule }: { rule: string }): boolean => !excused.has(`${record} ${rule}`);
    const findings = excused.size > 0 ? entry.findings.filter(isOpen) : entry.findings;
    const nulling = nulled.get(record);
    nulled.delete(record);
    if (findings.length > 0 || nulling) yield { ...entry, findings, nulling };
  }

  // These have no finding of their own, and are nulled along with another of the person's records.
  const lines = nulled.size > 0 && type !== "batch" ? linesByRecord(survey, format) : undefined;
  for (const [id, nulling] of nulled) {
    const record = findRecord(survey, id);
    const line = lines ? lines[id] : record?.submission === submission && record.line;
    if (record?.format !== format || !line) continue;
    const { school, image, status } = record;
    yield { record: id, line, school, image, status, findings: [], nulling };
  }
}

function* listed(
  survey: Survey,
  type: SubmissionType,
  report: FileReport,
  submission: number,
): Generator<ReportEntry> {
  if (!report.held) yield* asApplied(survey, report, submission, type);
  else for (const entry of report.entries) yield { ...entry, record: null };
}

function finishReport(
  survey: Survey,
  type: SubmissionType,
  report: FileReport,
  { builder, submission }: Receipt,
): void {
  const { totals, aggregates, notChecked, notes, corrections } = report;
  updateSubmission(survey, submission, { totals: totals.sum(), notes, corrections });
  const schools = reportSchools(totals.bySchool, aggregates, survey.rules().schoolNames());
  builder.finish({ kinds: kindsOf(type, report), schools, notChecked });
}

/** In the change itself, since the sender's error file is part of what the state answers. */
export function closeReceipt(
  survey: Survey,
  type: SubmissionType,
  report: FileReport,
  receipt: Receipt,
): void {
  for (const entry of listed(survey, type, report, receipt.submission)) receipt.builder.add(entry);
  finishReport(survey, type, report, receipt);
}

/**
 * An extract lists every open finding again, so that is done after its change, between clerks' saves.
 * Its listing is offered only once it is whole.
 */
export async function closeExtractReceipt(
  survey: Survey,
  report: FileReport,
  receipt: Receipt,
): Promise<void> {
  const entries = listed(survey, "extract", report, receipt.submission);
  await inShortTurns(survey, () => {
    for (let count = 0; count < ENTRIES_IN_A_TURN; count++) {
      const next = entries.next();
      if (next.done) {
        finishReport(survey, "extract", report, receipt);
        return false;
      }
      receipt.builder.add(next.value);
    }
    return true;
  });
}
