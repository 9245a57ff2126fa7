import { eq } from "drizzle-orm";
import { adoptions } from "@/db/survey/pack-schema";
import { changes, corrections, type CHANGE_METHODS, type RecordState } from "@/db/survey/schema";
import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Actor } from "@/lib/domain/access/roles";
import type { Progress } from "@/lib/domain/job";
import type { Finding } from "@/lib/engine/finding";
import { asStored, foldName, personName } from "@/lib/engine/records/record-identity";
import { findField } from "@/lib/engine/records/record-image";
import type { RecordStatus } from "@/lib/engine/totals";
import { INSERT } from "@/lib/store/handles/bulk-sql";
import type { Survey } from "@/lib/store/handles/survey";
import { modeOf } from "@/lib/store/installation/mode";
import { forgetCorrection } from "@/lib/store/records/corrections";
import {
  homeSchool,
  StoredSource,
  writeRecord,
  type StoredRecord,
} from "@/lib/store/records/records";
import { putArrival } from "@/lib/store/submissions/arrivals";
import { getSubmission, type Submission } from "@/lib/store/submissions/submissions";
import { FindingLedger } from "../validating/finding-ledger";
import { Recheck } from "../validating/recheck";
import { trackCorrection } from "./correction-log";
import { settleDuplicates } from "./settle-duplicates";

export type ChangeMethod = (typeof CHANGE_METHODS)[number];
export type Author = Pick<Actor, "id" | "name">;

export interface Cause {
  author: Author;
  method: ChangeMethod;
  summary: string;
  /** Called often. */
  onProgress?: (progress: Progress) => void;
}

export interface Draft {
  image: string;
  status: RecordStatus;
  /** Why it is not accepted. An accepted record gets its findings from the recheck. */
  findings: readonly Finding[];
  submission: number | null;
  line: number | null;
}

const BY_HAND: readonly ChangeMethod[] = ["online", "bulk", "undo"];

const ADOPT_IF_FIRST = `
  insert into adoptions (change, version, not_checked)
  select ?, ?, '{}' where not exists (select 1 from adoptions)`;
const LOG = `${INSERT} record_changes (change, record, format, before, after) values (?, ?, ?, ?, ?)`;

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
  readonly report: (progress: Progress) => void;
  /** In district mode the same lines come every night, and must leave a record as it was left. */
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
    this.change = survey.db
      .insert(changes)
      .values({ method, summary, actorId: author.id, actor: author.name, at: this.at })
      .returning()
      .get().id;
    survey.statement(ADOPT_IF_FIRST).run(this.change, survey.packVersion());
    this.report = onProgress ?? (() => undefined);
    this.expectsExtracts = modeOf(survey.installation) === "district";
    this.source = new StoredSource(survey);
    const tracksEffects = method === "review" || BY_HAND.includes(method);
    this.ledger = new FindingLedger(
      survey,
      { id: this.change, method },
      tracksEffects,
      this.report,
    );
    this.recheck = new Recheck(survey, this.ledger, this.report);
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
    this.survey.db.update(changes).set({ summary }).where(eq(changes.id, this.change)).run();
  }

  /** From here on another version of the packs applies. The caller brings the records into line. */
  adopt(version: number): void {
    const row = { change: this.change, version, notChecked: {} };
    this.survey.db
      .insert(adoptions)
      .values(row)
      .onConflictDoUpdate({ target: adoptions.change, set: row })
      .run();
    this.compiled = undefined;
  }

  /** Once a format has records from a fixed-width file, validations trust no guessed position in it. */
  noteFixedWidth(format: string): void {
    const sql = "update formats set by_name = 0 where format = ? and by_name";
    if (this.survey.statement(sql).run(format).changes === 0) return;
    this.compiled = undefined;
    if (this.rules.edition(format).fields.some(({ provisional }) => provisional))
      this.recheck.touchWhole(format);
  }

  submissionOf({ submission: id }: Pick<Draft, "submission">): Submission | undefined {
    if (id === null) return undefined;
    if (!this.submissions.has(id)) this.submissions.set(id, getSubmission(this.survey, id));
    return this.submissions.get(id);
  }

  /** Whether a record came from a spreadsheet or was added on-line. */
  cameByName(record: Pick<Draft, "submission">): boolean {
    return this.submissionOf(record)?.byName ?? true;
  }

  /** Notes that a format has come with no records. */
  startFormat(format: string, { declaredEmpty = false } = {}): void {
    const { survey, cause, at } = this;
    survey.db.delete(corrections).where(eq(corrections.format, format)).run();
    const arrival = { arrivedAt: at, arrivedFrom: cause.author.name, judgedUnder: survey.givens() };
    putArrival(survey, { ...arrival, format, declaredEmpty, byName: true });
    this.recheck.touchWhole(format);
    this.compiled = undefined;
  }

  /** `revived` gives back the identity of a record that was removed. */
  add(format: string, draft: Draft, revived?: Pick<StoredRecord, "id" | "version">): StoredRecord {
    const record = this.put(format, draft, revived);
    this.log(record, null, stateOf(record, draft.findings));
    return record;
  }

  replace(old: StoredRecord, draft: Draft): StoredRecord {
    const before = this.withdraw(old);
    const record = this.put(old.format, draft, old);
    this.log(record, before, stateOf(record, draft.findings));
    return record;
  }

  /** For what the rules do to a record, and no person: any correction of it stands. */
  rewrite(old: StoredRecord, draft: Draft): StoredRecord {
    const before = this.withdraw(old);
    const record = this.put(old.format, draft, old);
    if (record.status !== old.status) this.logStep(record, before, stateOf(record, draft.findings));
    return record;
  }

  remove(record: StoredRecord): void {
    const before = this.withdraw(record);
    this.survey.statement("delete from records where id = ?").run(record.id);
    this.log(record, before, null);
  }

  /** The school that a record counts towards. */
  schoolOf(format: string, image: string): string {
    const { edition, links } = this.rules.of(format);
    return edition.schoolFrom
      ? homeSchool(this.survey, edition.schoolFrom, links.person(image))
      : links.school(image);
  }

  /** Has `settle` go over all that a record bears on when it has this image, and over its key. */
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
    this.touch(record);
    this.source.forget();
    return stateOf(record, this.ledger.withdraw(record));
  }

  private put(
    format: string,
    draft: Draft,
    previous?: Pick<StoredRecord, "id" | "version">,
  ): StoredRecord {
    const record = this.recordOf(format, draft, previous?.id ?? 0, (previous?.version ?? 0) + 1);
    record.id = writeRecord(this.survey, record);
    this.ledger.enter(record, draft.findings);
    this.touch(record);
    this.source.forget();
    return record;
  }

  /** A row for the table, with the values that find it. */
  recordOf(
    format: string,
    draft: Omit<Draft, "findings">,
    id: number,
    version: number,
  ): StoredRecord {
    const { edition, keyOf, links } = this.rules.of(format);
    const { status, submission, line } = draft;
    // Where the transaction code's position is a guess, the district may have put anything there.
    const isGuess = findField(edition, "transaction")?.provisional && !this.cameByName(draft);
    const image = status === "accepted" && !isGuess ? asStored(edition, draft.image) : draft.image;
    const name = personName(edition, image);
    return {
      id,
      format,
      status,
      concern: "none",
      key: keyOf(image),
      school: this.schoolOf(format, image),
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
    const json = (state: RecordState | null): string | null => state && JSON.stringify(state);
    this.survey
      .statement(LOG)
      .run(this.change, record.id, record.format, json(before), json(after));
  }

  private log(record: StoredRecord, before: RecordState | null, after: RecordState | null): void {
    this.logStep(record, before, after);
    if (BY_HAND.includes(this.cause.method)) trackCorrection(this, record, before, after);
    else forgetCorrection(this.survey, record.id);
  }
}
