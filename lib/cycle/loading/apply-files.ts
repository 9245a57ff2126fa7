import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { NO_LINE, type FileLines } from "@/lib/load/file-lines";
import { schoolOfRow } from "@/lib/load/report-lines";
import type { SurveyRecords } from "@/lib/load/survey-records";
import { replaceComparisons } from "@/lib/store/findings/compared-surveys";
import type { Survey } from "@/lib/store/handles/survey";
import { inReadTransaction } from "@/lib/store/handles/transactions";
import { latestChangeId } from "@/lib/store/records/changes";
import { paysToReindex, withoutIndexes } from "@/lib/store/records/record-loader";
import { findRecord } from "@/lib/store/records/records";
import { dropArrival, findArrival, putArrival } from "@/lib/store/submissions/arrivals";
import { keepLineOrder } from "@/lib/store/submissions/line-orders";
import type { SurveyWriter } from "../writing/survey-writer";
import { FileApplication, type PlannedFile } from "./apply-file";
import type { Consequences, JudgedFile } from "./judge-files";
import { takeUpSavesSince } from "./meanwhile";

/** The survey as a load found it. */
export interface Moment {
  rules: SurveyRules;
  change: number;
}

/** Thrown under the lock when the rules are no longer those that judged the load. */
export class Outdated extends Error {}

/** Does the work on the survey as it stands at one moment, while others go on writing to it. */
export function atOneMoment<T>(survey: Survey, work: () => T): { moment: Moment; result: T } {
  return inReadTransaction(survey, () => {
    const moment = { change: latestChangeId(survey), rules: survey.rules() };
    return { moment, result: work() };
  });
}

/** Judges and applies again for as long as a new day, calendar or reference file comes in between. */
export async function untilCurrent<T>(attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Outdated)) throw error;
    }
  }
}

export function requireCurrent({ survey }: Pick<SurveyWriter, "survey">, moment: Moment): void {
  if (survey.rules() !== moment.rules) throw new Outdated();
}

function arrive(writer: SurveyWriter, { format, byName }: JudgedFile): void {
  const { survey, cause, at } = writer;
  const earlier = findArrival(survey, format);
  const arrival = { arrivedAt: at, arrivedFrom: cause.author.name, declaredEmpty: false };
  putArrival(survey, {
    ...(earlier && cause.method !== "initial" ? earlier : arrival),
    format,
    byName,
    judgedUnder: survey.referenceData(),
  });
}

function recordsByLine(lines: FileLines): Int32Array {
  let last = NO_LINE;
  for (let row = 0; row < lines.size; row++) last = Math.max(last, lines.line(row));
  const records = new Int32Array(last + 1);
  for (let row = 0; row < lines.size; row++) records[lines.line(row)] = lines.record(row);
  return records;
}

/** Whether the new records are quicker stored with the indexes dropped, and none needs an index. */
function paysToDropIndexes(survey: Survey, files: readonly PlannedFile[]): boolean {
  const findsSchools = ({ lines: { edition }, plan }: PlannedFile): boolean =>
    plan.added.length === 0 ||
    !edition.schoolFrom ||
    files.some(({ format }) => format === edition.schoolFrom);
  const added = files.reduce((sum, { plan }) => sum + plan.added.length, 0);
  return files.every(findsSchools) && paysToReindex(survey, added);
}

/** Someone whom the files lack has their school looked up in the survey, which needs an index. */
function lookUpSchools(files: readonly PlannedFile[], records: SurveyRecords): void {
  for (const { lines, plan } of files.filter((file) => file.lines.edition.schoolFrom))
    for (const row of plan.added) schoolOfRow(lines, row, records);
}

/**
 * Stores the schools and findings of records that were not themselves sent, and of schools. In the
 * formats `allNew`, every record has just been given its school.
 */
export function applyConsequences(
  writer: SurveyWriter,
  { reach, restated, aggregates }: Consequences,
  contested: ReadonlySet<number>,
  allNew: readonly string[] = [],
): void {
  const { survey, recheck } = writer;
  recheck.rehome(reach, { except: allNew });
  for (const [format, byRecord] of restated) {
    for (const [id, findings] of byRecord) {
      const record = !contested.has(id) && findRecord(survey, id);
      if (record) recheck.restate(writer.rules.of(format), record, findings);
    }
  }
  for (const [format, bySchool] of aggregates) recheck.restateSchools(format, bySchool);
}

/**
 * Stage 4. Writes judged files, each under the receipt given for its format, and then rechecks what
 * was saved since `moment`.
 */
export function applyFiles(
  writer: SurveyWriter,
  moment: Moment,
  files: readonly PlannedFile[],
  receipts: ReadonlyMap<string, number>,
  consequences: Consequences,
): void {
  const { survey, ledger } = writer;
  const contested = takeUpSavesSince(writer, moment.change);
  for (const file of files) arrive(writer, file);
  if (consequences.comparisons) replaceComparisons(survey, consequences.comparisons);
  writer.forgetRules();
  for (const { format } of files)
    if (consequences.reach.isWhole(format)) ledger.fte.startFormat(format);

  const applications = files.map(
    (file) =>
      new FileApplication(writer, file, receipts.get(file.format) ?? null, consequences.records),
  );
  for (const each of applications) each.applyToKnown(contested);
  const addNew = (): void => applications.forEach((each) => each.addNew());
  if (paysToDropIndexes(survey, files)) {
    lookUpSchools(files, consequences.records);
    withoutIndexes(survey, addNew);
  } else addNew();
  for (const each of applications) each.raiseClashes();

  for (const { format, policy, lines } of files) {
    const submission = receipts.get(format);
    if (submission !== undefined && typeof policy === "string")
      keepLineOrder(survey, submission, recordsByLine(lines));
  }
  const allNew = files.filter(({ plan, lines }) => plan.added.length === lines.size);
  applyConsequences(
    writer,
    consequences,
    contested,
    allNew.map(({ format }) => format),
  );
  // While the format is still there, so that its FTE is counted out.
  ledger.writeCounts();
  for (const { format, withdraws } of files) if (withdraws) dropArrival(survey, format);
  writer.forgetRules();
  writer.settle();
}
