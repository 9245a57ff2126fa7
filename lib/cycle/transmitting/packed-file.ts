import { createHash } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { CODE_PAGES } from "@/lib/intake/text/code-pages";
import { encodeRecords } from "@/lib/intake/write-records";
import type { Survey } from "@/lib/store/handles/survey";
import { piecesOf, type Run, type StateFile } from "@/lib/store/state/state-files";

const QUICKEST = { level: 1 };
/** Where Windows-1252 is not Latin-1. */
const WINDOWS_ONLY = /[\x80-\x9f]/g;

/** A file of records as a survey keeps it, in a tenth of its size. */
export interface PackedFile extends Pick<StateFile, "bytes" | "sha256" | "encoding"> {
  pieces: Buffer[];
}

export function packFile(images: Iterable<string>, encoding: StateFile["encoding"]): PackedFile {
  const hash = createHash("sha256");
  const pieces: Buffer[] = [];
  let bytes = 0;
  for (const chunk of encodeRecords(images, encoding)) {
    hash.update(chunk);
    bytes += chunk.length;
    // Copied, since zlib's result keeps its whole working buffer alive.
    pieces.push(Buffer.from(deflateRawSync(chunk, QUICKEST)));
  }
  return { pieces, bytes, encoding, sha256: hash.digest("hex") };
}

/** A sent file, byte for byte. */
export function* bytesOfFile(survey: Survey, { id }: StateFile): Generator<Buffer> {
  for (const piece of piecesOf(survey, id)) yield inflateRawSync(piece);
}

export function* imagesIn(
  pieces: Iterable<Buffer>,
  encoding: StateFile["encoding"],
): Generator<string> {
  const fromWindows = (character: string): string =>
    CODE_PAGES["windows-1252"].charAt(character.charCodeAt(0));
  for (const piece of pieces) {
    const bytes = inflateRawSync(piece);
    const text =
      encoding === "utf-8"
        ? bytes.toString()
        : bytes.toString("latin1").replace(WINDOWS_ONLY, fromWindows);
    yield* text.split("\n").slice(0, -1);
  }
}

export function imagesOfFile(survey: Survey, { id, encoding }: StateFile): Iterable<string> {
  return imagesIn(piecesOf(survey, id), encoding);
}

export function runsOf(ids: readonly number[]): Run[] {
  const runs: Run[] = [];
  for (const id of Int32Array.from(ids).sort()) {
    const run = runs.at(-1);
    if (run?.last === id - 1) run.last = id;
    else runs.push({ first: id, last: id });
  }
  return runs;
}
