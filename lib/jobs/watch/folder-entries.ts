import { constants } from "node:fs";
import { lstat, open, readdir } from "node:fs/promises";
import path from "node:path";
import { LIMITS } from "@/lib/intake/limits";
import type { Installation } from "@/lib/store/handles/installation";
import type { Author } from "@/lib/store/installation/audit-log";
import { receiveUpload, type Upload } from "@/lib/store/installation/uploads";
import { causeOf } from "@/lib/store/installation/watchable-folder";
import { Refusal } from "@/lib/support/refusal";

export const WATCHED_FOLDER: Author = { id: "watched-folder", name: "Watched folder" };

/** Hidden files, and what editors, file managers and export jobs leave beside the real ones. */
const CLUTTER =
  /^[.~]|~$|\.(bak|old|log|lock|lck|swp|done|ok|md5|sha256)$|^(thumbs\.db|desktop\.ini)$/i;
/** What a transfer calls a file until it is whole. */
const PARTIAL = /\.(part|partial|filepart|tmp|temp|crdownload|download|uploading)$/i;

export interface FolderEntry {
  path: string;
  name: string;
  /** Its size and the time of its last write. */
  stamp: string;
  writtenAt: number;
  /** When it came into the folder or had its permissions changed, if that is later. */
  touchedAt: number;
  /** It is never taken, but while it grows the night's files are not all here. */
  isPartial: boolean;
}

/** Undefined for a subfolder, and for what has gone since it was listed. */
export async function entryAt(file: string): Promise<FolderEntry | undefined> {
  const stats = await lstat(file).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  });
  if (!stats || !(stats.isFile() || stats.isSymbolicLink())) return undefined;
  const name = path.basename(file);
  return {
    path: file,
    name,
    stamp: `${stats.size} ${stats.mtimeMs}`,
    writtenAt: stats.mtimeMs,
    touchedAt: stats.ctimeMs,
    isPartial: PARTIAL.test(name),
  };
}

export async function entriesOf(folder: string): Promise<FolderEntry[]> {
  try {
    const names = (await readdir(folder)).filter((name) => !CLUTTER.test(name)).sort();
    const entries = await Promise.all(names.map((name) => entryAt(path.join(folder, name))));
    return entries.filter((entry) => entry !== undefined);
  } catch (error) {
    throw new Refusal("unreadable", `The folder ${folder} cannot be read: ${causeOf(error)}.`);
  }
}

/** The district's own file is only ever read. A link could lead anywhere on the server. */
export async function copyIn(
  installation: Installation,
  { path, name }: FolderEntry,
): Promise<Upload> {
  const handle = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW).catch(
    (error: unknown) => {
      throw new Refusal("unreadable", `${name} cannot be read: ${causeOf(error)}.`);
    },
  );
  try {
    const { size } = await handle.stat();
    const file = {
      name,
      uploaderId: WATCHED_FOLDER.id,
      expectedBytes: size,
      mostBytes: LIMITS.fileBytes,
    };
    return await receiveUpload(installation, file, handle.createReadStream({ autoClose: false }));
  } finally {
    await handle.close();
  }
}
