import { isDeepStrictEqual } from "node:util";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Finding } from "@/lib/engine/finding";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { inEditingOrder } from "@/lib/engine/rules/initial-edit";
import { isHeld } from "@/lib/engine/totals";
import type { ComparedFile } from "@/lib/load/compare-lines";
import { differencesIn, newRows } from "@/lib/load/differences";
import { editLines, readsTheDate } from "@/lib/load/edit-lines";
import type { Found } from "@/lib/load/file-lines";
import { NO_FINDINGS } from "@/lib/load/finding-pool";
import type { MergePolicy } from "@/lib/load/merge-correction";
import { Reach } from "@/lib/load/reach";
import { totalsOf, type EditedFile } from "@/lib/load/report-lines";
import { NO_ROW } from "@/lib/load/row-index";
import { NO_SURVEY, WithFiles, type SurveyRecords } from "@/lib/load/survey-records";
import type { TakenBack } from "@/lib/load/take-back";
import { dueForValidation, validateSchools } from "@/lib/load/validate";
import type { Workspace } from "@/lib/load/workspace";
import { ComparedSurveys, type Comparison } from "@/lib/store/findings/compared-surveys";
import type { Survey } from "@/lib/store/handles/survey";
import { aggregatesOf, StoredSource } from "@/lib/store/records/records";
import { findArrival } from "@/lib/store/submissions/arrivals";
import { sharedFindingsOf } from "@/lib/store/submissions/holdings";
import { comparisonsDue } from "../validating/compare-with-others";

// Stage 3 for a survey. It reads, and writes nothing, so it needs no lock.

/** Past this share of a format's records, validating all costs less than following relations. */
const MOST_FOLLOWED_SHARE = 0.1;

/** A whole file, compared with what the survey holds of its format. */
export interface IncomingFile extends ComparedFile {
  format: string;
  byName: boolean;
  /** How its corrections were merged, should one be made while it is being judged. */
  policy: MergePolicy | TakenBack;
  /** It is the format's first, so its new lines need no history. */
  isFirst: boolean;
  /** It takes the format's first file back, and leaves the format as if it had never come. */
  withdraws?: boolean;
}

export interface JudgedFile extends IncomingFile, EditedFile {
  held: boolean;
  /** The survey's rules as they were for its edit, with only the files before it. */
  editedUnder: SurveyRules;
}

/** What files do to a survey beyond their own records. */
export interface Consequences {
  /** As they will be once the files are in. */
  rules: SurveyRules;
  records: SurveyRecords;
  reach: Reach;
  /** Set if the other surveys that rules consult are to be noted anew. */
  comparisons?: Comparison[];
  /** By format and id, the stored records whose findings change. */
  restated: Map<string, Map<number, readonly Finding[]>>;
  /** By format and school. */
  aggregates: Map<string, Map<string, Finding[]>>;
}

/** The records that a submission writes in one format. */
export interface OwnRecords {
  /** Those to be validated, whether or not anything else brings them in reach. */
  due: Iterable<Found>;
  /** Gives a record its findings. False if it is not one of them. */
  take(at: number, findings: readonly Finding[]): boolean;
}

type Prospect = Pick<Consequences, "rules" | "records" | "reach">;

export function rulesWith(
  rules: SurveyRules,
  files: readonly Pick<IncomingFile, "format" | "byName" | "withdraws">[],
): SurveyRules {
  const { circumstances } = rules;
  const [submitted, byName] = [new Set(circumstances.submitted), new Set(circumstances.byName)];
  for (const file of files) {
    submitted[file.withdraws ? "delete" : "add"](file.format);
    byName[file.byName && !file.withdraws ? "add" : "delete"](file.format);
  }
  const after = { ...circumstances, submitted, byName };
  // The same rules need not be compiled twice, and keep the answers that they remember.
  return isDeepStrictEqual(after, circumstances) ? rules : new SurveyRules(rules.catalog, after);
}

function recordsWith(survey: Survey, files: readonly IncomingFile[]): SurveyRecords {
  return new WithFiles(
    new StoredSource(survey),
    files.map(({ lines }) => lines),
  );
}

/** Whether the rules that judged a format's stored records are not those that judge this file. */
function isJudgedOtherwise(survey: Survey, { format, byName }: IncomingFile): boolean {
  const arrival = findArrival(survey, format);
  return (
    arrival?.byName !== byName ||
    JSON.stringify(arrival.judgedUnder) !== JSON.stringify(survey.referenceData())
  );
}

/** Runs the reject rules, in editing order. With `holds`, the 20 percent rule may hold a file. */
export function editFiles(
  survey: Survey,
  files: readonly IncomingFile[],
  holds: boolean,
): JudgedFile[] {
  const before = survey.rules();
  const together = rulesWith(before, files);
  const taken: IncomingFile[] = [];
  return inEditingOrder(files, ({ format }) => together.of(format)).map((file) => {
    const { format, byName, lines, merges } = file;
    const editedUnder = rulesWith(before, taken);
    const rules = editedUnder.of(format, { trustsProvisional: byName });
    const keepers = editLines(lines, rules, recordsWith(survey, taken), {
      isCorrected: (record) => merges.get(record)?.after !== undefined,
      whole: isJudgedOtherwise(survey, file),
    });
    const held = holds && isHeld(totalsOf(lines, NO_SURVEY).sum());
    if (!held) taken.push(file);
    return { ...file, keepers, held, editedUnder };
  });
}

/** Notes what a file touches, and gives its own rows that are due to be validated. */
function touchWith(survey: Survey, file: JudgedFile, reach: Reach): number[] {
  const { format, lines, withdraws } = file;
  const touch = (image: string): void => reach.touchImage(format, lines.links, image);
  const due = newRows(file);
  const most = lines.size * MOST_FOLLOWED_SHARE;
  let touched = due.length;
  if (withdraws === true || touched > most || isJudgedOtherwise(survey, file))
    reach.touchWhole(format);
  if (reach.isWhole(format)) return [];

  for (const row of due) touch(lines.image(row));
  for (const { row, stored, isRewritten } of differencesIn(file)) {
    if (row !== NO_ROW) due.push(row);
    if (!isRewritten) continue;
    if (++touched > most) reach.touchWhole(format);
    if (stored !== undefined) touch(stored);
    if (row !== NO_ROW) touch(lines.image(row));
  }
  return due;
}

function* acceptedAmong({ lines }: JudgedFile, rows: readonly number[]): Generator<Found> {
  for (const at of rows)
    if (lines.standing(at) === "accepted") yield { at, image: lines.image(at) };
}

function ownRecordsOf(file: JudgedFile, due: readonly number[]): OwnRecords {
  return {
    due: acceptedAmong(file, due),
    take(row, findings) {
      file.lines.judge(row, "accepted", findings);
      return true;
    },
  };
}

function troubledSchools(survey: Survey, format: string): string[] {
  return [...aggregatesOf(survey, format).keys()];
}

/** Gives the stored records whose findings change. */
function validateFormat(
  survey: Survey,
  rules: FormatRules,
  { reach, records }: Prospect,
  own: OwnRecords | undefined,
  workspace: Workspace,
): Map<number, readonly Finding[]> {
  const restated = new Map<number, readonly Finding[]>();
  const count = workspace.counter(`Validating ${rules.edition.format.name}`);
  let stored: Map<number, readonly Finding[]> | undefined;
  for (const { at, image } of dueForValidation(rules, own?.due ?? [], reach, records)) {
    count();
    const found = rules.validate(image, records);
    if (own?.take(at, found)) continue;
    stored ??= sharedFindingsOf(survey, rules.format, workspace.findings);
    const findings = workspace.findings.share(found);
    if (findings !== (stored.get(at) ?? NO_FINDINGS)) restated.set(at, findings);
  }
  return restated;
}

/** Validates a submission's own records, and the records and schools in its reach. */
export function validateReach(
  survey: Survey,
  prospect: Prospect,
  {
    formats,
    own,
    workspace,
  }: { formats: Iterable<string>; own: ReadonlyMap<string, OwnRecords>; workspace: Workspace },
): Consequences {
  const { rules, records, reach } = prospect;
  const result: Consequences = { ...prospect, restated: new Map(), aggregates: new Map() };
  for (const format of formats) {
    const validator = rules.of(format);
    result.restated.set(
      format,
      validateFormat(survey, validator, prospect, own.get(format), workspace),
    );
    const schools = {
      listed: rules.schoolNames().keys(),
      troubled: troubledSchools(survey, format),
    };
    result.aggregates.set(format, validateSchools(validator, reach, records, schools));
  }
  return result;
}

/**
 * Validates what differs in the files that are not held, and the records in reach of that, as the
 * survey will be. With `compares`, rules that consult other surveys all read them again.
 */
export function validateFiles(
  survey: Survey,
  judged: readonly JudgedFile[],
  { compares, workspace }: { compares: boolean; workspace: Workspace },
): Consequences {
  const files = judged.filter(({ held }) => !held);
  const [records, reach] = [recordsWith(survey, files), new Reach()];
  const leaving = files.filter(({ withdraws }) => withdraws).map(({ format }) => format);
  const formats = [...new Set([...survey.arrivedFormats(), ...files.map(({ format }) => format)])];
  const staying = formats.filter((format) => !leaving.includes(format));

  let rules = rulesWith(survey.rules(), files);
  const { held, isNew, comparing } = comparisonsDue(survey, staying);
  if (isNew) {
    const otherSurveys = new ComparedSurveys(survey, rules.catalog, held);
    rules = new SurveyRules(rules.catalog, { ...rules.circumstances, otherSurveys });
  }
  for (const { edition } of compares || isNew ? comparing : [])
    reach.revisitWhole(edition.format.id);
  for (const { format } of files)
    if (readsTheDate(rules.of(format), ["validation", "exception"])) reach.revisitWhole(format);
  const own = new Map(
    files.map((file) => [file.format, ownRecordsOf(file, touchWith(survey, file, reach))]),
  );

  const result = validateReach(
    survey,
    { rules, records, reach },
    { formats: staying, own, workspace },
  );
  if (isNew) result.comparisons = held;
  for (const format of leaving)
    result.aggregates.set(
      format,
      new Map(troubledSchools(survey, format).map((school) => [school, []])),
    );
  return result;
}
