import type { Span } from "../edition";
import type { Frame } from "../expression/term";
import { widthOf } from "./record-image";

const encoder = new TextEncoder();
const WORD_BYTES = 4;
const LARGEST_BYTE = 0xff;

/** Up to four positions, read as one number: their start times 32, plus the bits to discard. */
export type Word = number;

export function wordsOf(span: Span): Word[] {
  return Array.from({ length: Math.ceil(widthOf(span) / WORD_BYTES) }, (_, index) => {
    const start = span.start + index * WORD_BYTES;
    return (start << 5) | (8 * Math.max(0, start + WORD_BYTES - span.end));
  });
}

/** A workspace in which a record is read a word at a time, with no string made. */
export class RecordBytes {
  /** The byte after the record, which stands for its transaction. */
  readonly transaction: Span;
  private readonly view: DataView;
  private readonly bytes: Uint8Array;

  constructor(private readonly length: number) {
    // With room to read a whole word at the last position.
    const buffer = new ArrayBuffer(length + WORD_BYTES);
    this.transaction = { start: length, end: length + 1 };
    this.view = new DataView(buffer);
    this.bytes = new Uint8Array(buffer, 0, length);
  }

  /** False if some character does not fit in a byte, or the record is of another length. */
  load({ image, update, stored }: Frame): boolean {
    this.view.setUint8(this.length, (update ? 1 : 0) + (stored ? 2 : 0));
    if (image.length !== this.length) return false;
    const isAscii = encoder.encodeInto(image, this.bytes).read === this.length;
    if (isAscii) return true;
    for (let position = 0; position < this.length; position++) {
      const character = image.charCodeAt(position);
      if (character > LARGEST_BYTE) return false;
      this.bytes[position] = character;
    }
    return true;
  }

  read(word: Word): number {
    return this.view.getInt32(word >> 5) >> (word & 31);
  }
}
