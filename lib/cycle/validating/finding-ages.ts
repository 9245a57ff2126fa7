import {
  addClearing,
  agedFindingsOf,
  clearingsOf,
  dropClearing,
  setReopened,
  type AgedFinding,
  type ClearedFinding,
  type FindingIdentity,
  type FindingOwner,
  type StoredAge,
} from "@/lib/store/findings/cleared-findings";
import type { Survey } from "@/lib/store/handles/survey";
import type { Change } from "@/lib/store/records/changes";
import { isRefused } from "@/lib/store/records/records";
import { latestNight } from "@/lib/store/submissions/nights";

export type AgedChange = Pick<Change, "id" | "method">;

/** Only the last is needed to know that a finding is back. The others serve repeated rollbacks. */
export const CLEARINGS_KEPT = 3;

/** A finding is known by its record and rule or, if it is an aggregate, by its school and rule. */
function keyOf({ record, format, school, rule }: FindingIdentity): string {
  return record === 0 ? `${format} ${school} ${rule}` : `${record} ${rule}`;
}

/**
 * Gives findings their ages through one change. Rewriting a record withdraws its findings and enters
 * them again, so a finding counts as cleared only if it has not come back by the time of `write`.
 */
export class FindingAges {
  private readonly withdrawn = new Map<string, AgedFinding>();
  /** The ages of findings removed with no clearing noted, in case this change raises them again. */
  private readonly forgotten = new Map<string, StoredAge>();
  private readonly takesBack: boolean;
  private night: readonly number[] | undefined;

  constructor(
    private readonly survey: Survey,
    private readonly change: AgedChange,
  ) {
    this.takesBack = change.method === "undo" || change.method === "rollback";
  }

  /** To be called before the findings of a record, or of a school, are deleted. */
  withdraw(owner: FindingOwner): void {
    for (const finding of agedFindingsOf(this.survey, owner))
      this.withdrawn.set(keyOf(finding), finding);
  }

  /** The age of a finding that is about to be stored. */
  enter({ id: record, format, school }: FindingOwner, rule: string): StoredAge {
    const identity = { record, format, school, rule };
    const key = keyOf(identity);
    const withdrawn = this.withdrawn.get(key);
    if (!withdrawn) return this.raise(identity, this.forgotten.get(key));
    this.withdrawn.delete(key);
    return withdrawn;
  }

  /** Notes as cleared whatever has been withdrawn and not entered again. */
  write(): void {
    const { survey, change } = this;
    for (const [key, finding] of this.withdrawn) {
      if (this.takesBack || (finding.returned ?? finding.raised) === change.id) {
        // It is as if the finding had never come, so its last clearing stands again.
        const [last] = clearingsOf(survey, finding);
        if (last) setReopened(survey, last.id, false);
        this.forgotten.set(key, finding);
      } else {
        addClearing(survey, finding, change.id, this.endingOf(finding));
        this.forgotten.delete(key);
      }
    }
    this.withdrawn.clear();
  }

  private raise(identity: FindingIdentity, forgotten: StoredAge | undefined): StoredAge {
    const { survey, change } = this;
    const fresh = { raised: change.id, returned: null };
    const [last, ...earlier] = clearingsOf(survey, identity);
    if (!last) return forgotten ?? fresh;
    if (last.cleared === change.id || (this.takesBack && !forgotten)) {
      dropClearing(survey, last.id);
      return last;
    }
    setReopened(survey, last.id, true);
    for (const { id } of earlier.slice(CLEARINGS_KEPT - 1)) dropClearing(survey, id);
    if (forgotten) return forgotten;
    if (last.ending === "unchecked" || this.isTonight(last.cleared)) return last;
    const wasNeverSeen = last.ending === "passing" && last.returned === null;
    return wasNeverSeen ? fresh : { raised: last.raised, returned: change.id };
  }

  private endingOf({
    record,
    kind,
    excused,
    raised,
    returned,
  }: AgedFinding): ClearedFinding["ending"] {
    const needsAcceptance = kind === "validation" || kind === "exception";
    if (needsAcceptance && isRefused(this.survey, record)) return "unchecked";
    if (this.isTonight(returned ?? raised)) return "passing";
    return excused ? "excused" : "fixed";
  }

  /** Whether this change is an extract, and the other is one of the same night. */
  private isTonight(other: number | null): boolean {
    if (this.change.method !== "extract" || other === null) return false;
    this.night ??= latestNight(this.survey, this.change.id)?.changes ?? [];
    return this.night.includes(this.change.id) && this.night.includes(other);
  }
}
