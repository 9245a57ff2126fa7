import { LINKS, type Link, type Relation } from "@/lib/engine/edition";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import type { LinkReaders } from "@/lib/engine/rules/related-records";
import type { Found } from "./file-lines";
import type { SurveyRecords } from "./survey-records";

export type LinkValues = Record<Link, string | null>;

/** What a change has touched in one format. */
class Touched {
  whole = false;
  count = 0;
  readonly links: Record<Link, Set<string>> = {
    person: new Set(),
    group: new Set(),
    school: new Set(),
  };
}

/**
 * Which records a change can bear on. It follows the relations that the packs declare from the
 * person, group and school of each record touched. Validating those equals validating everything.
 */
export class Reach {
  private readonly touched = new Map<string, Touched>();
  private readonly revisited = new Set<string>();

  /** To be called with a record both as it was and as it is. */
  touch(format: string, values: LinkValues): void {
    const touched = this.in(format);
    if (touched.whole) return;
    touched.count++;
    for (const link of LINKS) if (values[link]) touched.links[link].add(values[link]);
  }

  touchImage(format: string, { person, group, school }: LinkReaders, image: string): void {
    this.touch(format, { person: person(image), group: group(image), school: school(image) });
  }

  /** Any record of the format may have changed. */
  touchWhole(format: string): void {
    this.in(format).whole = true;
  }

  /** None of the format's records has changed, but its rules may now answer differently. */
  revisitWhole(format: string): void {
    this.revisited.add(format);
  }

  isWhole(format: string): boolean {
    return this.in(format).whole;
  }

  valuesOf(format: string, link: Link): ReadonlySet<string> {
    return this.in(format).links[link];
  }

  /** Whether every record of a format must be validated again. */
  coversAll(rules: FormatRules): boolean {
    const read = [rules, ...rules.relationsOf("validation", "exception")];
    return this.revisited.has(rules.format) || read.some(({ format }) => this.isWhole(format));
  }

  /** The records whose relations may have gained or lost a record, or hold one that changed. */
  *related(rules: FormatRules, records: SurveyRecords): Generator<Found> {
    const wanted: Record<Link, Set<string>> = new Touched().links;
    for (const relation of rules.relationsOf("validation", "exception")) {
      const { link, values } = this.reachedThrough(rules, relation, records);
      for (const value of values) wanted[link].add(value);
    }
    for (const link of LINKS)
      for (const value of wanted[link]) yield* records.find(rules.format, link, value);
  }

  /** The schools whose aggregates may have changed. Undefined if none of the format's can have. */
  schools(rules: FormatRules): "all" | string[] | undefined {
    const read = [rules, ...rules.relationsOf("aggregate")].map(({ format }) => this.in(format));
    if (this.revisited.has(rules.format) || read.some(({ whole }) => whole)) return "all";
    if (!rules.hasAggregates || read.every(({ count }) => count === 0)) return undefined;
    return read.flatMap(({ links }) => [...links.school]);
  }

  private reachedThrough(
    { format, edition, links }: FormatRules,
    relation: Relation,
    records: SurveyRecords,
  ): { link: Link; values: Iterable<string> } {
    const values = this.valuesOf(relation.format, relation.by);
    const firstHop = relation.via === undefined ? undefined : edition.relations[relation.via];
    if (!firstHop) return { link: relation.by, values };
    const between = [...values].flatMap((value) => records.find(format, relation.by, value));
    const reached = between.map(({ image }) => links[firstHop.by](image));
    return { link: firstHop.by, values: reached.filter((value) => value !== "") };
  }

  private in(format: string): Touched {
    let touched = this.touched.get(format);
    if (!touched) this.touched.set(format, (touched = new Touched()));
    return touched;
  }
}
