import { isAscii, isUtf8 } from "node:buffer";
import { counted } from "@/lib/engine/rules/wording";
import { refuseForeignText } from "../file-kind";
import { ENCODING_NAMES, type InputEncoding } from "../read-options";
import { unreadable } from "../unreadable";
import { readChunks, readHead } from "./byte-chunks";
import { decodeBytes } from "./code-pages";
import {
  byteOrderMark,
  countHighBytes,
  encodingOfHead,
  encodingOfHighBytes,
  HIGH_BYTES,
} from "./detect-encoding";

/** Text in any encoding, seen as UTF-8 so that all that follows knows only one. */
export interface TextFile {
  name: string;
  /** The first 64 KB or so. */
  head: string;
  /** Some character took several bytes as written, so bytes and positions can disagree. */
  isMultibyte: boolean;
  notes: string[];
  chunks(): Iterable<Buffer>;
}

/** Files joined from two systems hold both encodings, and each stretch has only one reading. */
function mendUtf8(chunk: Buffer): Buffer {
  const mended = chunk.toString("latin1").replace(HIGH_BYTES, (stretch) => {
    const bytes = Buffer.from(stretch, "latin1");
    return isUtf8(bytes) ? bytes.toString() : decodeBytes(bytes, "windows-1252");
  });
  return Buffer.from(mended);
}

function* fromUtf16(chunks: Iterable<Buffer>, encoding: string, name: string): Generator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  if (decoder.decode() === "") return;
  throw unreadable(`${name} ends in the middle of a UTF-16 character. Send the whole file again.`);
}

function* toUtf8(
  chunks: Iterable<Buffer>,
  encoding: InputEncoding,
  name: string,
): Generator<Buffer> {
  if (encoding === "utf-16le" || encoding === "utf-16be") {
    yield* fromUtf16(chunks, encoding, name);
    return;
  }
  for (const chunk of chunks) {
    if (encoding === "utf-8") yield isUtf8(chunk) ? chunk : mendUtf8(chunk);
    // A mainframe ends lines with its own control code, NEL.
    else if (encoding === "ebcdic-037")
      yield Buffer.from(decodeBytes(chunk, encoding).replaceAll("\x85", "\n"));
    else yield isAscii(chunk) ? chunk : Buffer.from(decodeBytes(chunk, encoding));
  }
}

/** A byte-order mark outranks `stated`, which may be meant for another member of the same zip. */
export function openText(path: string, name: string, stated?: InputEncoding): TextFile {
  const firstBytes = readHead(path);
  const mark = byteOrderMark(firstBytes);
  const start = mark?.bytes.length ?? 0;
  const known = mark?.encoding ?? stated ?? encodingOfHead(firstBytes);
  const readAs = (encoding: InputEncoding): Iterable<Buffer> =>
    toUtf8(readChunks(path, start), encoding, name);
  const headAs = (encoding: InputEncoding): string => {
    const [head] = readAs(encoding);
    return head?.toString() ?? "";
  };
  refuseForeignText(name, headAs(known ?? "windows-1252"));

  if (known && known !== "utf-8") {
    const notes = [`Read as ${ENCODING_NAMES[known]}.`];
    return { name, head: headAs(known), isMultibyte: false, notes, chunks: () => readAs(known) };
  }
  const found = countHighBytes(path, start);
  const encoding = known ?? encodingOfHighBytes(name, found);
  const strays = found.windows + found.strange;
  const notes = mark || found.utf8 + strays > 0 ? [`Read as ${ENCODING_NAMES[encoding]}.`] : [];
  if (encoding === "utf-8" && strays > 0) {
    notes.push(
      `In ${counted(strays, "place")} the text is not UTF-8, and was read as Windows-1252.`,
    );
  }
  const isMultibyte = encoding === "utf-8" && found.utf8 > 0;
  return { name, head: headAs(encoding), isMultibyte, notes, chunks: () => readAs(encoding) };
}
