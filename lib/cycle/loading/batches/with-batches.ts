import type { Link } from "@/lib/engine/edition";
import { RememberingSource } from "@/lib/engine/rules/related-records";
import { RECORD_STATUSES } from "@/lib/engine/totals";
import type { Found } from "@/lib/load/file-lines";
import type { SurveyRecords } from "@/lib/load/survey-records";
import type { Survey } from "@/lib/store/handles/survey";
import { linkedRecords, StoredSource } from "@/lib/store/records/records";
import type { PendingWrites } from "./pending-writes";

/** A survey as it would be once these writes were made. `forget` is to be called after each. */
export class WithBatches extends RememberingSource implements SurveyRecords {
  private readonly stored: StoredSource;
  private readonly pending = new Map<string, PendingWrites>();

  constructor(private readonly survey: Survey) {
    super();
    this.stored = new StoredSource(survey);
  }

  include(writes: PendingWrites): void {
    this.pending.set(writes.lines.edition.format.id, writes);
  }

  /** In order of id, as stored records are, since a message may name the first. */
  find(format: string, link: Link, value: string): readonly Found[] {
    const stored = this.stored.find(format, link, value);
    const writes = this.pending.get(format);
    if (!writes) return stored;
    const staying = stored.filter(({ at }) => !writes.supersedes(at));
    const written = writes.accepted(writes.rowsWith(link, value));
    return [...staying, ...written].sort((a, b) => a.at - b.at);
  }

  *all(format: string): Generator<Found> {
    const writes = this.pending.get(format);
    for (const found of this.stored.all(format)) if (!writes?.supersedes(found.at)) yield found;
    if (writes) yield* writes.accepted();
  }

  schools(format: string): Iterable<string> {
    const written = this.pending.get(format)?.lines.schools ?? [];
    return new Set([...this.stored.schools(format), ...written]);
  }

  homeSchool(format: string, person: string): string {
    const writes = this.pending.get(format);
    if (!writes || person === "") return this.stored.homeSchool(format, person);
    const { lines } = writes;
    const stored = linkedRecords(this.survey, format, "person", person);
    const theirs = [
      ...stored.filter(({ id }) => !writes.supersedes(id)),
      ...writes
        .rowsWith("person", person)
        .map((row) => ({ status: lines.standing(row), school: lines.school(row) })),
    ];
    const best = RECORD_STATUSES.find((each) => theirs.some(({ status }) => status === each));
    const schools = theirs.filter(({ status }) => status === best).map(({ school }) => school);
    return schools.sort()[0] ?? this.stored.homeSchool(format, person);
  }

  protected override fetch(format: string, link: Link, value: string): readonly string[] {
    if (!this.pending.has(format)) return this.stored.linked(format, link, value);
    return this.find(format, link, value).map(({ image }) => image);
  }
}
