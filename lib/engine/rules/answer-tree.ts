import type { RecordBytes, Word } from "../records/record-bytes";

/** The rule has not met these values. */
export const UNKNOWN = 0;
export const KEPT = -1;
export const BROKEN = -2;
/** The rule goes on to look beyond the record. */
export const MUST_RUN = -3;
export type Answer = typeof UNKNOWN | typeof KEPT | typeof BROKEN | typeof MUST_RUN;

/** Bounds the memory of a rule that reads a name or the like, where every value is new. */
const MOST_EDGES = 10_000;

/**
 * What one rule has answered so far, as a decision tree over the values that it read. Walking it
 * is the innermost loop of an edit, so it is packed into one open-addressed hash table.
 */
export class AnswerTree {
  /**
   * Four numbers to an edge: the node that it leaves, the value that takes it, the node or answer
   * that it reaches, and the word which that node reads. Nodes are numbered from 1.
   */
  private edges = new Int32Array(4 * 16);
  private edgeCount = 0;
  private root: number = UNKNOWN;
  private rootWord: Word = 0;

  get isFull(): boolean {
    return this.edgeCount >= MOST_EDGES;
  }

  answerFor(record: RecordBytes): Answer {
    const { edges } = this;
    let node = this.root;
    let word = this.rootWord;
    while (node > 0) {
      const edge = placeOf(edges, node, record.read(word));
      node = edges[edge + 2] ?? UNKNOWN;
      word = edges[edge + 3] ?? 0;
    }
    return node as Answer;
  }

  /** The same values always lead a rule to read the same word next, so no two paths disagree. */
  add(record: RecordBytes, words: readonly Word[], answer: Answer): void {
    this.root = words.length > 0 ? 1 : answer;
    this.rootWord = words[0] ?? 0;
    let node = this.root;
    for (const [depth, word] of words.entries()) {
      const value = record.read(word);
      const nextWord = words[depth + 1];
      node =
        this.edges[placeOf(this.edges, node, value) + 2] ||
        this.addEdge(node, value, nextWord === undefined ? answer : this.edgeCount + 2, nextWord);
    }
  }

  private addEdge(from: number, value: number, to: number, word: Word = 0): number {
    this.edges.set([from, value, to, word], placeOf(this.edges, from, value));
    const isThirdFull = ++this.edgeCount * 4 * 3 > this.edges.length;
    if (isThirdFull) this.edges = doubled(this.edges);
    return to;
  }
}

/** Where an edge is, or else the empty place in which it belongs. */
function placeOf(edges: Int32Array, from: number, value: number): number {
  const last = edges.length - 4;
  // Fibonacci hashing: the top bits of a product with the golden ratio.
  const hash = Math.imul(value + Math.imul(from, 1_000_003), 0x9e3779b1) >>> Math.clz32(last);
  for (let edge = hash & last; ; edge = (edge + 4) & last) {
    const found = edges[edge];
    if (found === 0 || (found === from && edges[edge + 1] === value)) return edge;
  }
}

function doubled(edges: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(edges.length * 2);
  for (let edge = 0; edge < edges.length; edge += 4) {
    const from = edges[edge];
    if (from)
      larger.set(edges.subarray(edge, edge + 4), placeOf(larger, from, edges[edge + 1] ?? 0));
  }
  return larger;
}
