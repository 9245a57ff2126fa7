import { appendTo } from "@/lib/engine/rules/related-records";

export const NO_ROW = -1;

/** Unknown to whoever made a file, who could otherwise choose values that all collide. */
const SEED = (Math.random() * 2 ** 32) | 0;
const GOLDEN_RATIO = 0x9e3779b1;

/** Carries a hash on over part of a text. */
export function hashOf(text: string, start = 0, end = text.length, hash = SEED): number {
  for (let at = start; at < end; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), GOLDEN_RATIO);
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * Finds the rows that have a hash, in order. Among millions of values some share a hash by chance,
 * so a caller compares the values themselves.
 */
export class RowIndex {
  /** Open-addressed, and at most two thirds full: the first row with each hash. */
  private readonly slots: Int32Array;
  private readonly following: Int32Array;

  constructor(private readonly hashes: Int32Array) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(hashes.length * 1.5 + 1))).fill(NO_ROW);
    this.following = new Int32Array(hashes.length);
    for (let row = hashes.length - 1; row >= 0; row--) {
      const slot = this.slotOf(hashes[row] ?? 0);
      this.following[row] = this.slots[slot] ?? NO_ROW;
      this.slots[slot] = row;
    }
  }

  first(hash: number): number {
    return this.slots[this.slotOf(hash)] ?? NO_ROW;
  }

  /** The next row with this row's hash. */
  after(row: number): number {
    return this.following[row] ?? NO_ROW;
  }

  /** Each hash's rows together, or only those of the hashes that several rows have. */
  *groups({ shared = false } = {}): Generator<number[]> {
    const seen = new Uint8Array(this.hashes.length);
    for (let first = 0; first < seen.length; first++) {
      if (seen[first] || (shared && this.after(first) === NO_ROW)) continue;
      const rows: number[] = [];
      for (let row = first; row !== NO_ROW; row = this.after(row)) {
        seen[row] = 1;
        rows.push(row);
      }
      yield rows;
    }
  }

  private slotOf(hash: number): number {
    const last = this.slots.length - 1;
    for (let slot = hash & last; ; slot = (slot + 1) & last) {
      const row = this.slots[slot] ?? NO_ROW;
      if (row === NO_ROW || this.hashes[row] === hash) return slot;
    }
  }
}

/** Of items that share a hash, those that truly share a value with another. */
export function alikeAmong<Item>(items: Item[], valueOf: (item: Item) => string): Item[][] {
  const byValue = new Map<string, Item[]>();
  for (const item of items) appendTo(byValue, valueOf(item), item);
  return [...byValue.values()].filter((alike) => alike.length > 1);
}

/** The groups of two or more items with one value. The values are never all held at once. */
export function* groupsAlike<Item>(
  items: readonly Item[],
  valueOf: (item: Item) => string,
): Generator<Item[]> {
  const hashes = new Int32Array(items.length);
  items.forEach((item, position) => (hashes[position] = hashOf(valueOf(item))));
  for (const positions of new RowIndex(hashes).groups({ shared: true })) {
    const sharing = positions.flatMap((position) => items[position] ?? []);
    yield* alikeAmong(sharing, valueOf);
  }
}
