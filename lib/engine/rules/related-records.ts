import type { Edition, Link, Relation } from "../edition";
import { getElement, joiner, readText } from "../records/record-image";

/** Where rules find other records: in files being loaded, or in a survey's database. */
export interface RecordSource {
  /** The images of a format's accepted records that share a link's value. */
  linked(format: string, link: Link, value: string): readonly string[];
}

export const NO_RECORDS: RecordSource = { linked: () => [] };

const MOST_IMAGES_REMEMBERED = 100_000;

/** A source that remembers its latest answers, since neighbouring records ask the same things. */
export abstract class RememberingSource implements RecordSource {
  private readonly remembered = new Map<string, Record<Link, Map<string, readonly string[]>>>();
  private size = 0;

  linked(format: string, link: Link, value: string): readonly string[] {
    if (this.size > MOST_IMAGES_REMEMBERED) this.forget();
    let byLink = this.remembered.get(format);
    if (!byLink) {
      byLink = { person: new Map(), group: new Map(), school: new Map() };
      this.remembered.set(format, byLink);
    }
    let images = byLink[link].get(value);
    if (!images) {
      images = this.fetch(format, link, value);
      byLink[link].set(value, images);
      this.size += images.length + 1;
    }
    return images;
  }

  /** To be called whenever the records change. */
  forget(): void {
    if (this.size === 0) return;
    this.remembered.clear();
    this.size = 0;
  }

  protected abstract fetch(format: string, link: Link, value: string): readonly string[];
}

/** The source as it would be with one record taken out, or put in, or both. */
export function amended(
  source: RecordSource,
  edition: Edition,
  { without, including }: { without?: string; including?: string },
): RecordSource {
  return {
    linked(format, link, value) {
      const images = source.linked(format, link, value);
      if (format !== edition.format.id) return images;
      const others = images.filter((image) => image !== without);
      const belongs = including !== undefined && linkReaders(edition)[link](including) === value;
      return belongs ? [...others, including] : others;
    },
  };
}

export type LinkReaders = Record<Link, (image: string) => string>;

/** Reads the values by which a record is found. A link that the format lacks reads as "". */
export function linkReaders(edition: Edition): LinkReaders {
  const reader = (link: Link): ((image: string) => string) => {
    const join = joiner(edition, edition.links[link]);
    return (image) => join(image).trimEnd();
  };
  return { person: reader("person"), group: reader("group"), school: reader("school") };
}

/** Our own fields by which a relation finds its records. */
export function fieldsThatFind({ links }: Edition, { by, match, district }: Relation): string[] {
  const ours = [...links[by], ...match.map((pair) => pair.ours)];
  return district && !ours.includes(district) ? [...ours, district] : ours;
}

export type FindRelated = (image: string, source: RecordSource) => readonly string[];

/** Above this, sorting candidates into a map beats comparing each one for every record. */
const FEW_CANDIDATES = 12;

function matchKey(edition: Edition, ids: readonly string[]): (image: string) => string {
  const spans = ids.map((id) => getElement(edition, id));
  return (image) => spans.map((span) => readText(image, span)).join("\n");
}

export function relationFinder(ours: Edition, theirs: Edition, relation: Relation): FindRelated {
  const find = directFinder(ours, theirs, relation);
  const firstHop = relation.via === undefined ? undefined : ours.relations[relation.via];
  if (!firstHop) return find;
  const findOurs = directFinder(ours, ours, firstHop);
  // Two of our records may lead to the same one, which must not count twice.
  return (image, source) => [
    ...new Set(findOurs(image, source).flatMap((each) => find(each, source))),
  ];
}

function directFinder(ours: Edition, theirs: Edition, relation: Relation): FindRelated {
  const linkOf = linkReaders(ours)[relation.by];
  const linked: FindRelated = (image, source) => {
    const value = linkOf(image);
    return value === "" ? [] : source.linked(relation.format, relation.by, value);
  };
  if (relation.match.length === 0) return linked;

  const ourKey = matchKey(
    ours,
    relation.match.map((pair) => pair.ours),
  );
  const theirKey = matchKey(
    theirs,
    relation.match.map((pair) => pair.theirs),
  );
  const pairs = relation.match.map((pair) => ({
    ours: getElement(ours, pair.ours),
    theirs: getElement(theirs, pair.theirs),
  }));
  const matches = (image: string, candidate: string): boolean =>
    pairs.every((pair) => readText(image, pair.ours) === readText(candidate, pair.theirs));
  // A source may append to a list that it has handed out, so an index catches up before use.
  const indexes = new WeakMap<readonly string[], { seen: number; byKey: Map<string, string[]> }>();

  return (image, source) => {
    const candidates = linked(image, source);
    if (candidates.length <= FEW_CANDIDATES)
      return candidates.filter((each) => matches(image, each));

    const index = indexes.get(candidates) ?? { seen: 0, byKey: new Map<string, string[]>() };
    indexes.set(candidates, index);
    for (const candidate of candidates.slice(index.seen)) {
      appendTo(index.byKey, theirKey(candidate), candidate);
    }
    index.seen = candidates.length;
    return index.byKey.get(ourKey(image)) ?? [];
  };
}

export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
