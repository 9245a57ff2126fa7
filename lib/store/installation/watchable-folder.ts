import { realpathSync } from "node:fs";
import { opendir, realpath } from "node:fs/promises";
import path from "node:path";
import { Refusal } from "@/lib/support/refusal";
import type { Installation } from "../handles/installation";

const CAUSES: Record<string, string> = {
  ENOENT: "it is not there",
  ENOTDIR: "it is not a folder",
  EACCES: "the account that runs Editcycle may not read it",
  EPERM: "the account that runs Editcycle may not read it",
  ELOOP: "it is a link, and links are not followed",
};

/** Why the file system would not open something, as a clause. */
export function causeOf(error: unknown): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "an error";
  return CAUSES[code] ?? `the system answered with ${code}`;
}

function isWithin(inner: string, outer: string): boolean {
  const way = path.relative(outer, inner);
  return way.split(path.sep)[0] !== ".." && !path.isAbsolute(way);
}

/** Refuses a folder that cannot be read, or that by any link overlaps the data folder. */
export async function requireWatchable(installation: Installation, folder: string): Promise<void> {
  if (!path.isAbsolute(folder))
    throw new Refusal("invalid", `${folder} is not a whole path. Write one such as /srv/extracts.`);
  let real: string;
  try {
    real = await realpath(folder);
    await (await opendir(real)).close();
  } catch (error) {
    throw new Refusal("invalid", `The folder ${folder} cannot be read: ${causeOf(error)}.`);
  }
  const data = realpathSync(installation.folder);
  if (isWithin(real, data) || isWithin(data, real)) {
    throw new Refusal(
      "invalid",
      `${folder} overlaps Editcycle's own data folder. Choose a folder that holds only extracts.`,
    );
  }
}
