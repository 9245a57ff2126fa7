import { concernOf, type OpenFinding } from "@/lib/domain/counts";
import { appendTo } from "@/lib/engine/rules/related-records";
import type { Difference, Plan } from "@/lib/load/differences";
import { NO_LINE } from "@/lib/load/file-lines";
import type { Merge } from "@/lib/load/merge-correction";
import { NO_ROW } from "@/lib/load/row-index";
import type { SurveyRecords } from "@/lib/load/survey-records";
import { rekeyAcceptances } from "@/lib/store/findings/acceptances";
import { openClashesOfFormat, type StoredClash } from "@/lib/store/records/clashes";
import { forgetCorrection, storeCorrection } from "@/lib/store/records/corrections";
import { RecordLoader } from "@/lib/store/records/record-loader";
import {
  dropRecord,
  findRecord,
  writeRecord,
  type StoredRecord,
} from "@/lib/store/records/records";
import {
  addLineChange,
  lastVersionOf,
  type LineChange,
} from "@/lib/store/submissions/line-changes";
import type { SurveyWriter } from "../writing/survey-writer";
import type { JudgedFile } from "./judge-files";
import { judgeContested, type Judged, type Outcome } from "./meanwhile";
import { addClash, followClash } from "./track-clashes";

// Stage 4 for one file. The records come with their findings, so nothing here is judged or rechecked.

export interface PlannedFile extends JudgedFile {
  plan: Plan;
}

const NO_HISTORY = {
  before: null,
  misfitBefore: null,
  submission: null,
  line: null,
  version: null,
  after: null,
  misfitAfter: null,
  outcome: null,
  correction: null,
} satisfies Partial<LineChange>;

/** Writes one file: first what it does to known records, then its new ones, then its clashes. */
export class FileApplication {
  private readonly clashing: Merge[] = [];
  private readonly openClashes = new Map<number, StoredClash[]>();
  private readonly count: () => void;

  constructor(
    private readonly writer: SurveyWriter,
    private readonly file: PlannedFile,
    /** The receipt of the file that the lines are from. */
    private readonly submission: number | null,
    /** The survey as it will be, in which a record with no school of its own finds one. */
    private readonly records: SurveyRecords,
  ) {
    const { workspace, edition } = file.lines;
    this.count = workspace.counter(`Loading ${edition.format.name}`);
    for (const clash of openClashesOfFormat(writer.survey, file.format))
      appendTo(this.openClashes, clash.record, clash);
  }

  /** `contested` are the records that were saved after the file was judged. */
  applyToKnown(contested: ReadonlySet<number>): void {
    const { writer, file } = this;
    for (const difference of file.plan.known) {
      this.count();
      const outcome = contested.has(difference.record)
        ? judgeContested(writer, file, difference, this.records)
        : { record: this.judgedAt(difference.row), merge: difference.merge };
      this.applyDifference(difference, outcome);
    }
    writer.source.forget();
  }

  /** Gives the file's new lines their records. */
  addNew(): void {
    const { writer, file, submission } = this;
    const { format, lines, isFirst } = file;
    const loader = new RecordLoader(writer.survey, { format, submission });
    for (const row of file.plan.added) {
      this.count();
      const judged = this.judgedAt(row);
      if (!judged) continue;
      const { image, status } = judged;
      const version = { image, status, submission, line: lines.line(row) };
      const record = writer.recordOf(format, version, loader.nextId(), 1, this.records);
      const entered = this.complete(record, judged);
      loader.add(record);
      writer.ledger.enter(record, entered);
      lines.setRecord(row, record.id);
      if (!isFirst) this.log(record, { after: image, misfitAfter: lines.misfit(row) ?? null });
    }
    loader.finish();
    writer.source.forget();
  }

  raiseClashes(): void {
    for (const merge of this.clashing) addClash(this.writer, this.file.lines, merge);
  }

  private judgedAt(row: number): Judged | undefined {
    const { lines } = this.file;
    const status = row === NO_ROW ? "discarded" : lines.standing(row);
    if (status === "discarded" || status === "unjudged") return undefined;
    return { status, image: lines.image(row), findings: lines.findings(row) };
  }

  /** Gives a record the concern that its findings make, and marks the exceptions that were accepted. */
  private complete(record: StoredRecord, { findings: found }: Judged): readonly OpenFinding[] {
    if (record.status !== "accepted" || found.length === 0) return found;
    const findings = this.writer.ledger.withAcceptances(this.file.lines.edition, record, found);
    record.concern = concernOf(findings);
    return findings;
  }

  private applyDifference(difference: Difference, { record: judged, merge }: Outcome): void {
    const { writer, file } = this;
    const { survey } = writer;
    const { record: id, before, after, isLineChanged } = difference;
    const old = findRecord(survey, id);
    if (old && old.image !== judged?.image) writer.noteSchoolOf(old);
    const record = judged && this.store(difference, judged, old);
    if (old && !judged) {
      writer.ledger.withdraw(old);
      dropRecord(survey, id);
    }

    const school = (record ?? old ?? merge?.before)?.school ?? "";
    const isAsItWas = !isLineChanged && (!merge || merge.outcome === "kept");
    if (isAsItWas && !(typeof file.policy === "object" && file.policy.undone.has(id))) return;
    if (merge?.after)
      storeCorrection(survey, { ...merge.after, school, current: record?.image ?? null });
    else if (merge) forgetCorrection(survey, id);
    if (merge?.clash) this.clashing.push(merge);
    for (const clash of this.openClashes.get(id) ?? [])
      followClash(writer, clash, { line: after, image: record?.image, school });
    this.log(
      { id, school },
      {
        before: before?.image ?? null,
        misfitBefore: before?.misfit ?? null,
        ...(old && { submission: old.submission, line: old.line, version: old.version }),
        after: after?.image ?? null,
        misfitAfter: after?.misfit ?? null,
        ...(merge && {
          outcome: merge.outcome,
          correction: { before: merge.before, image: record?.image ?? null },
        }),
      },
    );
  }

  private store(
    difference: Difference,
    judged: Judged,
    old: StoredRecord | undefined,
  ): StoredRecord {
    const { writer, file, submission } = this;
    const { survey, ledger } = writer;
    const { record: id, after, isLineChanged } = difference;
    const line = after?.line ?? NO_LINE;
    const origin =
      old && !isLineChanged
        ? { submission: old.submission, line: old.line }
        : { submission: line === NO_LINE ? null : submission, line: line || null };
    const version = old?.version ?? lastVersionOf(survey, id);
    const record = writer.recordOf(
      file.format,
      { ...judged, ...origin },
      id,
      version,
      this.records,
    );
    // A new version refuses the save of a clerk who has the record open, so findings alone make none.
    if (record.image !== old?.image || record.status !== old.status) record.version++;
    if (old?.status === "accepted" && record.key !== old.key)
      rekeyAcceptances(survey, file.format, old.key, record.key);

    const findings = this.complete(record, judged);
    if (old) ledger.withdraw(old);
    writeRecord(survey, record, old);
    ledger.enter(record, findings);
    return record;
  }

  private log(
    { id, school }: Pick<StoredRecord, "id" | "school">,
    what: Partial<LineChange>,
  ): void {
    const { survey, change } = this.writer;
    addLineChange(survey, {
      ...NO_HISTORY,
      change,
      record: id,
      format: this.file.format,
      school,
      ...what,
    });
  }
}
