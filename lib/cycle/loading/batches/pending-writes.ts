import { LINKS, type Edition, type Link } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { Column } from "@/lib/load/column";
import { FileLines, type Found } from "@/lib/load/file-lines";
import { hashOf, NO_ROW } from "@/lib/load/row-index";
import type { Workspace } from "@/lib/load/workspace";

/** Above every stored id, so that new records sort last, as they will once they are stored. */
const FIRST_PROVISIONAL_ID = 2 ** 30;
const NO_RECORD = 0;

/** What one line does. Records are named by id, which is provisional for those that a line adds. */
export interface Write {
  /** The record that becomes the line's image. */
  puts?: number;
  /** The rejected record that the line corrects, unless it is the one that is put. */
  dequeues?: number;
  deletes?: number;
}

export interface JudgedLine {
  line: number;
  image: string;
  /** Why it is refused. Empty if it is not. */
  findings: readonly Finding[];
}

/** Finds rows by a value's hash. Unlike `RowIndex`, it can be asked while it grows. */
class GrowingIndex {
  private readonly latest = new Map<number, number>();
  private readonly earlier = new Column();

  constructor(readonly read: (image: string) => string) {}

  add(row: number, image: string): void {
    const value = this.read(image);
    if (value === "") return;
    const hash = hashOf(value);
    this.earlier.set(row, this.latest.get(hash) ?? NO_ROW);
    this.latest.set(hash, row);
  }

  *rowsLike(value: string): Generator<number> {
    const last = this.latest.get(hashOf(value)) ?? NO_ROW;
    for (let row = last; row !== NO_ROW; row = this.earlier.get(row)) yield row;
  }
}

/** The row that adds the record with this id. Undefined for a stored record. */
export function rowThatAdds(id: number): number | undefined {
  return id >= FIRST_PROVISIONAL_ID ? id - FIRST_PROVISIONAL_ID : undefined;
}

/** What one format's batch will write, line by line. The images stay outside the heap. */
export class PendingWrites {
  /** A row for each line, with its image as it would be stored. */
  readonly lines: FileLines;
  private readonly puts = new Column();
  private readonly dequeues = new Column();
  private readonly deletes = new Column();
  /** For each record written to, the row that it now is, or `NO_ROW` if it has gone. */
  private readonly rowOfRecord = new Map<number, number>();
  private readonly indexes = new Map<Link | "key", GrowingIndex>();

  constructor(edition: Edition, workspace: Workspace) {
    this.lines = new FileLines(edition, workspace);
    this.indexes.set("key", new GrowingIndex(this.lines.keyOf));
    for (const link of LINKS) this.indexes.set(link, new GrowingIndex(this.lines.links[link]));
  }

  /** For a record that the next line adds. */
  provisionalId(): number {
    return FIRST_PROVISIONAL_ID + this.lines.size;
  }

  add({ line, image, findings }: JudgedLine, { puts, dequeues, deletes }: Write): void {
    const row = this.lines.add({ line, image });
    this.lines.judge(row, findings.length > 0 ? "rejected" : "accepted", findings);
    this.puts.set(row, puts ?? NO_RECORD);
    this.dequeues.set(row, dequeues ?? NO_RECORD);
    this.deletes.set(row, deletes ?? NO_RECORD);
    for (const gone of [dequeues, deletes]) if (gone) this.rowOfRecord.set(gone, NO_ROW);
    if (!puts) return;
    this.rowOfRecord.set(puts, row);
    for (const index of this.indexes.values()) index.add(row, image);
  }

  writeAt(row: number): Write {
    return {
      puts: this.puts.get(row) || undefined,
      dequeues: this.dequeues.get(row) || undefined,
      deletes: this.deletes.get(row) || undefined,
    };
  }

  /** Whether a stored record is replaced or removed. */
  supersedes(id: number): boolean {
    return this.rowOfRecord.has(id);
  }

  /** The row that a record ends up as, if it is written and not removed. */
  rowOf(id: number): number | undefined {
    const row = this.rowOfRecord.get(id);
    return row === NO_ROW ? undefined : row;
  }

  /** Whether the row puts a record that no later line replaces or removes. */
  isInForce(row: number): boolean {
    return this.rowOfRecord.get(this.puts.get(row)) === row;
  }

  /** The rows in force that have a key or a link's value, accepted or not. */
  rowsWith(by: Link | "key", value: string): number[] {
    const index = this.indexes.get(by);
    if (!index) return [];
    return [...index.rowsLike(value)].filter(
      (row) => this.isInForce(row) && index.read(this.lines.image(row)) === value,
    );
  }

  /** The accepted records that these rows put, or all of them. */
  *accepted(rows: Iterable<number> = this.rowOfRecord.values()): Generator<Found> {
    for (const row of rows)
      if (row !== NO_ROW && this.lines.standing(row) === "accepted")
        yield { at: this.puts.get(row), image: this.lines.image(row) };
  }
}
