import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const BYTES_IN_MEMORY = 300 * 2 ** 20;

/** Bytes that were put away: themselves, or their position in the spool's file. */
export type Block = Buffer | number;

/** Holds a load's blocks of records: in memory up to a budget, and the rest in a scratch file. */
export class Spool {
  private file: number | undefined;
  private fileBytes = 0;
  private buffer = Buffer.alloc(0);

  constructor(
    private readonly folder = tmpdir(),
    private budget = BYTES_IN_MEMORY,
  ) {}

  put(bytes: Buffer): Block {
    if (bytes.length <= this.budget) {
      this.budget -= bytes.length;
      return bytes;
    }
    writeFileSync((this.file ??= this.openFile()), bytes);
    this.fileBytes += bytes.length;
    return this.fileBytes - bytes.length;
  }

  /** From the file. The bytes are good only until the next call. */
  read(position: number, length: number): Buffer {
    if (this.file === undefined) throw new Error("The spool has been closed.");
    if (this.buffer.length < length) this.buffer = Buffer.alloc(length);
    readSync(this.file, this.buffer, 0, length, position);
    return this.buffer;
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  /** The file loses its name at once, so that not even a crash leaves records behind. */
  private openFile(): number {
    const folder = mkdtempSync(path.join(this.folder, "editcycle-"));
    const file = openSync(path.join(folder, "spool"), "a+", 0o600);
    rmSync(folder, { recursive: true });
    return file;
  }
}
