import { chmodSync, existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { log } from "@/lib/support/log";

const OWNER = 0o700;
const OTHERS = 0o077;
const OUR_ENTRIES =
  /^(control\.(version-\d+\.)?sqlite(-wal|-shm)?|server\.lock|destination\.key|surveys|uploads|scratch)$/;

/**
 * SQLite would let everyone read a file that it creates, and gives its logs the file's permissions.
 * An existing file is not opened, since closing it would release this process's locks on it.
 */
export function createPrivately(file: string): void {
  if (!existsSync(file)) writeFileSync(file, "", { flag: "a", mode: 0o600 });
}

/** Closes Editcycle's entries in a data folder to other accounts. The folder may hold more than ours. */
export function keepPrivate(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => OUR_ENTRIES.test(each))) {
    const entry = path.join(folder, name);
    const mode = statSync(entry, { throwIfNoEntry: false })?.mode ?? 0;
    try {
      if (mode & OTHERS) chmodSync(entry, mode & OWNER);
    } catch (error) {
      log("error", "Other accounts can read this", { entry, cause: String(error) });
    }
  }
}
