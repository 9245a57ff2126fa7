import type { Block, Spool } from "./spool";

const ROWS_PER_BLOCK = 1024;
const BEYOND_A_BYTE = /[^\0-\xff]/;

/**
 * Images by row number, as bytes outside the heap. Millions of strings would take half as much
 * memory again, and the garbage collector would visit every one.
 */
export class ImageStore {
  private readonly blocks: Block[] = [];
  private readonly filling: Buffer;
  /** The few that are of another length, have a wide character, or were replaced. */
  private readonly unusual = new Map<number, string>();
  private size = 0;

  constructor(
    private readonly width: number,
    private readonly spool: Spool,
  ) {
    this.filling = Buffer.alloc(width * ROWS_PER_BLOCK);
  }

  add(image: string): void {
    const row = this.size++;
    if (image.length !== this.width || BEYOND_A_BYTE.test(image)) this.unusual.set(row, image);
    else this.filling.write(image, (row % ROWS_PER_BLOCK) * this.width, "latin1");
    if (this.size % ROWS_PER_BLOCK === 0) this.blocks.push(this.spool.put(this.filling));
  }

  get(row: number): string {
    const block = this.blocks[Math.trunc(row / ROWS_PER_BLOCK)] ?? this.filling;
    const start = (row % ROWS_PER_BLOCK) * this.width;
    return this.unusual.get(row) ?? this.spool.text(block, start, this.width);
  }

  set(row: number, image: string): void {
    this.unusual.set(row, image);
  }
}
