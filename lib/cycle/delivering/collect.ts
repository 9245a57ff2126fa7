import { createReadStream } from "node:fs";
import { appendFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { failureOf } from "@/lib/domain/failure";
import type { JobResult } from "@/lib/domain/job";
import { SETTLE_SECONDS, type StoredDestination } from "@/lib/domain/state/destination";
import { LIMITS } from "@/lib/intake/limits";
import { inControlTransaction } from "@/lib/store/handles/control-database";
import type { Installation } from "@/lib/store/handles/installation";
import type { Author } from "@/lib/store/installation/audit-log";
import { receiveUpload, type Upload } from "@/lib/store/installation/uploads";
import { enqueue } from "@/lib/store/jobs/job-queue";
import {
  filesSeenFor,
  forgetSeenFile,
  putSeenFile,
  type KnownFile,
  type SeenFile,
} from "@/lib/store/state/collected-files";
import { setLastCollection } from "@/lib/store/state/destinations";
import { Refusal } from "@/lib/support/refusal";
import { withScratchFolder } from "@/lib/support/scratch-folder";
import { requireDestination, signIn } from "./account";
import { RemoteFolder, type RemoteFile } from "./remote-folder";
import { Declined } from "./sftp-connection";
import { sortAnswer } from "./sort-answers";
import { requireCopiesApart } from "./test-connection";

export interface Collection {
  district: string;
  author: Author;
  /** Try again the files that failed through no fault of their own. The schedule never does. */
  retry: boolean;
}

/** A file that has stopped changing, and has not been read. */
interface DueFile {
  remote: RemoteFile;
  seen: SeenFile;
  as: "errors" | "held";
}

function stampOf({ size, modified }: RemoteFile): string {
  return `${size} ${modified}`;
}

function isDoneWith({ state, failure }: KnownFile, retry: boolean): boolean {
  if (state === "unfetched" || failure?.code === "unexpected") return !retry;
  return state === "taken";
}

/** Notes what the folder holds now, and gives the files that are ready, in the order to read them. */
function takeStock(
  installation: Installation,
  destination: StoredDestination,
  listed: readonly RemoteFile[],
  retry: boolean,
): DueFile[] {
  const { district } = destination;
  const unlisted = new Map(
    filesSeenFor(installation, district).map((file) => [`${file.name}/${file.stamp}`, file]),
  );
  const due: DueFile[] = [];
  for (const remote of listed.filter(({ name }) => !name.startsWith("."))) {
    const [name, stamp] = [remote.name, stampOf(remote)];
    const known = unlisted.get(`${name}/${stamp}`);
    unlisted.delete(`${name}/${stamp}`);
    if (known && isDoneWith(known, retry)) continue;
    const { survey, as, problem = null } = sortAnswer(installation, destination, name);
    const seenAt = known?.seenAt ?? installation.timestamp();
    const state = as ? "arriving" : "left";
    const seen = { district, name, stamp, survey, state, problem, job: null, seenAt } as const;
    putSeenFile(installation, seen);
    const isSettled = installation.now().getTime() - Date.parse(seenAt) >= SETTLE_SECONDS * 1000;
    if (as && isSettled) due.push({ remote, seen, as });
  }
  for (const file of unlisted.values())
    if (file.state !== "taken") forgetSeenFile(installation, file);
  // A copy is the result of what the error files of its time describe.
  return due.sort(
    (a, b) =>
      a.remote.modified - b.remote.modified || Number(a.as === "held") - Number(b.as === "held"),
  );
}

/** Undefined if the file changed while it was being fetched. */
function fetchWhole(
  installation: Installation,
  folder: RemoteFolder,
  remote: RemoteFile,
  { id: uploaderId }: Author,
): Promise<Upload | undefined> {
  const { name, size } = remote;
  if (size > LIMITS.fileBytes) throw new Declined(`${name} is over the limit for one file.`, false);
  return withScratchFolder(async (scratch) => {
    const copy = path.join(scratch, "answer");
    await writeFile(copy, "");
    await folder.read(remote, (bytes) => appendFile(copy, bytes));
    const after = await folder.find(name);
    if (!after || stampOf(after) !== stampOf(remote)) return undefined;
    const about = { name, uploaderId, expectedBytes: size, mostBytes: LIMITS.fileBytes };
    return receiveUpload(installation, about, createReadStream(copy));
  }, installation.scratchFolder);
}

/** Each file gets a job of its own, so that one which is refused holds up no other. */
async function take(
  installation: Installation,
  folder: RemoteFolder,
  { remote, seen, as }: DueFile,
  author: Author,
): Promise<void> {
  // Two people may have asked for a collection at once.
  const unlessTaken = (change: () => Partial<SeenFile>): void =>
    inControlTransaction(installation, () => {
      const now = filesSeenFor(installation, seen.district).find(
        ({ name, stamp }) => name === seen.name && stamp === seen.stamp,
      );
      if (now?.state === "arriving") putSeenFile(installation, { ...seen, ...change() });
    });
  try {
    const upload = await fetchWhole(installation, folder, remote, author);
    if (!upload) return;
    const task = { kind: "read-answers" as const, files: [{ upload: upload.id, as }] };
    unlessTaken(() => ({
      state: "taken",
      job: enqueue(installation, { survey: seen.survey, task, author }).id,
    }));
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    unlessTaken(() => ({ state: "unfetched", problem: error.message }));
  }
}

async function lookAndTake(
  installation: Installation,
  { district, author, retry }: Collection,
): Promise<void> {
  const destination = requireDestination(installation, district);
  if (destination.collectFrom === null)
    throw new Refusal("conflict", "The destination has no folder to collect from.");
  const connection = await signIn(installation, destination);
  try {
    await requireCopiesApart(connection, destination);
    const folder = new RemoteFolder(connection, destination.collectFrom);
    const listed = await folder.list();
    const due = inControlTransaction(installation, () =>
      takeStock(installation, destination, listed, retry),
    );
    for (const file of due) await take(installation, folder, file, author);
  } finally {
    connection.close();
  }
}

/** Fetches the state's new answers, and queues the reading of each. Nothing there is changed. */
export async function collect(
  installation: Installation,
  collection: Collection,
): Promise<JobResult<"collect">> {
  const { district, author } = collection;
  const at = installation.timestamp();
  const problem = await lookAndTake(installation, collection).then(
    () => null,
    (error: unknown) => failureOf(error, { task: "collect", district }).message,
  );
  setLastCollection(installation, district, { at, by: author.name, problem });
  if (problem !== null) throw new Refusal("conflict", problem);
  return {};
}
