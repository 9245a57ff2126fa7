export type Weighted<Item> = readonly (readonly [weight: number, item: Item])[];

/** A repeatable stream of random numbers (mulberry32). Each purpose gets a stream of its own. */
export class Random {
  private state: number;

  constructor(seed: number, purpose: string) {
    this.state = [...`${purpose} ${seed}`].reduce(
      (hash, character) => Math.imul(hash ^ character.charCodeAt(0), 0x01000193),
      0x811c9dc5,
    );
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return chosen(items[this.between(0, items.length - 1)]);
  }

  weighted<Item>(choices: Weighted<Item>): Item {
    let rest = this.fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return chosen(choices.find(([weight]) => (rest -= weight) < 0) ?? choices.at(-1))[1];
  }

  /** Quicker than `shuffled`, for the millions of lines of a file. */
  shuffleInPlace<Item>(items: Item[]): Item[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.between(0, last);
      [items[last], items[other]] = [chosen(items[other]), chosen(items[last])];
    }
    return items;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.fraction() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }
}

function chosen<Item>(item: Item | undefined): Item {
  if (item === undefined) throw new RangeError("There is nothing to choose from.");
  return item;
}
