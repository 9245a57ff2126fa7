import { copyFileSync, existsSync, linkSync, readdirSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { crc32 } from "node:zlib";
import { drizzle } from "drizzle-orm/better-sqlite3";
import yauzl, { type Entry, type ZipFile as ZipReader } from "yauzl";
import { ZipFile } from "yazl";
import { uploads } from "@/db/control/schema";
import { writePrivateFile } from "@/lib/support/private-file";
import { found, Refusal } from "@/lib/support/refusal";
import { withScratchFolder } from "@/lib/support/scratch-folder";
import { Installation } from "../handles/installation";
import { CONTROL_FILE, withSnapshot, type Snapshot } from "../handles/snapshot";
import { uploadPath } from "./uploads";

const MEMBER = /^(control\.sqlite|surveys\/[\dA-E-]+\/survey\.sqlite|uploads\/[\da-f-]+)$/;

/** Gives each upload a second name, since it may be swept, compressed or removed during the backup. */
function pinUploads(
  scratch: string,
  installation: Installation,
  snapshot: Snapshot,
): Map<string, string> {
  const control = drizzle({ client: found(snapshot.get(CONTROL_FILE), "control database") });
  const members = new Map<string, string>();
  // One that is not yet submitted may be wanted by a job that is waiting.
  for (const { id, kept } of control
    .select({ id: uploads.id, kept: uploads.kept })
    .from(uploads)
    .all()) {
    const [file, pinned] = [uploadPath(installation, id), path.join(scratch, id)];
    if (!kept && !existsSync(file)) continue;
    try {
      linkSync(file, pinned);
    } catch {
      // Not every file system has hard links.
      copyFileSync(file, pinned);
    }
    members.set(`uploads/${id}`, pinned);
  }
  return members;
}

/** Copies a snapshot into a folder, and gives each file's place by its name in the zip. */
async function copyInto(
  scratch: string,
  installation: Installation,
  snapshot: Snapshot,
): Promise<Map<string, string>> {
  const pinned = pinUploads(scratch, installation, snapshot);
  const members = new Map<string, string>();
  for (const [member, reader] of snapshot) {
    const copy = path.join(scratch, `${members.size}.sqlite`);
    await reader.backup(copy);
    members.set(member, copy);
  }
  return new Map([...members, ...pinned]);
}

/** Writes the whole installation to one zip, as it stood at one instant, while it is in use. */
export async function backUp(installation: Installation, file: string): Promise<void> {
  await withScratchFolder(async (scratch) => {
    const members = await withSnapshot(installation, (snapshot) =>
      copyInto(scratch, installation, snapshot),
    );
    const partial = `${file}.partial`;
    const zip = new ZipFile();
    const failed = new Promise<never>((_, reject) => zip.once("error", reject));
    for (const [member, source] of members) zip.addFile(source, member);
    zip.end();
    try {
      await Promise.race([failed, pipeline(zip.outputStream, writePrivateFile(partial))]);
      await rename(partial, file);
    } finally {
      await rm(partial, { force: true });
    }
  }, installation.scratchFolder);
}

/** The zip reader does not compare checksums, and a backup may have lain on a bad disk for years. */
async function* checkedBytes(zip: ZipReader, entry: Entry, file: string): AsyncGenerator<Buffer> {
  let checksum: number | undefined = 0;
  try {
    const bytes = await zip.openReadStreamPromise(entry);
    for await (const chunk of bytes as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch {
    checksum = undefined;
  }
  if (checksum !== entry.crc32)
    throw new Refusal("unreadable", `${file} is damaged at ${entry.fileName}. Use another backup.`);
}

export async function restore(file: string, folder: string): Promise<void> {
  if (existsSync(folder) && readdirSync(folder).length > 0) {
    throw new Refusal(
      "conflict",
      `${folder} is not empty. A backup is restored into an empty folder.`,
    );
  }
  const notABackup = new Refusal("unreadable", `${file} is not an Editcycle backup.`);
  const zip = await yauzl
    .openPromise(file, { autoClose: false })
    .catch(() => Promise.reject(notABackup));
  try {
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    if (
      !entries.some(({ fileName }) => fileName === CONTROL_FILE) ||
      !entries.every(({ fileName }) => MEMBER.test(fileName))
    )
      throw notABackup;
    for (const entry of entries) {
      const target = path.join(folder, entry.fileName);
      await mkdir(path.dirname(target), { recursive: true, mode: 0o700 });
      await pipeline(checkedBytes(zip, entry, file), writePrivateFile(target));
    }
    new Installation(folder).close();
  } catch (error) {
    for (const name of existsSync(folder) ? readdirSync(folder) : [])
      await rm(path.join(folder, name), { recursive: true });
    throw error;
  } finally {
    zip.close();
  }
}
