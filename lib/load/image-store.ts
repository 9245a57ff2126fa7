import { PackedBlock, WORD_BYTES } from "./packed-block";
import type { Spool } from "./spool";

const ROWS_PER_BLOCK = 256;
const BEYOND_A_BYTE = /[^\0-\xff]/;

/**
 * Images by row number, as bytes outside the heap. Millions of strings would take several times
 * the memory, and the garbage collector would visit every one.
 */
export class ImageStore {
  private readonly blocks: PackedBlock[] = [];
  private readonly stride: number;
  private readonly filling: Buffer;
  /** The few that are of another length, have a wide character, or were replaced. */
  private readonly unusual = new Map<number, string>();
  private size = 0;

  constructor(
    private readonly width: number,
    private readonly spool: Spool,
  ) {
    this.stride = Math.ceil(width / WORD_BYTES) * WORD_BYTES;
    this.filling = Buffer.alloc(this.stride * ROWS_PER_BLOCK);
  }

  add(image: string): void {
    const { filling, stride } = this;
    const row = this.size++;
    if (image.length !== this.width || BEYOND_A_BYTE.test(image)) this.unusual.set(row, image);
    else filling.write(image, (row % ROWS_PER_BLOCK) * stride, "latin1");
    if (this.size % ROWS_PER_BLOCK === 0)
      this.blocks.push(new PackedBlock(filling, stride, this.spool));
  }

  get(row: number): string {
    const unusual = this.unusual.get(row);
    if (unusual !== undefined) return unusual;
    const index = row % ROWS_PER_BLOCK;
    const block = this.blocks[Math.trunc(row / ROWS_PER_BLOCK)];
    if (block) return block.text(index, this.width);
    const start = index * this.stride;
    return this.filling.toString("latin1", start, start + this.width);
  }

  set(row: number, image: string): void {
    this.unusual.set(row, image);
  }
}
