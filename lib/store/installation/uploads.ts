import { createHash, randomUUID } from "node:crypto";
import { readdirSync, rmSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { and, eq, inArray, like, lt } from "drizzle-orm";
import { jobs, uploads } from "@/db/control/schema";
import { formatCount } from "@/lib/engine/rules/wording";
import { writePrivateFile } from "@/lib/support/private-file";
import { isRefusal, Refusal } from "@/lib/support/refusal";
import { inControlTransaction } from "../handles/control-database";
import type { Installation } from "../handles/installation";

export type Upload = typeof uploads.$inferSelect;

export interface IncomingFile {
  name: string;
  uploaderId: string;
  /** As the sender announced it, so that a broken transfer is noticed. */
  expectedBytes?: number;
  mostBytes: number;
}

const A_DAY = 24 * 60 * 60 * 1000;

export function uploadPath(installation: Installation, id: string): string {
  return path.join(installation.uploadsFolder, id);
}

/** Streams a file to disk. Unless it arrives whole, nothing is left behind. */
export async function receiveUpload(
  installation: Installation,
  { name, uploaderId, expectedBytes, mostBytes }: IncomingFile,
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<Upload> {
  const tooLarge = new Refusal(
    "too-large",
    `${name} is over the limit of ${formatCount(mostBytes / 2 ** 20)} MB for one file.`,
  );
  const incomplete = new Refusal(
    "invalid",
    `Upload incomplete: the transfer of ${name} broke off. Nothing was changed. Send it again.`,
  );
  if (expectedBytes !== undefined && expectedBytes > mostBytes) throw tooLarge;

  const id = randomUUID();
  const hash = createHash("sha256");
  let bytes = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of body) {
        bytes += chunk.length;
        if (bytes > mostBytes) throw tooLarge;
        hash.update(chunk);
        yield chunk;
      }
    } catch (error) {
      throw isRefusal(error) ? error : incomplete;
    }
    if (expectedBytes !== undefined && bytes !== expectedBytes) throw incomplete;
  }

  const file = uploadPath(installation, id);
  try {
    await pipeline(measured(), writePrivateFile(file));
  } catch (error) {
    await rm(file, { force: true });
    throw error;
  }
  const upload = {
    id,
    name,
    bytes,
    uploaderId,
    sha256: hash.digest("hex"),
    uploadedAt: installation.timestamp(),
  };
  return installation.control.insert(uploads).values(upload).returning().get();
}

export function getUpload({ control }: Installation, id: string, uploaderId?: string): Upload {
  const upload = control.select().from(uploads).where(eq(uploads.id, id)).get();
  if (!upload || (uploaderId !== undefined && upload.uploaderId !== uploaderId)) {
    throw new Refusal("not-found", "That upload is no longer here. Send the file again.");
  }
  return upload;
}

export function keepUploads({ control }: Installation, ids: string[]): void {
  control.update(uploads).set({ kept: true }).where(inArray(uploads.id, ids)).run();
}

/** Removes what was never submitted, and whatever a crash left half written. */
export function sweepUploads(installation: Installation): void {
  const { control, uploadsFolder, scratchFolder } = installation;
  const cutoff = new Date(installation.now().getTime() - A_DAY);
  control
    .delete(uploads)
    .where(and(eq(uploads.kept, false), lt(uploads.uploadedAt, cutoff.toISOString())))
    .run();
  const known = new Set(
    control
      .select({ id: uploads.id })
      .from(uploads)
      .all()
      .map(({ id }) => id),
  );
  for (const folder of [uploadsFolder, scratchFolder]) {
    for (const name of readdirSync(folder).filter((each) => !known.has(each))) {
      const file = path.join(folder, name);
      const modified = statSync(file, { throwIfNoEntry: false })?.mtime;
      if (modified && modified < cutoff) rmSync(file, { recursive: true, force: true });
    }
  }
}

/** Under the queue's lock, so that no job can come to read the file between the check and the work. */
export function unlessInUse(installation: Installation, upload: string, work: () => void): boolean {
  const { control } = installation;
  const wantsIt = and(inArray(jobs.status, ["queued", "running"]), like(jobs.task, `%${upload}%`));
  return inControlTransaction(installation, () => {
    const isFree = !control.select({ id: jobs.id }).from(jobs).where(wantsIt).get();
    if (isFree) work();
    return isFree;
  });
}

/** False if a job still wants it. Its file is left to the caller. */
export function forgetUnusedUpload(installation: Installation, id: string): boolean {
  return unlessInUse(installation, id, () =>
    installation.control.delete(uploads).where(eq(uploads.id, id)).run(),
  );
}
