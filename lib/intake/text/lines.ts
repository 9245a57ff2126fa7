import { formatCount } from "@/lib/engine/rules/wording";
import { LIMITS } from "../limits";
import { unreadable } from "../unreadable";

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

export interface Line {
  number: number;
  text: string;
  isAscii: boolean;
}

/**
 * Splits UTF-8 at LF, CR or both. Each line is decoded by itself: a slice of a decoded chunk would
 * keep the whole chunk alive for as long as a caller kept any part of the line.
 */
export function* readLines(
  chunks: Iterable<Buffer>,
  name: string,
  longest: number = LIMITS.lineBytes,
): Generator<Line> {
  let number = 0;
  const checkLength = (bytes: number): void => {
    if (bytes <= longest) return;
    throw unreadable(
      `Line ${formatCount(number + 1)} of ${name} is longer than ${formatCount(longest)} bytes, which is the limit. Put each record on a line of its own.`,
    );
  };
  const lineOf = (bytes: Buffer, start: number, end: number): Line => {
    checkLength(end - start);
    const text = bytes.toString("utf8", start, end);
    return { number: ++number, text, isAscii: text.length === end - start };
  };

  let rest: Buffer = Buffer.alloc(0);
  let endedInReturn = false;
  for (const chunk of chunks) {
    if (chunk.length === 0) continue;
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let start = endedInReturn && bytes[0] === LINE_FEED ? 1 : 0;
    let nextFeed = bytes.indexOf(LINE_FEED, start);
    let nextReturn = bytes.indexOf(CARRIAGE_RETURN, start);
    while (nextFeed >= 0 || nextReturn >= 0) {
      const isReturn = nextReturn >= 0 && (nextFeed < 0 || nextReturn < nextFeed);
      const end = isReturn ? nextReturn : nextFeed;
      yield lineOf(bytes, start, end);
      start = isReturn && nextFeed === end + 1 ? end + 2 : end + 1;
      if (nextFeed >= 0 && nextFeed < start) nextFeed = bytes.indexOf(LINE_FEED, start);
      if (isReturn) nextReturn = bytes.indexOf(CARRIAGE_RETURN, start);
    }
    endedInReturn = bytes.at(-1) === CARRIAGE_RETURN;
    rest = bytes.subarray(start);
    checkLength(rest.length);
  }
  if (rest.length > 0) yield lineOf(rest, 0, rest.length);
}
