import type { Edition } from "@/lib/engine/edition";
import {
  findField,
  getElement,
  joiner,
  readText,
  writeRaw,
} from "@/lib/engine/records/record-image";
import { appendTo } from "@/lib/engine/rules/related-records";
import type { Entry } from "../mistakes";
import type { Values } from "../raw-values";
import type { SourceFile } from "../staff-survey";

/** An entry as the source system holds it. A mistake that is not standing is fixed, or not yet made. */
export interface Holding extends Entry {
  mistake?: "unmade" | "standing" | "fixed";
}

function linesOf({ sound, spoiled, mistake }: Holding): readonly string[] {
  return mistake === "standing" ? (spoiled ?? sound) : sound;
}

/** One format in the source system. Each change gives the number of lines that it made differ. */
export class Ledger {
  readonly format: string;
  readonly name: string;
  /** Never shortened, so that one can be drawn at random. One that is gone has no lines. */
  readonly holdings: Holding[] = [];
  private readonly byPerson = new Map<string, Holding[]>();
  private readonly keyOf: (line: string) => string;

  constructor(
    readonly edition: Edition,
    { format, name, entries }: SourceFile,
  ) {
    this.format = format;
    this.name = name;
    this.keyOf = joiner(edition, edition.key);
    for (const { sound, spoiled } of entries)
      this.file({ sound, spoiled, mistake: spoiled && "standing" });
  }

  lines(): string[] {
    return this.holdings.flatMap(linesOf);
  }

  /** The holdings that carry this Florida Education Identifier. */
  of(fleid: string): Holding[] {
    return this.byPerson.get(fleid)?.filter(({ sound }) => sound.length > 0) ?? [];
  }

  read(line: string, field: string): string {
    return readText(line, getElement(this.edition, field));
  }

  /** The line with those of the values for which this format has a field. */
  rewritten(line: string, values: Values): string {
    return Object.entries(values).reduce((image, [id, value]) => {
      const field = findField(this.edition, id);
      return field ? writeRaw(image, field, value) : image;
    }, line);
  }

  add(sound: readonly string[]): number {
    this.file({ sound });
    return sound.length;
  }

  /** Other lines take the place of these, and any mistake in them goes too. */
  replace(holding: Holding, sound: readonly string[]): number {
    return this.amend(holding, { sound, spoiled: undefined, mistake: undefined });
  }

  /** Sets fields on every line, and leaves any mistake in another field as it is. */
  set(holding: Holding, values: Values): number {
    const rewrite = (line: string): string => this.rewritten(line, values);
    const { sound, spoiled } = holding;
    return this.amend(holding, { sound: sound.map(rewrite), spoiled: spoiled?.map(rewrite) });
  }

  amend(holding: Holding, changes: Partial<Holding>): number {
    const before = linesOf(holding);
    const after = linesOf(Object.assign(holding, changes));
    const differing = [
      ...before.filter((line) => !after.includes(line)),
      ...after.filter((line) => !before.includes(line)),
    ];
    // A line that is sent once more or once less is in both lists.
    const recounted = Math.abs(after.length - before.length);
    return Math.max(new Set(differing.map(this.keyOf)).size, recounted);
  }

  private file(holding: Holding): void {
    this.holdings.push(holding);
    const [line] = holding.sound;
    if (line && findField(this.edition, "fleid"))
      appendTo(this.byPerson, this.read(line, "fleid"), holding);
  }
}

export function ledgerOf(ledgers: readonly Ledger[], format: string): Ledger {
  const ledger = ledgers.find((each) => each.format === format);
  if (!ledger) throw new RangeError(`The source system has no ${format} file.`);
  return ledger;
}
