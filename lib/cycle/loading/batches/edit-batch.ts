import type { Correction } from "@/lib/domain/correction";
import type { Clashes } from "@/lib/domain/submission";
import { CORRECTION_KEPT } from "@/lib/engine/finding";
import { asStored, differingFields, transactionOf } from "@/lib/engine/records/record-identity";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { misfitFinding } from "@/lib/engine/rules/initial-edit";
import type { RecordSource } from "@/lib/engine/rules/related-records";
import { SchoolTotals } from "@/lib/engine/totals";
import type { FileLines } from "@/lib/load/file-lines";
import type { Reach } from "@/lib/load/reach";
import type { Survey } from "@/lib/store/handles/survey";
import { recordsWithKey, type StoredRecord } from "@/lib/store/records/records";
import { judgeTransaction, type Verdict } from "../../judging/judge-record";
import type { AdmittedFile } from "../../receiving/admit-files";
import { MOST_FOLLOWED } from "../../validating/recheck";
import { CorrectionGuard } from "../correction-guard";
import type { Footprint } from "./footprint";
import type { LateLines } from "./late-lines";
import { PendingWrites, type JudgedLine, type Write } from "./pending-writes";
import { RejectedQueue } from "./rejected-queue";
import type { WithBatches } from "./with-batches";

// Stages 2 and 3 for one format's adds, changes and deletes. There is no 20 percent rule.

export interface BatchFile {
  sent: AdmittedFile;
  lines: FileLines;
}

export interface EditedBatch {
  sent: AdmittedFile;
  writes: PendingWrites;
  /** By row, what becomes of the on-line correction that the line meets. */
  corrections: ReadonlyMap<number, Correction>;
  /** The rows that tried to add a key that is stored. */
  alreadyStored: ReadonlySet<number>;
  totals: SchoolTotals;
  clashes: Clashes;
}

/** What the files of one submission share as they are edited, each after those before it. */
export interface Editing {
  survey: Survey;
  records: WithBatches;
  reach: Reach;
  footprint: Footprint;
  keepCorrections: boolean;
}

/** A record that is stored, or that an earlier line has written. */
type Known = Pick<StoredRecord, "id" | "image" | "school">;

class BatchEdit {
  private readonly writes: PendingWrites;
  private readonly guard: CorrectionGuard;
  private readonly queue: RejectedQueue;
  private readonly totals = new SchoolTotals();
  private readonly corrections = new Map<number, Correction>();
  private readonly undone = new Set<Correction>();
  private readonly alreadyStored = new Set<number>();
  private readonly touched = new Set<number>();
  private readonly source: RecordSource = {
    linked: (format, link, value) => {
      this.editing.footprint.note(format, link, value);
      return this.editing.records.linked(format, link, value);
    },
  };

  constructor(
    private readonly editing: Editing,
    private readonly file: BatchFile,
    private readonly rules: FormatRules,
    private readonly late: LateLines | undefined,
  ) {
    this.writes = new PendingWrites(rules.edition, file.lines.workspace);
    this.guard = new CorrectionGuard(editing.survey, rules, editing.keepCorrections);
    this.queue = new RejectedQueue(editing.survey, rules);
  }

  run(): EditedBatch {
    const { writes, corrections, alreadyStored, totals } = this;
    const { sent, lines } = this.file;
    this.editing.records.include(writes);
    const count = lines.workspace.counter(`Editing ${lines.edition.format.name}`, lines.size);
    for (let row = 0; row < lines.size; row++) {
      count();
      this.editRow(row);
    }
    return { sent, writes, corrections, alreadyStored, totals, clashes: this.guard.clashes };
  }

  private editRow(row: number): void {
    const { guard } = this;
    const { footprint } = this.editing;
    const { format, keyOf } = this.rules;
    const { line, image: sent, misfit } = this.file.lines.sent(row);
    if (misfit) {
      this.refuse(row, sent, { action: "added", findings: [misfitFinding(misfit)] });
      return;
    }

    footprint.note(format, "key", keyOf(sent));
    const correction = guard.match(sent, this.undone);
    if (correction) footprint.note(format, "id", correction.record);
    const conflict = correction && guard.conflict(correction, sent);
    const image = conflict && guard.keeps ? conflict.merged : sent;
    if (image === undefined) {
      if (conflict) guard.note(conflict, line);
      this.refuse(row, sent, { action: "added", findings: [CORRECTION_KEPT] });
      return;
    }
    const verdict = this.judge(row, image);
    const isRefused = verdict.findings.length > 0;
    const record = isRefused ? this.refuse(row, image, verdict) : this.accept(row, image, verdict);

    // Even a refused record undoes a correction, if it takes a partly corrected one's place.
    if (!correction || (isRefused && record !== correction.record)) return;
    if (conflict) guard.note(conflict, line);
    if (conflict && guard.keeps && record) {
      const current = this.writes.lines.image(row);
      this.corrections.set(row, { ...correction, record, sent, current });
    } else {
      this.undone.add(correction);
      // Writing to a record forgets its correction, but one deleted on-line is no longer there.
      if (correction.current === null) this.corrections.set(row, { ...correction, sent: null });
    }
  }

  private judge(row: number, image: string): Verdict<Known> {
    const { rules, source, late } = this;
    const stored = this.acceptedWithKey(rules.keyOf(image));
    const verdict = judgeTransaction(rules, image, stored, source);
    if (!late || verdict.findings.length > 0 || verdict.action === "deleted") return verdict;
    return { ...verdict, findings: late.objections(row, image, source, stored?.image) };
  }

  /** Gives the id of the record that results, if one does. */
  private accept(
    row: number,
    image: string,
    { action, stored }: Verdict<Known>,
  ): number | undefined {
    const { lines } = this.file;
    const queued = this.queue.take(lines.image(row));
    const deleted = action === "deleted" ? stored : undefined;
    const write = {
      puts: deleted ? undefined : ((stored ?? queued)?.id ?? this.writes.provisionalId()),
      dequeues: stored && queued?.id,
      deletes: deleted?.id,
    };
    const line = { line: lines.line(row), image: asStored(lines.edition, image), findings: [] };
    this.write(line, write, [stored, queued]);
    this.totals.count(deleted?.school ?? this.schoolOf(image), action);
    return write.puts;
  }

  /** Gives the id of the rejected record, if the line leaves one in the queue. */
  private refuse(
    row: number,
    image: string,
    { findings, stored }: Verdict<Known>,
  ): number | undefined {
    const { edition } = this.rules;
    const code = transactionOf(edition, image);
    const alreadyStored = stored !== undefined && code === "A";
    // These ask nothing of a clerk: a duplicate sent back from an error file, and a plain repeat.
    const needsNoWork =
      code === "X" ||
      findings.includes(CORRECTION_KEPT) ||
      (alreadyStored && differingFields(edition, stored.image, image).length === 0);

    const earlier = needsNoWork ? undefined : this.queue.take(image);
    const puts = needsNoWork ? undefined : (earlier?.id ?? this.writes.provisionalId());
    this.write({ line: this.file.lines.line(row), image, findings }, { puts }, [earlier]);
    this.totals.count(this.schoolOf(image), "rejected");
    if (alreadyStored) this.alreadyStored.add(row);
    return puts;
  }

  private write(line: JudgedLine, write: Write, superseded: (Known | undefined)[]): void {
    this.writes.add(line, write);
    this.editing.records.forget();
    for (const record of superseded) if (record) this.touch(record.id, record.image);
    if (write.puts) this.touch(write.puts, line.image);
  }

  private touch(id: number, image: string): void {
    const { reach, footprint } = this.editing;
    const { format, links } = this.rules;
    footprint.note(format, "id", id);
    if (reach.isWhole(format)) return;
    reach.touchImage(format, links, image);
    if (this.touched.add(id).size > MOST_FOLLOWED) reach.touchWhole(format);
  }

  private acceptedWithKey(key: string): Known | undefined {
    const { writes } = this;
    const { survey, footprint } = this.editing;
    footprint.note(this.rules.format, "key", key);
    const [written] = writes.accepted(writes.rowsWith("key", key));
    if (written)
      return { id: written.at, image: written.image, school: this.schoolOf(written.image) };
    return recordsWithKey(survey, this.rules.format, key).find(
      ({ id, status }) => status === "accepted" && !writes.supersedes(id),
    );
  }

  private schoolOf(image: string): string {
    const { edition, links } = this.rules;
    if (!edition.schoolFrom) return links.school(image);
    const person = links.person(image);
    this.editing.footprint.note(edition.schoolFrom, "person", person);
    return this.editing.records.homeSchool(edition.schoolFrom, person);
  }
}

/** Judges each line by what the lines before it did. It writes nothing. */
export function editBatch(
  editing: Editing,
  file: BatchFile,
  rules: FormatRules,
  late?: LateLines,
): EditedBatch {
  return new BatchEdit(editing, file, rules, late).run();
}
