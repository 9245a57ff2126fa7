import { failureOf } from "@/lib/domain/failure";
import { isFinished, resultOfKind } from "@/lib/domain/job";
import { namedIn } from "@/lib/domain/submission";
import { surveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { hasRecords } from "@/lib/store/findings/counts";
import { inControlTransaction } from "@/lib/store/handles/control-database";
import type { Installation } from "@/lib/store/handles/installation";
import { retentionOf } from "@/lib/store/installation/retention";
import {
  listWatchedFiles,
  putWatchedFiles,
  updateWatchedFile,
  type WatchedFile,
} from "@/lib/store/installation/watched-files";
import { enqueue, findJob } from "@/lib/store/jobs/job-queue";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { WATCHED_FOLDER, type FolderEntry } from "./folder-entries";
import type { FoundFile } from "./recognise-files";

/** Files of one format that are further apart than this are of different nights, and not parts. */
const ONE_NIGHT_MS = 6 * 60 * 60 * 1000;

type Verdict = Pick<WatchedFile, "state" | "problem">;

/** A file that could not be read is tried again once its permissions have changed. */
export function unreadStamp({ stamp, touchedAt }: FolderEntry): string {
  return `${stamp} ${touchedAt}`;
}

function refused(problem: string): Verdict {
  return { state: "refused", problem };
}

function leftOutWith(name: string, faulty: string): Verdict {
  return refused(`${name} is part of the same format as ${faulty}, so it was left out too.`);
}

function isSameFormat(a: FoundFile, b: FoundFile): boolean {
  if (!a.sent || !a.survey || !b.survey) return false;
  return a.sent.format === b.sent?.format && surveyKey(a.survey) === surveyKey(b.survey);
}

/** A name that comes twice, as it does loose and in an archive, is one file and not two parts. */
function isOvertaken(file: FoundFile, all: readonly FoundFile[]): boolean {
  return all.some((other, index) => {
    const lead = other.entry.writtenAt - file.entry.writtenAt;
    const isCopy =
      other.name === file.name &&
      other.entry !== file.entry &&
      (lead > 0 || (lead === 0 && index > all.indexOf(file)));
    return isSameFormat(file, other) && (lead > ONE_NIGHT_MS || isCopy);
  });
}

/** A system writes such a file every night, and there is nothing that anyone need do about it. */
function isDeclaredEmpty(
  installation: Installation,
  { isEmpty, survey: id, sent }: FoundFile,
): boolean {
  if (!isEmpty || !id || !sent) return false;
  const survey = installation.survey(id);
  return survey.arrivedFormats().includes(sent.format) && !hasRecords(survey, sent.format);
}

function verdictOn(
  installation: Installation,
  file: FoundFile,
  tonight: readonly FoundFile[],
): Verdict {
  const { name, entry, survey: id, sent, problem } = file;
  if (!tonight.includes(file)) return { state: "passed-over", problem: null };
  if (isDeclaredEmpty(installation, file)) return { state: "empty", problem: null };
  if (problem !== undefined || !id) return refused(problem ?? "");
  const faulty = tonight.find((other) => other.problem && isSameFormat(file, other));
  if (faulty) return leftOutWith(name, faulty.name);

  const survey = installation.survey(id);
  if (retentionOf(survey)?.destruction)
    return refused(`${name} is for ${surveyTitle(id)}, whose records have been destroyed.`);
  const inForce = listSubmissions(survey).find(
    ({ format, type, status }) =>
      format === sent?.format && type !== "batch" && status === "loaded",
  );
  if (inForce && Date.parse(inForce.submittedAt) - entry.touchedAt > ONE_NIGHT_MS)
    return refused(
      `${name} is older than the file that is loaded. To go back to it, send it from the upload page.`,
    );
  return { state: "sent", problem: null };
}

/** A failure is the file's own, or the same files would be copied in again at every look. */
function safely(judge: () => Verdict): Verdict {
  try {
    return judge();
  } catch (error) {
    return refused(failureOf(error, { task: "watch" }).message);
  }
}

function queueExtract(
  installation: Installation,
  survey: string | null,
  taken: readonly WatchedFile[],
): void {
  const files = taken.flatMap(({ sent }) => sent ?? []);
  const request = {
    type: "extract",
    files,
    trial: false,
    keepCorrections: true,
    loadDespiteErrors: false,
  } as const;
  const { id } = enqueue(installation, {
    survey,
    task: { kind: "submit", request },
    author: WATCHED_FOLDER,
  });
  for (const file of taken) updateWatchedFile(installation, file, { job: id });
}

/** Queues one extract for each survey. A file is marked as taken in the same transaction. */
export function sendFiles(installation: Installation, found: readonly FoundFile[]): void {
  const tonight = found.filter((file) => !isOvertaken(file, found));
  const takenAt = installation.timestamp();
  const rows = found.map((file): WatchedFile => ({
    path: file.entry.path,
    member: file.member,
    stamp: file.isUnread ? unreadStamp(file.entry) : file.entry.stamp,
    name: file.name,
    survey: file.survey ? surveyKey(file.survey) : null,
    sent: file.sent ?? null,
    job: null,
    takenAt,
    isGone: false,
    ...safely(() => verdictOn(installation, file, tonight)),
  }));
  const sent = rows.filter(({ state }) => state === "sent");
  inControlTransaction(installation, () => {
    putWatchedFiles(installation, rows);
    for (const survey of new Set(sent.map((row) => row.survey)))
      queueExtract(
        installation,
        survey,
        sent.filter((row) => row.survey === survey),
      );
  });
}

/** An extract loads whole or not at all, so one that a file has stopped goes again without it. */
function sendWithoutFaulty(
  installation: Installation,
  files: readonly WatchedFile[],
  message: string,
): void {
  const blamed = namedIn(message, files);
  const rest: WatchedFile[] = [];
  for (const file of files) {
    const faulty = blamed.find(({ sent }) => sent?.format === file.sent?.format);
    if (!faulty) rest.push(file);
    else
      updateWatchedFile(
        installation,
        file,
        blamed.includes(file) ? refused(message) : leftOutWith(file.name, faulty.name),
      );
  }
  if (rest[0]) queueExtract(installation, rest[0].survey, rest);
}

/** Notes what came of the extracts that were queued, and says whether all of them have ended. */
export function followUp(installation: Installation): boolean {
  const waiting = (): WatchedFile[] =>
    listWatchedFiles(installation).filter(({ state }) => state === "sent");
  const sent = waiting();
  for (const id of new Set(sent.map(({ job }) => job))) {
    // A job goes with its survey, when that is destroyed.
    const job = findJob(installation, id ?? "");
    if (job && !isFinished(job)) continue;
    const files = sent.filter((file) => file.job === id);
    const result = job && resultOfKind("submit", job);
    const state = result?.files.some(({ held }) => held) ? "held" : "loaded";
    inControlTransaction(installation, () => {
      if (job?.failure) sendWithoutFaulty(installation, files, job.failure.message);
      else for (const file of files) updateWatchedFile(installation, file, { state });
    });
  }
  return sent.length === 0 || waiting().length === 0;
}
