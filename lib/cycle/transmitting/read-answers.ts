import { describeFormats } from "@/lib/domain/extracts/extract-wording";
import type { JobResult } from "@/lib/domain/job";
import {
  isSent,
  isWaiting,
  unansweredAmong,
  type ReturnedFile,
} from "@/lib/domain/state/state-file";
import { appendTo } from "@/lib/engine/rules/related-records";
import { numberOfRule } from "@/lib/engine/rules/returned-rule";
import { formatCount } from "@/lib/engine/rules/wording";
import { withWorkspace, type Workspace } from "@/lib/load/workspace";
import { clearingsOf } from "@/lib/store/findings/cleared-findings";
import type { Survey } from "@/lib/store/handles/survey";
import { homeSchool } from "@/lib/store/records/home-schools";
import { findingsOf, recordsWithKey, type StoredRecord } from "@/lib/store/records/records";
import { isSameError, rulesCited } from "@/lib/store/state/cited-rules";
import { addStateErrors } from "@/lib/store/state/state-errors";
import {
  addRuns,
  addStateFile,
  dropCopiesBefore,
  listStateFiles,
} from "@/lib/store/state/state-files";
import type { RuledSurvey } from "@/lib/store/submissions/disclosure";
import { formatInstant } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";
import { atOneMoment } from "../loading/apply-files";
import { changeForJob, type Performer } from "../writing/change-for-job";
import type { SurveyWriter } from "../writing/survey-writer";
import { applyStateCopy } from "./apply-state-copy";
import { readErrorLines, type ErrorLine } from "./error-lines";
import { openAnswers, type OpenedAnswer } from "./open-answers";
import { imagesIn, packFile, runsOf } from "./packed-file";
import { stateFileReceipts } from "./receipts";
import { copiesInSnapshots } from "./snapshots";
import {
  storedFilesOf,
  workOutCopy,
  type KnownError,
  type KnownFile,
  type WorkedOutCopy,
} from "./work-out-copy";

/** An answer that has been read, and is not yet stored. */
interface ReadAnswer extends KnownFile {
  opened: OpenedAnswer;
  lines: number;
  pieces: Buffer[];
}

interface FormatAnswers {
  answers: ReadAnswer[];
  copy: WorkedOutCopy;
}

/** The cited rules that we raise on the record, or did until it was mended after the change `sent`. */
function sharedRules(
  { survey, rules }: RuledSurvey,
  error: ErrorLine,
  record: StoredRecord,
  sent: number,
): string[] {
  const { id, format, school } = record;
  const now = findingsOf(survey, id);
  return rulesCited(rules.of(format), error).filter((cited) => {
    const identity = { record: id, format, school, rule: numberOfRule(cited) ?? "" };
    const since = clearingsOf(survey, identity).filter(({ cleared }) => cleared > sent);
    return [...now, ...since].some((ours) => isSameError(ours, cited, error.verdict));
  });
}

/** `sent` is the change in which the format last went. */
function placed(ruled: RuledSurvey, error: ErrorLine, sent: number): KnownError {
  const { survey, rules } = ruled;
  const { edition, links } = rules.of(error.format);
  const sharing = recordsWithKey(survey, error.format, error.key);
  const record = sharing.find(({ image }) => image === error.image) ?? sharing[0];
  const { schoolFrom } = edition;
  const own = schoolFrom
    ? homeSchool(survey, schoolFrom, links.person(error.image))
    : links.school(error.image);
  const shared = record ? sharedRules(ruled, error, record, sent) : [];
  return {
    ...error,
    record: record?.id ?? null,
    school: record?.school ?? own,
    shared,
    isOpen: true,
  };
}

function readCopy(
  { name, records }: OpenedAnswer,
  count: () => void,
): { pieces: Buffer[]; lines: number } {
  let lines = 0;
  function* images(): Generator<string> {
    for (const { line, image, misfit } of records) {
      if (misfit)
        throw new Refusal(
          "unreadable",
          `Line ${formatCount(line)} of ${name} does not fit the layout, so it cannot be taken as the state's copy. ${misfit.detail}`,
        );
      count();
      lines++;
      yield image;
    }
  }
  const { pieces } = packFile(images(), "utf-8");
  return { pieces, lines };
}

function readAnswer(
  survey: Survey,
  opened: OpenedAnswer,
  earlier: readonly KnownFile[],
  workspace: Workspace,
): ReadAnswer {
  const { kind, edition, records } = opened;
  // It stands in for the id that the file will get, which will be later than all the others too.
  const about = { id: (earlier.at(-1)?.id ?? 0) + 1, kind, fate: null, opened };
  if (kind === "held") {
    const copy = readCopy(opened, workspace.counter(`Reading ${opened.name}`));
    return { ...about, ...copy, errors: [], images: () => imagesIn(copy.pieces, "utf-8") };
  }
  const rules = survey.rules();
  const lines = readErrorLines(records, kind, earlier, rules.of(edition.format.id));
  const lastSent = listStateFiles(survey, edition.format.id).findLast(
    (file) => isSent(file) && file.fate === null,
  );
  const errors = lines.map((line) => placed({ survey, rules }, line, lastSent?.change ?? 0));
  return { ...about, errors, lines: errors.length, pieces: [], images: () => [] };
}

/** The same bytes are a new answer only if they can answer a file that was sent since. */
function refuseIfRead(survey: Survey, { opened, errors }: ReadAnswer, before: ReadAnswer[]): void {
  const { name, kind, sha256, edition } = opened;
  const isSame = (other: Pick<KnownFile, "kind"> & { sha256: string }): boolean =>
    other.kind === kind && other.sha256 === sha256;
  if (before.some((other) => isSame(other.opened)))
    throw new Refusal("conflict", `${name} was given twice. Nothing was read.`);
  const files = listStateFiles(survey, edition.format.id);
  const read = files.findLast(isSame);
  if (!read) return;
  if (kind === "errors" && errors.length === 0 && unansweredAmong(files) > 0) return;
  const isAnythingNew = files.some(
    (file) => file.id > read.id && !isWaiting(file) && (isSent(file) || file.kind === kind),
  );
  const answersNew = ({ verdict, sentFile }: KnownError): boolean =>
    verdict === "invalid" || (sentFile ?? 0) > read.id;
  if (isAnythingNew && errors.every(answersNew)) return;
  throw new Refusal(
    "conflict",
    `${name} was already read, on ${formatInstant(read.at)} by ${read.by}. Nothing was read.`,
  );
}

function readFormat(
  survey: Survey,
  format: string,
  opened: readonly OpenedAnswer[],
  workspace: Workspace,
): FormatAnswers {
  const stored = storedFilesOf(survey, format);
  const answers: ReadAnswer[] = [];
  // A copy comes last, since it is the result of what the error files describe.
  for (const each of opened.toSorted(
    (a, b) => Number(a.kind === "held") - Number(b.kind === "held"),
  )) {
    const answer = readAnswer(survey, each, [...stored, ...answers], workspace);
    refuseIfRead(survey, answer, answers);
    answers.push(answer);
  }
  return { answers, copy: workOutCopy(survey, format, [...stored, ...answers], workspace) };
}

function storeAnswer(writer: SurveyWriter, answer: ReadAnswer, copy: WorkedOutCopy): void {
  const { survey, change } = writer;
  const { opened, kind, lines, errors, pieces } = answer;
  const { name, bytes, sha256 } = opened;
  const unmatched = errors.filter(({ record }) => record === null).length;
  const id = addStateFile(
    survey,
    {
      change,
      format: copy.format,
      kind,
      name,
      bytes,
      sha256,
      encoding: "utf-8",
      packVersion: survey.packVersion(),
      lines,
      unmatched,
      notes: [],
    },
    pieces,
  );
  addStateErrors(
    survey,
    id,
    errors.map((error) => ({ ...error, isOpen: copy.open.has(error) })),
  );
  if (kind !== "held") return;
  addRuns(survey, id, runsOf(copy.agreeing));
  dropCopiesBefore(survey, copy.format, id, copiesInSnapshots(survey, copy.format));
}

/** Takes in the state's error files and copies, all or none, while clerks go on saving. */
export function readAnswers(
  survey: Survey,
  returned: readonly ReturnedFile[],
  performer: Performer,
): Promise<JobResult<"read-answers">> {
  const options = { parent: survey.installation.scratchFolder, onProgress: performer.onProgress };
  return withWorkspace(async (workspace, scratch) => {
    const byFormat = new Map<string, OpenedAnswer[]>();
    for (const opened of await openAnswers(survey, returned, scratch))
      appendTo(byFormat, opened.edition.format.id, opened);
    const { moment, result: formats } = atOneMoment(survey, () =>
      [...byFormat].map(([format, opened]) => readFormat(survey, format, opened, workspace)),
    );
    const names = [...byFormat.keys()].map((format) => moment.rules.edition(format).format.name);
    const summary = `Read the state's answer on ${describeFormats(names)}`;
    return changeForJob(survey, performer, { method: "answer", summary }, (writer) => {
      for (const { answers, copy } of formats) {
        for (const answer of answers) storeAnswer(writer, answer, copy);
        applyStateCopy(writer, copy, moment.change);
      }
      return { stateFiles: stateFileReceipts(survey, writer.change) };
    });
  }, options);
}
