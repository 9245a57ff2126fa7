import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { formatCount } from "@/lib/engine/rules/wording";
import { asDamage, unreadable } from "./unreadable";

/** Well above the limit on members, since folders and a workbook's parts are entries too. */
const MOST_ENTRIES = 10_000;

export interface ZipMember {
  path: string;
  /** Once expanded. Reading fails if the content proves longer. */
  bytes: number;
  read(): AsyncIterable<Buffer>;
}

async function* contentOf(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw unreadable(`${name} has a password. Zip it again without one.`);
  if (!entry.canDecodeFileData()) {
    throw unreadable(
      `${name} uses a kind of compression that cannot be read. Zip it again with the Deflate method, or send the files themselves.`,
    );
  }
  // yauzl leaves the checksum to its caller.
  let checksum = 0;
  for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) throw new Error(`${entry.fileName} fails its checksum.`);
}

/** The members can be read until `read` settles. */
export async function withZip<Result>(
  path: string,
  name: string,
  read: (members: ZipMember[]) => Promise<Result>,
): Promise<Result> {
  const { default: yauzl } = await import("yauzl");
  let opened: ZipFile | undefined;
  try {
    const zip = await yauzl.openPromise(path, { autoClose: false });
    opened = zip;
    if (zip.entryCount > MOST_ENTRIES) {
      throw unreadable(
        `${name} holds ${formatCount(zip.entryCount)} files. Zip only the survey's.`,
      );
    }
    const members: ZipMember[] = [];
    for await (const entry of zip.eachEntry()) {
      const { fileName, uncompressedSize } = entry;
      members.push({
        path: fileName,
        bytes: uncompressedSize,
        read: () => contentOf(zip, entry, name),
      });
    }
    return await read(members);
  } catch (error) {
    throw asDamage(error, name, "zip or workbook");
  } finally {
    opened?.close();
  }
}
