import { readdirSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

/** Lends a private folder, and removes it with all that was put there. */
export async function withScratchFolder<T>(
  work: (folder: string) => Promise<T>,
  parent = tmpdir(),
): Promise<T> {
  const folder = await mkdtemp(path.join(parent, `editcycle-${process.pid}-`));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Those whose process ended before it could remove them. */
export function abandonedScratchFolders(parent: string): string[] {
  return readdirSync(parent).flatMap((name) => {
    const pid = /^editcycle-(\d+)-/.exec(name)?.[1];
    return pid && isRunning(Number(pid)) ? [] : path.join(parent, name);
  });
}
