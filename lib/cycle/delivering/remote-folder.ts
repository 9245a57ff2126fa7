import path from "node:path";
import type { FileEntryWithStats, Stats } from "ssh2";
import { Declined, type SftpConnection } from "./sftp-connection";

/** What every server takes in one request. */
const BLOCK_BYTES = 32_768;
/** Requests that are under way together, so that a distant server is not waited for at each. */
const BLOCKS_AT_ONCE = 16;

export interface RemoteFile {
  name: string;
  size: number;
  /** In seconds, by the server's clock. */
  modified: number;
}

function* blocksOf(chunks: Iterable<Buffer>): Generator<Buffer> {
  for (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES)
      yield chunk.subarray(at, at + BLOCK_BYTES);
}

/** A folder on the state's server. */
export class RemoteFolder {
  constructor(
    private readonly connection: SftpConnection,
    readonly folder: string,
  ) {}

  /** Its whole path, by which two spellings of one folder are known. Fails unless it is a folder. */
  async locate(): Promise<string> {
    const { connection, folder } = this;
    const doing = `open the folder "${folder}"`;
    const stats = await connection.ask<Stats>(doing, (sftp, done) => sftp.stat(folder, done));
    if (!stats.isDirectory())
      throw new Declined(`"${folder}" at ${connection.account.host} is not a folder.`, false);
    return connection.ask<string>(doing, (sftp, done) => sftp.realpath(folder, done));
  }

  async list(): Promise<RemoteFile[]> {
    const entries = await this.connection.ask<FileEntryWithStats[]>(
      `list the folder "${this.folder}"`,
      (sftp, done) => sftp.readdir(this.folder, done),
    );
    return entries
      .filter(({ filename, attrs }) => !attrs.isDirectory() && !filename.includes("/"))
      .map(({ filename, attrs }) => ({ name: filename, size: attrs.size, modified: attrs.mtime }));
  }

  async find(name: string): Promise<RemoteFile | undefined> {
    try {
      const { size, mtime } = await this.connection.ask<Stats>(`look for ${name}`, (sftp, done) =>
        sftp.lstat(this.pathOf(name), done),
      );
      return { name, size, modified: mtime };
    } catch (error) {
      if (error instanceof Declined && error.isMissing) return undefined;
      throw error;
    }
  }

  async write(
    name: string,
    chunks: Iterable<Buffer>,
    onWritten: (bytes: number) => void,
  ): Promise<void> {
    const doing = `take a file in the folder "${this.folder}"`;
    const handle = await this.connection.ask<Buffer>(doing, (sftp, done) =>
      sftp.open(this.pathOf(name), "w", done),
    );
    let [position, writes] = [0, [] as Promise<unknown>[]];
    for (const block of blocksOf(chunks)) {
      const at = position;
      position += block.length;
      writes.push(
        this.connection.ask(doing, (sftp, done) =>
          sftp.write(handle, block, 0, block.length, at, done),
        ),
      );
      if (writes.length < BLOCKS_AT_ONCE) continue;
      await Promise.all(writes);
      writes = [];
      onWritten(position);
    }
    await Promise.all(writes);
    await this.connection.ask(doing, (sftp, done) => sftp.close(handle, done));
  }

  /** No more than the size that was listed, and less if the file has shrunk since. */
  async read({ name, size }: RemoteFile, take: (bytes: Buffer) => Promise<unknown>): Promise<void> {
    const doing = `hand over ${name}`;
    const handle = await this.connection.ask<Buffer>(doing, (sftp, done) =>
      sftp.open(this.pathOf(name), "r", done),
    );
    for (let at = 0; at < size;) {
      const reads: Promise<Buffer>[] = [];
      for (; at < size && reads.length < BLOCKS_AT_ONCE; at += BLOCK_BYTES)
        reads.push(this.readBlock(doing, handle, at, Math.min(BLOCK_BYTES, size - at)));
      await take(Buffer.concat(await Promise.all(reads)));
    }
    await this.connection.ask(doing, (sftp, done) => sftp.close(handle, done));
  }

  /** The protocol's own rename, which fails rather than replace a file. */
  async rename(from: string, to: string): Promise<void> {
    await this.connection.ask(`give the file its name, ${to}`, (sftp, done) =>
      sftp.rename(this.pathOf(from), this.pathOf(to), done),
    );
  }

  async remove(name: string): Promise<void> {
    await this.connection.ask(`remove ${name}`, (sftp, done) =>
      sftp.unlink(this.pathOf(name), done),
    );
  }

  /** A server may give less than was asked for. */
  private async readBlock(
    doing: string,
    handle: Buffer,
    at: number,
    size: number,
  ): Promise<Buffer> {
    const block = Buffer.alloc(size);
    let filled = 0;
    while (filled < size) {
      const count = await this.connection.ask<number>(doing, (sftp, done) =>
        sftp.read(handle, block, filled, size - filled, at + filled, done),
      );
      if (count === 0) break;
      filled += count;
    }
    return block.subarray(0, filled);
  }

  private pathOf(name: string): string {
    return path.posix.join(this.folder, name);
  }
}
