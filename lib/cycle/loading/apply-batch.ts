import type { Correction } from "@/lib/domain/correction";
import type { FileOutcome } from "@/lib/domain/submission";
import { CORRECTION_KEPT, type Finding } from "@/lib/engine/finding";
import { differingFields, transactionOf } from "@/lib/engine/records/record-identity";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { inEditingOrder, misfitFinding } from "@/lib/engine/rules/initial-edit";
import { amended } from "@/lib/engine/rules/related-records";
import { STUDENT_COMPONENT } from "@/lib/engine/state-profile";
import { SchoolTotals } from "@/lib/engine/totals";
import type { FileLines } from "@/lib/load/file-lines";
import { entryOf, isInvalid } from "@/lib/load/report-lines";
import type { ReportEntry } from "@/lib/reports/report";
import { findingsOf, findRecord, type StoredRecord } from "@/lib/store/records/records";
import { judgeUpdate, type Verdict } from "../judging/judge-record";
import type { AdmittedFile } from "../receiving/admit-files";
import { applyUpdate } from "../writing/apply-update";
import { putCorrection } from "../writing/correction-log";
import type { SurveyWriter } from "../writing/survey-writer";
import { RejectedQueue } from "./batches/rejected-queue";
import { CorrectionGuard } from "./correction-guard";
import { notCheckedIn, outcomeOf, type FileReport } from "./file-report";
import { closeReceipt, openReceipt, type Receipt } from "./keep-receipts";

export interface BatchFile {
  sent: AdmittedFile;
  lines: FileLines;
}

/** One format's adds, changes and deletes. There is no 20 percent rule. */
class Batch {
  private readonly rules: FormatRules;
  private readonly guard: CorrectionGuard;
  private readonly queue: RejectedQueue;
  private readonly report: FileReport;
  private readonly receipt: Receipt;
  private readonly undone = new Set<Correction>();
  /** The rows that tried to add a key that is stored. */
  private readonly alreadyStored = new Set<number>();
  /** After the cycle, validations reject student updates. They never reject staff updates. */
  private readonly validationsReject: boolean;

  constructor(
    private readonly writer: SurveyWriter,
    private readonly file: BatchFile,
    keepCorrections: boolean,
  ) {
    const { survey } = writer;
    const { sent, lines } = file;
    this.rules = writer.rules.of(sent.format, { trustsProvisional: sent.file.byName });
    this.guard = new CorrectionGuard(survey, this.rules, keepCorrections);
    this.queue = new RejectedQueue(survey, this.rules);
    this.validationsReject =
      lines.edition.format.component === STUDENT_COMPONENT && survey.isClosed();
    this.report = {
      sent,
      edition: lines.edition,
      held: false,
      replaced: 0,
      differences: null,
      entries: [],
      totals: new SchoolTotals(),
      aggregates: new Map(),
      notChecked: [],
      notes: [],
      corrections: this.guard.clashes,
    };
    this.receipt = openReceipt(writer, "batch", this.report);
  }

  apply(): void {
    const {
      writer,
      file: { sent, lines },
    } = this;
    if (!writer.survey.arrivedFormats().includes(sent.format)) writer.startFormat(sent.format);
    if (!sent.file.byName) writer.noteFixedWidth(sent.format);
    const count = lines.workspace.counter(`Applying ${lines.edition.format.name}`, lines.size);
    for (let row = 0; row < lines.size; row++) {
      count();
      this.applyRow(row);
    }
  }

  /** To be called once findings are current. */
  conclude(): FileOutcome {
    const {
      writer,
      receipt,
      file: { sent },
    } = this;
    const { rules } = writer;
    const caveats = rules.caveats(sent.format, { trustsProvisional: sent.file.byName });
    const report = {
      ...this.report,
      entries: { [Symbol.iterator]: () => this.entries() },
      notChecked: notCheckedIn(sent, { editedUnder: rules, rules }),
      notes: [...sent.file.notes(), ...caveats],
    };
    for (const { status, school, findings } of report.entries)
      if (status === "accepted" && isInvalid(findings)) report.totals.of(school).nonFatal++;
    closeReceipt(writer.survey, "batch", report, receipt);
    return { ...outcomeOf(report), submission: receipt.submission };
  }

  /** The lines that were refused, and those whose records now have findings. */
  private *entries(): Generator<ReportEntry> {
    const { survey, source } = this.writer;
    const { lines } = this.file;
    for (let row = 0; row < lines.size; row++) {
      if (lines.standing(row) === "rejected") {
        const entry = entryOf({ lines, keepers: new Map() }, row, source);
        yield { ...entry, alreadyStored: this.alreadyStored.has(row) };
        continue;
      }
      const record = findRecord(survey, lines.record(row));
      if (record?.line !== lines.line(row) || record.status !== "accepted") continue;
      const { id, line, school, image, status } = record;
      const findings = findingsOf(survey, id);
      if (findings.length > 0) yield { record: id, line, school, image, status, findings };
    }
  }

  private applyRow(row: number): void {
    const { writer, guard } = this;
    const { line, image: sent, misfit } = this.file.lines.sent(row);
    if (misfit) {
      this.refuse(row, sent, { action: "added", findings: [misfitFinding(misfit)] });
      return;
    }

    const correction = guard.match(sent, this.undone);
    const conflict = correction && guard.conflict(correction, sent);
    const image = conflict && guard.keeps ? conflict.merged : sent;
    if (image === undefined) {
      if (conflict) guard.note(conflict, line);
      this.refuse(row, sent, { action: "added", findings: [CORRECTION_KEPT] });
      return;
    }
    const verdict = this.judge(image);
    const isRefused = verdict.findings.length > 0;
    const record = isRefused ? this.refuse(row, image, verdict) : this.accept(row, image, verdict);

    // Even a refused record undoes a correction, if it takes a partly corrected one's place.
    if (!correction || (isRefused && record?.id !== correction.record)) return;
    if (conflict) guard.note(conflict, line);
    if (conflict && guard.keeps && record) {
      putCorrection(writer, { ...correction, record: record.id, sent, current: record.image });
    } else {
      this.undone.add(correction);
      // Writing to a record forgets its correction, but one deleted on-line is no longer there.
      if (correction.current === null) putCorrection(writer, { ...correction, sent: null });
    }
  }

  private accept(row: number, image: string, verdict: Verdict): StoredRecord | undefined {
    const { lines } = this.file;
    const queued = this.queue.take(lines.image(row));
    const origin = { image, submission: this.receipt.submission, line: lines.line(row) };
    const record = applyUpdate(this.writer, this.rules.format, verdict, origin, queued);
    this.report.totals.count(record?.school ?? verdict.stored?.school ?? "", verdict.action);
    lines.setRecord(row, record?.id ?? 0);
    return record;
  }

  private judge(image: string): Verdict {
    const { writer, rules } = this;
    const verdict = judgeUpdate(writer, rules, image);
    if (!this.validationsReject || verdict.findings.length > 0 || verdict.action === "deleted")
      return verdict;
    const afterwards = amended(writer.source, rules.edition, {
      without: verdict.stored?.image,
      including: image,
    });
    const broken = writer.rules
      .of(rules.format)
      .validate(image, afterwards)
      .filter(({ kind }) => kind === "validation");
    return {
      ...verdict,
      findings: broken.map((finding): Finding => ({ ...finding, kind: "reject" })),
    };
  }

  private refuse(
    row: number,
    image: string,
    { findings, stored }: Verdict,
  ): StoredRecord | undefined {
    const {
      writer,
      file: { lines },
    } = this;
    const { format, edition } = this.rules;
    const code = transactionOf(edition, image);
    const alreadyStored = stored !== undefined && code === "A";
    // These ask nothing of a clerk: a duplicate sent back from an error file, and a plain repeat.
    const needsNoWork =
      code === "X" ||
      findings.includes(CORRECTION_KEPT) ||
      (alreadyStored && differingFields(edition, stored.image, image).length === 0);

    const { submission } = this.receipt;
    const content = {
      image,
      status: "rejected" as const,
      findings,
      submission,
      line: lines.line(row),
    };
    const earlier = needsNoWork ? undefined : this.queue.take(image);
    const record = needsNoWork
      ? undefined
      : earlier
        ? writer.replace(earlier, content)
        : writer.add(format, content);
    this.report.totals.count(writer.schoolOf(format, image), "rejected");
    if (image !== lines.image(row)) lines.replace(row, image);
    lines.judge(row, "rejected", findings);
    lines.setRecord(row, record?.id ?? 0);
    if (alreadyStored) this.alreadyStored.add(row);
    return record;
  }
}

/** Applies each file's lines in order. The outcomes are in the order of the files. */
export function applyBatches(
  writer: SurveyWriter,
  files: readonly BatchFile[],
  keepCorrections: boolean,
): FileOutcome[] {
  const together = writer.rules.withSubmitted(files.map(({ sent }) => sent.format));
  const batches = new Map<BatchFile, Batch>();
  for (const file of inEditingOrder(files, ({ sent }) => together.of(sent.format))) {
    const batch = new Batch(writer, file, keepCorrections);
    batch.apply();
    batches.set(file, batch);
  }
  writer.settle();
  return files.flatMap((file) => batches.get(file)?.conclude() ?? []);
}
