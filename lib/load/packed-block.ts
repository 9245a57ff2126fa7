import type { Block, Spool } from "./spool";

export const WORD_BYTES = 4;

/** The positions at which some row differs from the first. Rows are compared a word at a time. */
function varyingPositions(rows: Buffer, stride: number): Uint16Array {
  const words = new Int32Array(rows.buffer, rows.byteOffset, rows.length / WORD_BYTES);
  const differing = new Int32Array(stride / WORD_BYTES);
  for (let word = 0; word < differing.length; word++) {
    const first = words[word] ?? 0;
    let bits = 0;
    for (let at = word; at < words.length; at += differing.length) bits |= (words[at] ?? 0) ^ first;
    differing[word] = bits;
  }
  const bytes = new Uint8Array(differing.buffer);
  return Uint16Array.from(bytes.keys()).filter((position) => bytes[position] !== 0);
}

/**
 * Rows of one width, with what they all share kept once. Fillers, the district and the year are
 * two thirds of a survey's bytes, so this is what lets the largest district's stay in memory.
 */
export class PackedBlock {
  /** The row last read. Reading another rewrites only the positions that vary. */
  private readonly row: Buffer;
  private readonly varying: Uint16Array;
  private readonly block: Block;

  /** A row starts every `stride` bytes, which is a whole number of words. */
  constructor(
    rows: Buffer,
    stride: number,
    private readonly spool: Spool,
  ) {
    const varying = (this.varying = varyingPositions(rows, stride));
    const packed = Buffer.alloc((rows.length / stride) * varying.length);
    let at = 0;
    for (let start = 0; start < rows.length; start += stride)
      for (let each = 0; each < varying.length; each++)
        packed[at++] = rows[start + (varying[each] ?? 0)] ?? 0;
    this.row = Buffer.alloc(stride, rows);
    this.block = spool.put(packed);
  }

  text(index: number, width: number): string {
    const { row, varying, block } = this;
    const start = index * varying.length;
    const isSpilled = typeof block === "number";
    const bytes = isSpilled ? this.spool.read(block + start, varying.length) : block;
    const from = isSpilled ? 0 : start;
    for (let each = 0; each < varying.length; each++)
      row[varying[each] ?? 0] = bytes[from + each] ?? 0;
    return row.toString("latin1", 0, width);
  }
}
