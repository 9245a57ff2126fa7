import { personName, tellingKey } from "@/lib/engine/records/record-identity";
import { joiner, leafIds } from "@/lib/engine/records/record-image";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { appendTo } from "@/lib/engine/rules/related-records";
import { resembles } from "@/lib/load/likeness";
import { recordsWithKind } from "@/lib/store/findings/findings";
import type { Survey } from "@/lib/store/handles/survey";
import { findingsOf, findRecord, type StoredRecord } from "@/lib/store/records/records";

type Waiting = Pick<StoredRecord, "id" | "person">;

interface Matcher {
  read: (image: string) => string;
  waiting: Map<string, Waiting[]>;
}

/**
 * Finds the rejected or duplicate record that a batch's record is the correction of: the one with
 * its key or, since the key may have been the mistake, one that differs only where it was in error.
 */
export class RejectedQueue {
  private readonly matchers = new Map<string, Matcher>();
  private readonly taken = new Set<number>();

  constructor(
    private readonly survey: Survey,
    private readonly rules: FormatRules,
  ) {
    const queued = (kind: string): StoredRecord[] => recordsWithKind(survey, rules.format, kind);
    const key = leafIds(rules.edition, rules.edition.key);

    for (const record of queued("reject")) {
      this.expect(record, key);
      const inError = findingsOf(survey, record.id).flatMap(({ fields }) => fields);
      if (key.some((id) => inError.includes(id))) this.expect(record, this.allBut(inError));
    }
    // A duplicate comes back as a change to the record that was kept, or with its key put right.
    const mayDiffer = ["transaction", ...tellingKey(rules.edition)].map((id) => this.allBut([id]));
    for (const record of queued("duplicate")) {
      for (const same of mayDiffer) this.expect(record, same);
    }
  }

  take(image: string): StoredRecord | undefined {
    // Without a name, like values prove nothing: a whole staff may have the very same benefit.
    const isNamed = personName(this.rules.edition, image) !== undefined;
    const person = this.rules.links.person(image);
    for (const { read, waiting } of this.matchers.values()) {
      const match = waiting
        .get(read(image))
        ?.find((each) => !this.taken.has(each.id) && (isNamed || resembles(each.person, person)));
      if (!match) continue;
      this.taken.add(match.id);
      return findRecord(this.survey, match.id);
    }
    return undefined;
  }

  private allBut(ids: readonly string[]): string[] {
    return this.rules.edition.fields.map(({ id }) => id).filter((id) => !ids.includes(id));
  }

  /** Notes that the record's correction will agree with it in these fields. */
  private expect({ id, person, image }: StoredRecord, same: readonly string[]): void {
    const matcher = this.matchers.get(same.join()) ?? {
      read: joiner(this.rules.edition, same),
      waiting: new Map<string, Waiting[]>(),
    };
    this.matchers.set(same.join(), matcher);
    appendTo(matcher.waiting, matcher.read(image), { id, person });
  }
}
