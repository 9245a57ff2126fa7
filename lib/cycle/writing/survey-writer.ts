import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Actor } from "@/lib/domain/access/roles";
import type { Progress } from "@/lib/domain/job";
import type { Finding } from "@/lib/engine/finding";
import { asStored, foldName, personName } from "@/lib/engine/records/record-identity";
import { findField } from "@/lib/engine/records/record-image";
import type { RecordStatus } from "@/lib/engine/totals";
import type { SurveyRecords } from "@/lib/load/survey-records";
import type { Survey } from "@/lib/store/handles/survey";
import { modeOf } from "@/lib/store/installation/mode";
import {
  addChange,
  addStep,
  updateChange,
  type ChangeMethod,
  type RecordState,
} from "@/lib/store/records/changes";
import { forgetCorrection, forgetCorrectionsOf } from "@/lib/store/records/corrections";
import { rememberSchool } from "@/lib/store/records/home-schools";
import {
  dropRecord,
  StoredSource,
  writeRecord,
  type StoredRecord,
} from "@/lib/store/records/records";
import { markFixedWidth, putArrival } from "@/lib/store/submissions/arrivals";
import { getSubmission, type Submission } from "@/lib/store/submissions/submissions";
import { adoptIfFirst, putAdoption } from "@/lib/store/surveys/adoptions";
import { FindingLedger } from "../validating/finding-ledger";
import { Recheck } from "../validating/recheck";
import { trackCorrection } from "./correction-log";
import { settleDuplicates } from "./settle-duplicates";

export type Author = Pick<Actor, "id" | "name">;

export interface Cause {
  author: Author;
  method: ChangeMethod;
  summary: string;
  /** Called often. */
  onProgress?: (progress: Progress) => void;
}

export interface RecordContent {
  image: string;
  status: RecordStatus;
  /** Why it is not accepted. An accepted record gets its findings from the recheck. */
  findings: readonly Finding[];
  submission: number | null;
  line: number | null;
}

const BY_HAND: readonly ChangeMethod[] = ["online", "bulk", "undo"];

function stateOf(record: StoredRecord, findings: readonly Finding[]): RecordState {
  const { image, status, school, submission, line, version } = record;
  return {
    image,
    status,
    school,
    submission,
    line,
    version,
    findings: status === "accepted" ? [] : [...findings],
  };
}

/** The records of a survey, inside one change. Obtained from `changeSurvey`. */
export class SurveyWriter {
  readonly change: number;
  readonly at: string;
  readonly source: StoredSource;
  readonly ledger: FindingLedger;
  readonly recheck: Recheck;
  readonly onProgress: (progress: Progress) => void;
  /** In district mode the same lines come every night, so a save must agree with the next extract. */
  readonly expectsExtracts: boolean;
  private readonly keysTouched = new Map<string, Set<string>>();
  private compiled: SurveyRules | undefined;
  private readonly submissions = new Map<number, Submission>();

  constructor(
    readonly survey: Survey,
    readonly cause: Cause,
  ) {
    const { author, method, summary, onProgress } = cause;
    this.at = survey.installation.timestamp();
    this.change = addChange(survey, {
      method,
      summary,
      actorId: author.id,
      actor: author.name,
      at: this.at,
    });
    adoptIfFirst(survey, this.change);
    this.onProgress = onProgress ?? (() => undefined);
    this.expectsExtracts = modeOf(survey.installation) === "district";
    this.source = new StoredSource(survey);
    const tracksEffects = method === "review" || BY_HAND.includes(method);
    this.ledger = new FindingLedger(
      survey,
      { id: this.change, method },
      tracksEffects,
      this.onProgress,
    );
    this.recheck = new Recheck(survey, this.ledger, this.onProgress);
  }

  get rules(): SurveyRules {
    return (this.compiled ??= this.survey.rules());
  }

  /** To be called when something that the rules can see has changed. */
  forgetRules(): void {
    this.compiled = undefined;
  }

  /** Replaces the audit row's summary, once it is known what the change did. */
  describe(summary: string): void {
    updateChange(this.survey, this.change, { summary });
  }

  /** From here on another version of the packs applies. The caller brings the records into line. */
  adopt(version: number): void {
    putAdoption(this.survey, { change: this.change, version, notChecked: {} });
    this.compiled = undefined;
  }

  /** Once a format has records from a fixed-width file, validations trust no guessed position in it. */
  noteFixedWidth(format: string): void {
    if (!markFixedWidth(this.survey, format)) return;
    this.compiled = undefined;
    if (this.rules.edition(format).fields.some(({ provisional }) => provisional))
      this.recheck.touchWhole(format);
  }

  submissionOf({ submission: id }: Pick<RecordContent, "submission">): Submission | undefined {
    if (id === null) return undefined;
    if (!this.submissions.has(id)) this.submissions.set(id, getSubmission(this.survey, id));
    return this.submissions.get(id);
  }

  /** Whether a record came from a spreadsheet or was added on-line. */
  cameByName(record: Pick<RecordContent, "submission">): boolean {
    return this.submissionOf(record)?.byName ?? true;
  }

  /** Notes that a format has come with no records. */
  startFormat(format: string, { declaredEmpty = false } = {}): void {
    const { survey, cause, at } = this;
    forgetCorrectionsOf(survey, format);
    const arrival = {
      arrivedAt: at,
      arrivedFrom: cause.author.name,
      judgedUnder: survey.referenceData(),
    };
    putArrival(survey, { ...arrival, format, declaredEmpty, byName: true });
    this.recheck.touchWhole(format);
    this.compiled = undefined;
  }

  /** `revived` gives back the identity of a record that was removed. */
  add(
    format: string,
    content: RecordContent,
    revived?: Pick<StoredRecord, "id" | "version">,
  ): StoredRecord {
    const record = this.put(format, content, revived);
    this.log(record, null, stateOf(record, content.findings));
    return record;
  }

  replace(old: StoredRecord, content: RecordContent): StoredRecord {
    const before = this.withdraw(old);
    const record = this.put(old.format, content, old);
    this.log(record, before, stateOf(record, content.findings));
    return record;
  }

  /** For a change made by the rules and not by a person. The record keeps any correction. */
  rewrite(old: StoredRecord, content: RecordContent): StoredRecord {
    const before = this.withdraw(old);
    const record = this.put(old.format, content, old);
    if (record.status !== old.status)
      this.logStep(record, before, stateOf(record, content.findings));
    return record;
  }

  remove(record: StoredRecord): void {
    const before = this.withdraw(record);
    dropRecord(this.survey, record.id);
    this.log(record, before, null);
  }

  /** The school that a record counts towards. */
  schoolOf(format: string, image: string, among: SurveyRecords = this.source): string {
    const { edition, links } = this.rules.of(format);
    return edition.schoolFrom
      ? among.homeSchool(edition.schoolFrom, links.person(image))
      : links.school(image);
  }

  /** To be called before a record is written or dropped, in case its person is left without one. */
  noteSchoolOf(record: StoredRecord): void {
    if (this.rules.givesSchools(record.format)) rememberSchool(this.survey, record, this.change);
  }

  /** Makes `settle` recheck this image's key, and every record related to the image. */
  contest(format: string, id: number, image: string): void {
    const record = this.recordOf(
      format,
      { image, status: "rejected", submission: null, line: null },
      id,
      0,
    );
    this.recheck.touch(record);
    this.touchKey(record);
  }

  /** Makes findings and counts current. It runs before every commit, and may be called earlier. */
  settle(): void {
    for (const [format, keys] of this.keysTouched) settleDuplicates(this, format, [...keys]);
    this.keysTouched.clear();
    this.recheck.run();
    this.ledger.writeCounts();
  }

  private touchKey({ format, key }: StoredRecord): void {
    this.keysTouched.set(format, (this.keysTouched.get(format) ?? new Set<string>()).add(key));
  }

  private touch(record: StoredRecord): void {
    this.recheck.touch(record);
    if (this.expectsExtracts && BY_HAND.includes(this.cause.method)) this.touchKey(record);
  }

  private withdraw(record: StoredRecord): RecordState {
    this.noteSchoolOf(record);
    this.touch(record);
    this.source.forget();
    return stateOf(record, this.ledger.withdraw(record));
  }

  private put(
    format: string,
    content: RecordContent,
    previous?: Pick<StoredRecord, "id" | "version">,
  ): StoredRecord {
    const record = this.recordOf(format, content, previous?.id ?? 0, (previous?.version ?? 0) + 1);
    this.noteSchoolOf(record);
    record.id = writeRecord(this.survey, record);
    this.ledger.enter(record, content.findings);
    this.touch(record);
    this.source.forget();
    return record;
  }

  /** A row for the table, with the values that find it. */
  recordOf(
    format: string,
    content: Omit<RecordContent, "findings">,
    id: number,
    version: number,
    among?: SurveyRecords,
  ): StoredRecord {
    const { edition, keyOf, links } = this.rules.of(format);
    const { status, submission, line } = content;
    // Where the transaction code's position is a guess, the district may have put anything there.
    const isGuess = findField(edition, "transaction")?.provisional && !this.cameByName(content);
    const image =
      status === "accepted" && !isGuess ? asStored(edition, content.image) : content.image;
    const name = personName(edition, image);
    return {
      id,
      format,
      status,
      concern: "none",
      key: keyOf(image),
      school: this.schoolOf(format, image, among),
      person: links.person(image),
      grouping: links.group(image) || null,
      name: name === undefined ? null : foldName(name),
      image,
      version,
      submission,
      line,
    };
  }

  private logStep(
    record: StoredRecord,
    before: RecordState | null,
    after: RecordState | null,
  ): void {
    addStep(this.survey, {
      change: this.change,
      record: record.id,
      format: record.format,
      before,
      after,
    });
  }

  private log(record: StoredRecord, before: RecordState | null, after: RecordState | null): void {
    this.logStep(record, before, after);
    if (BY_HAND.includes(this.cause.method)) trackCorrection(this, record, before, after);
    else forgetCorrection(this.survey, record.id);
  }
}
