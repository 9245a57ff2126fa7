import {
  createReadStream,
  existsSync,
  fstatSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import path from "node:path";
import { pipeline as joinStreams, type Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import type { ReceiptPart } from "@/lib/domain/submission";
import { kindOf } from "@/lib/intake/file-kind";
import { readHead } from "@/lib/intake/text/byte-chunks";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import { modeOf } from "@/lib/store/installation/mode";
import { retentionOf } from "@/lib/store/installation/retention";
import { forgetUnusedUpload, unlessInUse, uploadPath } from "@/lib/store/installation/uploads";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { writePrivateFile } from "@/lib/support/private-file";
import { Refusal } from "@/lib/support/refusal";
import { withScratchFolder } from "@/lib/support/scratch-folder";

// Old extracts need not be kept: each is nearly the same as the last, and the survey stores what differed.

const EXTRACTS_KEPT = 3;

/** How a receipt needs its file kept, from the weakest claim to the strongest. */
const CLAIMS = ["none", "compressed", "whole"] as const;
type Claim = (typeof CLAIMS)[number];

export function isOriginalKept(installation: Installation, { upload }: ReceiptPart): boolean {
  return existsSync(uploadPath(installation, upload));
}

/** The bytes as they were sent. A file is smaller than its receipt says only if it was compressed. */
export function readOriginal(installation: Installation, part: ReceiptPart): Readable {
  if (!isOriginalKept(installation, part)) {
    throw new Refusal(
      "not-found",
      `${part.name} is no longer kept: only each format's last ${EXTRACTS_KEPT} extracts are. What it changed is in the history of each record.`,
    );
  }
  const file = uploadPath(installation, part.upload);
  const fd = openSync(file, "r");
  const stored = createReadStream(file, { fd });
  // A failure reaches whoever reads the stream, which leaves the callback nothing to do.
  return fstatSync(fd).size < part.bytes
    ? joinStreams(stored, createGunzip(), () => undefined)
    : stored;
}

function* claimsOf(survey: Survey): Generator<[upload: string, claim: Claim]> {
  const isOnHold = retentionOf(survey)?.state === "held";
  const newer = new Map<string, number>();
  const inForce = new Set<string>();
  for (const { type, format, status, parts } of listSubmissions(survey)) {
    let claim: Claim = "whole";
    if (type === "extract" && status !== "held") {
      const count = newer.get(format) ?? 0;
      newer.set(format, count + 1);
      if (status === "loaded" && !inForce.has(format)) inForce.add(format);
      else claim = count < EXTRACTS_KEPT || isOnHold ? "compressed" : "none";
    }
    for (const { upload } of parts) yield [upload, claim];
  }
}

/** The most that any receipt asks of each upload, since an archive can serve several surveys. */
function strongestClaims(installation: Installation): Map<string, Claim> {
  const claims = new Map<string, Claim>();
  for (const id of installation.surveyIds()) {
    for (const [upload, claim] of claimsOf(installation.survey(id)))
      if (CLAIMS.indexOf(claim) >= CLAIMS.indexOf(claims.get(upload) ?? "none"))
        claims.set(upload, claim);
  }
  return claims;
}

/** In place. The intake knows gzip by its content, so the upload can still be submitted again. */
async function compress(installation: Installation, upload: string): Promise<void> {
  const file = uploadPath(installation, upload);
  const isText = (): boolean => kindOf(upload, readHead(file)) === "text";
  if (!isText()) return;
  await withScratchFolder(async (scratch) => {
    const packed = path.join(scratch, upload);
    await pipeline(createReadStream(file), createGzip(), writePrivateFile(packed));
    unlessInUse(installation, upload, () => {
      // Asked again, since another worker may have got there first.
      if (isText() && statSync(packed).size < statSync(file).size) renameSync(packed, file);
    });
  }, installation.scratchFolder);
}

/** Removes the files of old extracts, and compresses all but the newest of the rest. */
export async function thinOriginals(installation: Installation): Promise<void> {
  if (modeOf(installation) !== "district") return;
  const stored = [...strongestClaims(installation)].filter(([upload]) =>
    existsSync(uploadPath(installation, upload)),
  );
  for (const [upload] of stored.filter(([, claim]) => claim === "none")) {
    // The row goes first: a file without one is swept, but a row without its file stops a backup.
    if (forgetUnusedUpload(installation, upload))
      rmSync(uploadPath(installation, upload), { force: true });
  }
  for (const [upload] of stored.filter(([, claim]) => claim === "compressed"))
    await compress(installation, upload).catch((error: unknown) => {
      // After a later extract, another worker may have removed the file meanwhile.
      if (existsSync(uploadPath(installation, upload))) throw error;
    });
}
