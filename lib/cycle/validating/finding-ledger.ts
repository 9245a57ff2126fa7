import { isDeepStrictEqual } from "node:util";
import { concernOf, type OpenFinding } from "@/lib/domain/counts";
import type { Progress } from "@/lib/domain/job";
import type { Edition, FindingKind } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { getElement, readRaw } from "@/lib/engine/records/record-image";
import { findAcceptance } from "@/lib/store/findings/acceptances";
import { addFinding, dropAggregatesOf, dropFindingsOf } from "@/lib/store/findings/findings";
import { beginHistory } from "@/lib/store/findings/trends";
import type { Survey } from "@/lib/store/handles/survey";
import {
  findingsOf,
  findRecord,
  setConcern,
  setSchool,
  type StoredRecord,
} from "@/lib/store/records/records";
import { recordsReturned } from "@/lib/store/state/state-errors";
import { CountChanges } from "../writing/count-changes";
import { FindingAges, type AgedChange } from "./finding-ages";
import { FteLedger } from "./fte-ledger";
import { ReturnedFindings } from "./returned-findings";
import { StateLedger } from "./state-ledger";

/** A record or, with the id 0, a school as a whole. */
export type Subject = Pick<StoredRecord, "id" | "format" | "school" | "image">;

export interface Effect {
  subject: Subject;
  finding: OpenFinding<FindingKind>;
}

/** The values that an exception rests on. Its acceptance lasts as long as they do. */
export function valuesBehind(edition: Edition, finding: Finding, image: string): string {
  return JSON.stringify([
    finding.detail,
    ...finding.fields.map((id) => readRaw(image, getElement(edition, id))),
  ]);
}

/** The only code that writes findings and counts, so that the two cannot drift apart. */
export class FindingLedger {
  readonly fte: FteLedger;
  readonly state: StateLedger;
  private readonly counts = new CountChanges();
  private readonly ages: FindingAges;
  private readonly returned: ReturnedFindings;
  private readonly effects = new Map<string, Effect & { step: number }>();

  constructor(
    private readonly survey: Survey,
    change: AgedChange,
    private readonly tracksEffects: boolean,
    onProgress: (progress: Progress) => void,
  ) {
    this.fte = new FteLedger(survey, onProgress);
    this.state = new StateLedger(survey);
    this.ages = new FindingAges(survey, change);
    this.returned = new ReturnedFindings(survey, change.method === "system");
    beginHistory(survey, change.id);
  }

  /** Counts a record that has just been written, and stores its findings and the state's. */
  enter(record: StoredRecord, findings: readonly OpenFinding[]): void {
    this.counts.countRecord(record, 1);
    this.state.enter(record);
    this.fte.touch(record, findings, 1);
    this.add(record, findings);
    this.add(record, this.returned.dueOn(record, findings));
  }

  /** The reverse of `enter`. Gives back the findings of ours that the record had. */
  withdraw(record: StoredRecord): OpenFinding[] {
    this.counts.countRecord(record, -1);
    this.state.withdraw(record);
    const findings = findingsOf(this.survey, record.id);
    this.fte.touch(record, findings, -1);
    this.drop(record, [...findings, ...this.returned.storedOn(record)]);
    return findings;
  }

  /** Gives a record the findings and the school that it now has. */
  restate(record: StoredRecord, findings: readonly OpenFinding[], school = record.school): void {
    const concern = record.status === "accepted" ? concernOf(findings) : "none";
    this.withdraw(record);
    if (concern !== record.concern) setConcern(this.survey, record.id, concern);
    if (school !== record.school) setSchool(this.survey, record.id, school);
    this.enter({ ...record, concern, school }, findings);
  }

  /** To be called when the state's errors on a format, or the rules that explain them, have changed. */
  restateReturned(format: string): void {
    const { survey, returned } = this;
    returned.forget();
    for (const id of recordsReturned(survey, format)) {
      const record = findRecord(survey, id);
      if (!record) continue;
      const ours = findingsOf(survey, id);
      const [stored, due] = [returned.storedOn(record), returned.dueOn(record, ours)];
      if (isDeepStrictEqual(stored, due)) continue;
      this.drop(record, [...ours, ...stored]);
      this.add(record, [...ours, ...due]);
    }
  }

  restateSchool(
    format: string,
    school: string,
    before: readonly OpenFinding[],
    after: readonly OpenFinding[],
  ): void {
    const subject = { id: 0, format, school, image: "" };
    this.ages.withdraw(subject);
    dropAggregatesOf(this.survey, format, school);
    for (const finding of before) this.note(subject, finding, -1);
    this.add(subject, after);
  }

  /** Marks the exceptions that were accepted on the values that the record still has. */
  withAcceptances(
    edition: Edition,
    record: StoredRecord,
    findings: readonly Finding[],
  ): OpenFinding[] {
    const { format, key } = record;
    return findings.map((finding) => {
      if (finding.kind !== "exception") return finding;
      const accepted = findAcceptance(this.survey, { format, key, rule: finding.rule });
      return accepted?.acceptedValues === valuesBehind(edition, finding, record.image)
        ? { ...finding, excused: true }
        : finding;
    });
  }

  writeCounts(): void {
    this.counts.write(this.survey);
    this.ages.write();
    this.fte.write();
  }

  /** The open findings that this change took away, and those that it brought. */
  netEffects(): { cleared: Effect[]; raised: Effect[] } {
    const effects = [...this.effects.values()];
    return {
      cleared: effects.filter(({ step }) => step < 0),
      raised: effects.filter(({ step }) => step > 0),
    };
  }

  private drop(record: StoredRecord, all: readonly OpenFinding<FindingKind>[]): void {
    if (all.length === 0) return;
    this.ages.withdraw(record);
    dropFindingsOf(this.survey, record.id);
    for (const finding of all) this.note(record, finding, -1);
  }

  private add(subject: Subject, findings: readonly OpenFinding<FindingKind>[]): void {
    for (const finding of findings) {
      addFinding(this.survey, subject, finding, this.ages.enter(subject, finding.rule));
      this.note(subject, finding, 1);
    }
  }

  private note(subject: Subject, finding: OpenFinding<FindingKind>, step: 1 | -1): void {
    this.counts.countFinding(subject, finding, step);
    if (!this.tracksEffects || finding.excused) return;
    const key = [subject.id || subject.school, subject.format, finding.rule].join(" ");
    this.effects.set(key, { subject, finding, step: step + (this.effects.get(key)?.step ?? 0) });
  }
}
