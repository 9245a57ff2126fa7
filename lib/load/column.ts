const FIRST_CAPACITY = 256;

/** A whole number for each row, 0 until it is set. It grows as needed, outside the heap. */
export class Column {
  private values = new Int32Array(FIRST_CAPACITY);

  get(row: number): number {
    return this.values[row] ?? 0;
  }

  set(row: number, value: number): void {
    if (row >= this.values.length) {
      const grown = new Int32Array(Math.ceil(row * 1.5));
      grown.set(this.values);
      this.values = grown;
    }
    this.values[row] = value;
  }

  /** The first rows, not copied. */
  upTo(size: number): Int32Array {
    if (size > this.values.length) this.set(size, 0);
    return this.values.subarray(0, size);
  }
}
