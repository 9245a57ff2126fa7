import type { Edition, Link } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { getElement, joiner } from "@/lib/engine/records/record-image";
import type { Misfit, SentRecord } from "@/lib/engine/rules/initial-edit";
import { linkReaders, type LinkReaders } from "@/lib/engine/rules/related-records";
import { RECORD_STATUSES } from "@/lib/engine/totals";
import { Column } from "./column";
import { NO_FINDINGS } from "./finding-pool";
import { ImageStore } from "./image-store";
import { alikeAmong, hashOf, NO_ROW, RowIndex } from "./row-index";
import type { Workspace } from "./workspace";

/** A line is `discarded` when a person has deleted its record, and that is being kept. */
const STANDINGS = ["unjudged", ...RECORD_STATUSES, "discarded"] as const;
export type Standing = (typeof STANDINGS)[number];

/** In place of a line number, for a record that the file does not have. */
export const NO_LINE = 0;

/** A record, by its row in a file or its id in a survey. */
export interface Found {
  at: number;
  image: string;
}

/** Finds rows by one value of theirs. It is built when first asked, and again after a change. */
class Finder {
  private readonly hashes = new Column();
  private size = 0;
  private built: RowIndex | undefined;

  constructor(readonly hashOf: (image: string) => number) {}

  note(row: number, image: string): void {
    const hash = this.hashOf(image);
    if (row < this.size && hash === this.hashes.get(row)) return;
    this.hashes.set(row, hash);
    this.size = Math.max(this.size, row + 1);
    this.built = undefined;
  }

  get index(): RowIndex {
    return (this.built ??= new RowIndex(this.hashes.upTo(this.size)));
  }
}

function keyHasher(edition: Edition): (image: string) => number {
  const spans = edition.key.map((id) => getElement(edition, id));
  return (image) => {
    let hash: number | undefined;
    for (const { start, end } of spans) hash = hashOf(image, start, end, hash);
    return hash ?? 0;
  };
}

/** The lines of one format, by row, with what the stages of a load have found out about each. */
export class FileLines {
  readonly keyOf: (image: string) => string;
  readonly links: LinkReaders;
  /** Each value that the school field has had. */
  readonly schools: string[] = [];
  size = 0;

  private readonly schoolNumbers = new Map<string, number>();
  private readonly schoolOfRow = new Column();
  private readonly images: ImageStore;
  private readonly lines = new Column();
  private readonly records = new Column();
  private readonly standings = new Column();
  private readonly misfits = new Map<number, Misfit>();
  private readonly found = new Column();
  private readonly byKey: Finder;
  private readonly byLink = new Map<Link, Finder>();

  /** `links` are those that will be asked for. Noting them now spares reading every row again. */
  constructor(
    readonly edition: Edition,
    readonly workspace: Workspace,
    links: readonly Link[] = [],
  ) {
    this.images = new ImageStore(edition.length, workspace.spool);
    this.keyOf = joiner(edition, edition.key);
    this.links = linkReaders(edition);
    this.byKey = new Finder(keyHasher(edition));
    for (const link of links) this.finderBy(link);
  }

  /** Gives the new row. */
  add({ line, image, misfit }: SentRecord, record = 0): number {
    const row = this.size++;
    this.images.add(image);
    this.lines.set(row, line);
    if (record) this.records.set(row, record);
    if (misfit) this.misfits.set(row, misfit);
    this.note(row, image);
    return row;
  }

  /** Puts a corrected record in the place of the line that was sent. */
  replace(row: number, image: string, misfit?: Misfit): void {
    this.images.set(row, image);
    if (misfit) this.misfits.set(row, misfit);
    else this.misfits.delete(row);
    this.note(row, image);
  }

  image(row: number): string {
    return this.images.get(row);
  }

  line(row: number): number {
    return this.lines.get(row);
  }

  /** As the row's own field has it. */
  school(row: number): string {
    return this.schools[this.schoolOfRow.get(row)] ?? "";
  }

  misfit(row: number): Misfit | undefined {
    return this.misfits.get(row);
  }

  sent(row: number): SentRecord {
    return { line: this.line(row), image: this.image(row), misfit: this.misfit(row) };
  }

  /** The id of the row's record, or 0 while it has none. */
  record(row: number): number {
    return this.records.get(row);
  }

  setRecord(row: number, id: number): void {
    this.records.set(row, id);
  }

  standing(row: number): Standing {
    return STANDINGS[this.standings.get(row)] ?? "unjudged";
  }

  findings(row: number): readonly Finding[] {
    return this.workspace.findings.list(this.found.get(row));
  }

  judge(row: number, standing: Standing, findings = NO_FINDINGS): void {
    this.standings.set(row, STANDINGS.indexOf(standing));
    this.found.set(row, this.workspace.findings.numberOf(findings));
  }

  /** The rows that pass a test, in order. */
  rowsWhere(passes: (row: number) => boolean): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.size; row++) if (passes(row)) rows.push(row);
    return rows;
  }

  /** The row that is this very image, if no other row can have its key. */
  onlyRowWith(image: string): number | undefined {
    const { index, hashOf } = this.byKey;
    const row = index.first(hashOf(image));
    const isAlone = row !== NO_ROW && index.after(row) === NO_ROW;
    return isAlone && this.image(row) === image ? row : undefined;
  }

  /** The rows that share a key, key by key. A misfit's key is not known. */
  *collisions(): Generator<number[]> {
    for (const rows of this.byKey.index.groups({ shared: true })) {
      const keyed = rows.filter((row) => !this.misfits.has(row));
      yield* alikeAmong(keyed, (row) => this.keyOf(this.image(row)));
    }
  }

  /** The rows with a link's value, of any standing. */
  linked(link: Link, value: string): Found[] {
    const { index } = this.finderBy(link);
    const read = this.links[link];
    const found: Found[] = [];
    for (let at = index.first(hashOf(value)); at !== NO_ROW; at = index.after(at)) {
      const image = this.image(at);
      if (read(image) === value) found.push({ at, image });
    }
    return found;
  }

  /** Every row, with those that share a link's value together. */
  *rowsBy(link: Link): Generator<number> {
    for (const rows of this.finderBy(link).index.groups()) yield* rows;
  }

  private note(row: number, image: string): void {
    const school = this.links.school(image);
    let number = this.schoolNumbers.get(school);
    if (number === undefined)
      this.schoolNumbers.set(school, (number = this.schools.push(school) - 1));
    this.schoolOfRow.set(row, number);
    this.byKey.note(row, image);
    for (const finder of this.byLink.values()) finder.note(row, image);
  }

  private finderBy(link: Link): Finder {
    let finder = this.byLink.get(link);
    if (finder) return finder;
    const read = this.links[link];
    finder = new Finder((image) => hashOf(read(image)));
    for (let row = 0; row < this.size; row++) finder.note(row, this.image(row));
    this.byLink.set(link, finder);
    return finder;
  }
}
