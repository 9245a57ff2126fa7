import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { LINKS, type Link } from "@/lib/engine/edition";
import { hashOf } from "@/lib/load/row-index";
import type { Survey } from "@/lib/store/handles/survey";
import type { Step } from "@/lib/store/records/changes";
import { findCorrection } from "@/lib/store/records/corrections";

type Lookup = Link | "key" | "id";

function hashOfLookup(format: string, by: Lookup, value: string | number): number {
  return hashOf(`${format} ${by} ${value}`);
}

/**
 * What the verdicts on a submission's lines rest on, and so which saves would overturn them. Only
 * hashes are kept: one shared by chance costs no more than judging again.
 */
export class Footprint {
  private readonly lookups = new Set<number>();

  /** `formats` are those that were sent. */
  constructor(
    private readonly rules: SurveyRules,
    private readonly formats: readonly string[],
  ) {}

  note(format: string, by: Lookup, value: string | number): void {
    this.lookups.add(hashOfLookup(format, by, value));
  }

  isCrossedBy(survey: Survey, { record, format, before, after }: Step): boolean {
    // A record that is left in the queue may now be the one that a line corrects.
    if (after && after.status !== "accepted" && this.formats.includes(format)) return true;
    const { keyOf, links } = this.rules.of(format);
    const has = (by: Lookup, value: string | number): boolean =>
      this.lookups.has(hashOfLookup(format, by, value));
    const isFound = (image: string): boolean =>
      has("key", keyOf(image)) || LINKS.some((link) => has(link, links[link](image)));
    const images = [before?.image, after?.image, findCorrection(survey, record)?.sent];
    return has("id", record) || images.some((image) => image && isFound(image));
  }
}
