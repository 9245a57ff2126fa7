import type { Link } from "@/lib/engine/edition";
import { RememberingSource, type RecordSource } from "@/lib/engine/rules/related-records";
import { RECORD_STATUSES } from "@/lib/engine/totals";
import type { FileLines, Found } from "./file-lines";

/** A survey's accepted records, wherever they are kept. */
export interface SurveyRecords extends RecordSource {
  find(format: string, link: Link, value: string): readonly Found[];
  all(format: string): Iterable<Found>;
  /** Those at which the format may have records. */
  schools(format: string): Iterable<string>;
  /** A person's school by their record in a format: an accepted one, else any, else their last. */
  homeSchool(format: string, person: string): string;
}

export const NO_SURVEY: SurveyRecords = {
  linked: () => [],
  find: () => [],
  all: () => [],
  schools: () => [],
  homeSchool: () => "",
};

/** A survey as it would be with these files in the place of their formats' stored records. */
export class WithFiles extends RememberingSource implements SurveyRecords {
  private readonly files: ReadonlyMap<string, FileLines>;
  private readonly lastAsked = new Map<string, { person: string; images: readonly string[] }>();
  private readonly formerSchools = new Map<string, string>();

  constructor(
    private readonly stored: SurveyRecords,
    files: readonly FileLines[],
  ) {
    super();
    this.files = new Map(files.map((lines) => [lines.edition.format.id, lines]));
  }

  /** Records are validated person by person, so remembering earlier people only crowds out classes. */
  override linked(format: string, link: Link, value: string): readonly string[] {
    if (link !== "person" || !this.files.has(format)) return super.linked(format, link, value);
    const last = this.lastAsked.get(format);
    if (last?.person === value) return last.images;
    const images = this.fetch(format, link, value);
    this.lastAsked.set(format, { person: value, images });
    return images;
  }

  find(format: string, link: Link, value: string): readonly Found[] {
    const lines = this.files.get(format);
    if (!lines) return this.stored.find(format, link, value);
    return lines.linked(link, value).filter(({ at }) => lines.standing(at) === "accepted");
  }

  /** A person's records come together, in any order of lines, so that their relations are read once. */
  *all(format: string): Generator<Found> {
    const lines = this.files.get(format);
    if (!lines) {
      yield* this.stored.all(format);
      return;
    }
    for (const at of lines.rowsBy("person"))
      if (lines.standing(at) === "accepted") yield { at, image: lines.image(at) };
  }

  schools(format: string): Iterable<string> {
    return this.files.get(format)?.schools ?? this.stored.schools(format);
  }

  homeSchool(format: string, person: string): string {
    const lines = this.files.get(format);
    if (!lines) return this.stored.homeSchool(format, person);
    const theirs = person === "" ? [] : lines.linked("person", person);
    for (const status of RECORD_STATUSES) {
      const schools = theirs
        .filter(({ at }) => lines.standing(at) === status)
        .map(({ at }) => lines.school(at));
      if (schools.length > 0) return schools.sort()[0] ?? "";
    }
    return this.formerSchool(format, person);
  }

  /** Of someone whom the file lacks. It is asked once, so it can be had while indexes are down. */
  private formerSchool(format: string, person: string): string {
    const key = `${format} ${person}`;
    const school = this.formerSchools.get(key) ?? this.stored.homeSchool(format, person);
    this.formerSchools.set(key, school);
    return school;
  }

  protected override fetch(format: string, link: Link, value: string): readonly string[] {
    if (!this.files.has(format)) return this.stored.linked(format, link, value);
    return this.find(format, link, value).map(({ image }) => image);
  }
}
