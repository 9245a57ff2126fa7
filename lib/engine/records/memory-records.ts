import type { Edition, Link } from "../edition";
import {
  appendTo,
  linkReaders,
  type LinkReaders,
  type RecordSource,
} from "../rules/related-records";

interface FormatRecords {
  images: string[];
  links: LinkReaders;
  /** Built when first asked for, since most formats are found in one way only. */
  indexes: Map<Link, Map<string, string[]>>;
}

/** Accepted records held in memory. */
export class MemoryRecords implements RecordSource {
  private readonly formats = new Map<string, FormatRecords>();

  add(edition: Edition, image: string): void {
    let records = this.formats.get(edition.format.id);
    if (!records) {
      records = { images: [], links: linkReaders(edition), indexes: new Map() };
      this.formats.set(edition.format.id, records);
    }
    records.images.push(image);
    for (const [link, index] of records.indexes) appendTo(index, records.links[link](image), image);
  }

  linked(format: string, link: Link, value: string): readonly string[] {
    return this.index(format, link).get(value) ?? [];
  }

  /** The schools at which a format has records. */
  schools(format: string): string[] {
    return [...this.index(format, "school").keys()].filter((school) => school !== "");
  }

  private index(format: string, link: Link): ReadonlyMap<string, string[]> {
    const records = this.formats.get(format);
    if (!records) return new Map();
    let index = records.indexes.get(link);
    if (!index) {
      index = new Map();
      for (const image of records.images) appendTo(index, records.links[link](image), image);
      records.indexes.set(link, index);
    }
    return index;
  }
}
