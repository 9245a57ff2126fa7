import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { posix } from "node:path";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { counted } from "@/lib/engine/rules/wording";
import { kindOf, refuseForeignPackage } from "./file-kind";
import { formatMegabytes, LIMITS } from "./limits";
import type { Scratch } from "./scratch";
import type { Sheet } from "./sheet/sheet";
import { readHead } from "./text/byte-chunks";
import { asDamage, unreadable } from "./unreadable";
import { withZip, type ZipMember } from "./zip";

/** A zip of gzips is the most that anyone has reason to send. */
const DEEPEST_NESTING = 2;
const WORKBOOK_PART = "xl/workbook.xml";
/** Folders, and what Finder, Explorer and Excel leave beside a person's files. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^/]*$|~\$|thumbs\.db$|desktop\.ini$)/i;

interface Packed {
  name: string;
  path: string;
  /** One sentence for each wrapper that it came out of. */
  notes: string[];
}

/** A file with its wrappers removed: text at `path`, or a workbook's sheets. */
export interface Unpacked extends Packed {
  sheets?: Sheet[];
}

function checkSize(name: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw unreadable(
    `${name} is larger than ${formatMegabytes(LIMITS.fileBytes)}, which is the limit for one file. Check that it holds one survey of one format.`,
  );
}

function checkNesting({ name, notes }: Packed): void {
  if (notes.length < DEEPEST_NESTING) return;
  throw unreadable(`${name} is an archive inside other archives. Send the files in one zip.`);
}

async function* gunzipped({ name, path }: Packed, scratch: Scratch): AsyncGenerator<Buffer> {
  // A failure reaches the loop below, which leaves the callback nothing to do.
  const content = pipeline(createReadStream(path), createGunzip(), () => undefined);
  let bytes = 0;
  try {
    for await (const chunk of content as AsyncIterable<Buffer>) {
      bytes += chunk.length;
      checkSize(`${name}, once expanded,`, bytes);
      scratch.allowExpansion(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw asDamage(error, name, "gzip file");
  }
}

async function unpackGzip(file: Packed, scratch: Scratch): Promise<Unpacked[]> {
  checkNesting(file);
  const path = await scratch.write(gunzipped(file, scratch));
  const notes = [...file.notes, "Expanded from gzip."];
  return unpack({ name: file.name.replace(/\.gz(ip)?$/i, ""), path, notes }, scratch);
}

async function unpackMembers(
  archive: Packed,
  entries: readonly ZipMember[],
  scratch: Scratch,
): Promise<Unpacked[]> {
  checkNesting(archive);
  const members = entries
    .filter(({ path }) => !CLUTTER.test(path))
    .sort((a, b) => a.path.localeCompare(b.path, "en"));
  if (members.length === 0) throw unreadable(`${archive.name} is a zip with no files in it.`);
  if (members.length > LIMITS.archiveMembers) {
    throw unreadable(
      `${archive.name} holds ${counted(members.length, "file")}, and the limit is ${LIMITS.archiveMembers}. Zip only the survey's.`,
    );
  }
  for (const { path, bytes } of members) {
    checkSize(`${path} in ${archive.name}`, bytes);
    scratch.allowExpansion(bytes);
  }
  const notes = [...archive.notes, `Taken from ${archive.name}.`];
  const files: Unpacked[] = [];
  for (const member of members) {
    const path = await scratch.write(member.read());
    files.push(...(await unpack({ name: posix.basename(member.path), path, notes }, scratch)));
  }
  return files;
}

async function unpackZip(file: Packed, scratch: Scratch): Promise<Unpacked[]> {
  return withZip(file.path, file.name, async (members) => {
    const paths = members.map(({ path }) => path);
    refuseForeignPackage(file.name, paths);
    if (!paths.includes(WORKBOOK_PART)) return unpackMembers(file, members, scratch);
    const { readWorkbook } = await import("./sheet/workbook");
    const sheets = await readWorkbook(file.name, members, scratch);
    return [{ ...file, sheets, notes: [...file.notes, "Read as an Excel workbook."] }];
  });
}

export async function unpack(file: Packed, scratch: Scratch): Promise<Unpacked[]> {
  const stats = await stat(file.path);
  if (!stats.isFile()) throw unreadable(`${file.name} is a folder or a pipe. Name a file instead.`);
  checkSize(file.name, stats.size);
  switch (kindOf(file.name, readHead(file.path))) {
    case "zip":
      return unpackZip(file, scratch);
    case "gzip":
      return unpackGzip(file, scratch);
    case "text":
      return [file];
  }
}
