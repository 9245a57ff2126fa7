import { and, eq } from "drizzle-orm";
import { submissions } from "@/db/survey/schema";
import type { SubmissionType } from "@/lib/domain/submission";
import { kindsMadeOn } from "@/lib/report-kinds/table";
import type { ReportEntry } from "@/lib/reports/report";
import { reportSchools } from "@/lib/reports/report-schools";
import type { Survey } from "@/lib/store/handles/survey";
import { findRecord } from "@/lib/store/records/records";
import { ReportBuilder } from "@/lib/store/reports/report-builder";
import { linesByRecord } from "@/lib/store/submissions/line-orders";
import type { SurveyWriter } from "../writing/survey-writer";
import type { FileReport } from "./file-report";

// Stage 5. A receipt is written first, since records name it, and its report once they are in.

const EXCUSED = "select record || ' ' || rule from findings where excused = 1 and +format = ?";
const NULLED = "select record, fields, format, rule from fte_risks where standing = 'nulled'";

export interface Receipt {
  submission: number;
  builder: ReportBuilder;
}

export function supersedeHeld({ db }: Survey, format: string): void {
  db.update(submissions)
    .set({ status: "superseded" })
    .where(and(eq(submissions.format, format), eq(submissions.status, "held")))
    .run();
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
  const { id } = survey.db
    .insert(submissions)
    .values({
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
    })
    .returning({ id: submissions.id })
    .get();
  return { submission: id, builder };
}

function kindsOf(type: SubmissionType, { edition, held }: FileReport): string[] {
  const isLoaded = type !== "batch" && !held;
  return kindsMadeOn(isLoaded ? [type, "loaded"] : [type], edition).map(({ id }) => id);
}

function nulledIn(survey: Survey): Map<number, ReportEntry["nulling"]> {
  const rows = survey
    .statement<{ record: number; fields: string; format: string; rule: string }>(NULLED)
    .all();
  return new Map(
    rows.map(({ record, fields, ...cause }) => [
      record,
      { fields: JSON.parse(fields) as string[], ...cause },
    ]),
  );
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
  const excused = new Set(survey.statement<string>(EXCUSED).pluck().all(format));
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

export function closeReceipt(
  { survey, rules }: SurveyWriter,
  type: SubmissionType,
  report: FileReport,
  { builder, submission }: Receipt,
): void {
  const { held, entries, totals, aggregates, notChecked, notes, corrections } = report;
  const result = { totals: totals.sum(), notes, corrections };
  survey.db.update(submissions).set(result).where(eq(submissions.id, submission)).run();
  for (const entry of held ? entries : asApplied(survey, report, submission, type))
    builder.add(held ? { ...entry, record: null } : entry);
  const schools = reportSchools(totals.bySchool, aggregates, rules.schoolNames());
  builder.finish({ kinds: kindsOf(type, report), schools, notChecked });
}
