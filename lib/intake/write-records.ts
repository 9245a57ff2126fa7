import { formatCount } from "@/lib/engine/rules/wording";
import { Refusal } from "@/lib/support/refusal";
import { ENCODING_NAMES } from "./read-options";
import { CODE_PAGES } from "./text/code-pages";

export const OUTPUT_ENCODINGS = ["windows-1252", "utf-8", "ebcdic-037"] as const;
export type OutputEncoding = (typeof OUTPUT_ENCODINGS)[number];
type SingleByte = Exclude<OutputEncoding, "utf-8">;

/** One byte to a position, so MUÑOZ moves nothing whether a reader counts bytes or characters. */
export const DEFAULT_OUTPUT_ENCODING = "windows-1252" satisfies OutputEncoding;

const CHUNK_CHARACTERS = 64 * 1024;
const NO_BYTE = -1;

/** The byte for each UTF-16 unit. */
function bytesOf(encoding: SingleByte): Int16Array {
  const bytes = new Int16Array(0x10000).fill(NO_BYTE);
  [...CODE_PAGES[encoding]].forEach((character, byte) => (bytes[character.charCodeAt(0)] = byte));
  // EBCDIC has this one, but would end the record with it.
  bytes[0x85] = NO_BYTE;
  return bytes;
}

function encodeBytes(text: string, bytes: Int16Array): Uint8Array {
  const encoded = Buffer.allocUnsafe(text.length);
  for (let index = 0; index < text.length; index++)
    encoded[index] = bytes[text.charCodeAt(index)] ?? 0;
  return encoded;
}

/** The index of the first character that has no byte, or -1. */
function firstLacking(image: string, bytes: Int16Array): number {
  if (!/\P{ASCII}/u.test(image)) return -1;
  return image.split("").findIndex((unit) => bytes[unit.charCodeAt(0)] === NO_BYTE);
}

/** The default, unless some record has a character that only UTF-8 can hold. */
export function encodingFor(images: Iterable<string>): OutputEncoding {
  const bytes = bytesOf(DEFAULT_OUTPUT_ENCODING);
  for (const image of images) {
    if (firstLacking(image, bytes) >= 0) return "utf-8";
  }
  return DEFAULT_OUTPUT_ENCODING;
}

/**
 * One record to a line, ended by a line feed, with its trailing blanks. Throws a refusal on
 * reaching a character that the encoding lacks: a name is never changed to fit.
 */
export function* encodeRecords(
  images: Iterable<string>,
  encoding: OutputEncoding = DEFAULT_OUTPUT_ENCODING,
): Iterable<Uint8Array> {
  const bytes = encoding === "utf-8" ? undefined : bytesOf(encoding);
  const encode = (text: string): Uint8Array =>
    bytes ? encodeBytes(text, bytes) : Buffer.from(text);
  let text = "";
  let count = 0;
  for (const image of images) {
    count++;
    const lacking = bytes ? firstLacking(image, bytes) : -1;
    if (lacking >= 0) {
      const [character] = image.slice(lacking);
      throw new Refusal(
        "conflict",
        `Record ${formatCount(count)} has "${character}" at position ${lacking + 1}, which ${ENCODING_NAMES[encoding]} cannot hold. Choose UTF-8, or respell that value.`,
      );
    }
    text += `${image}\n`;
    if (text.length < CHUNK_CHARACTERS) continue;
    yield encode(text);
    text = "";
  }
  if (text !== "") yield encode(text);
}
