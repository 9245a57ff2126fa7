import {
  BEYOND_THE_RECORD,
  TRANSACTION,
  type Frame,
  type Input,
  type Value,
} from "../expression/term";
import type { FindRelated, RecordSource } from "../rules/related-records";

/** The circumstances of a record that the transaction rule looks at. */
export interface Transaction {
  update: boolean;
  stored: boolean;
}

/** A record being judged. Each relation is looked up once, however many rules read it. */
export class RecordFrame implements Frame {
  trail: Set<Input> | undefined;
  readonly locals: Value[] = [];
  private found: Map<string, readonly string[]> | undefined;

  constructor(
    readonly image: string,
    private readonly transaction: Transaction,
    private readonly finders: ReadonlyMap<string, FindRelated>,
    private readonly source: RecordSource,
  ) {}

  get update(): boolean {
    this.trail?.add(TRANSACTION);
    return this.transaction.update;
  }

  get stored(): boolean {
    this.trail?.add(TRANSACTION);
    return this.transaction.stored;
  }

  related(name: string): readonly string[] {
    this.trail?.add(BEYOND_THE_RECORD);
    this.found ??= new Map();
    let records = this.found.get(name);
    if (!records) {
      records = this.finders.get(name)?.(this.image, this.source) ?? [];
      this.found.set(name, records);
    }
    return records;
  }
}
