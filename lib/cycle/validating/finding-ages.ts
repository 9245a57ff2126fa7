import type { clearedFindings } from "@/db/survey/history-schema";
import type { changes } from "@/db/survey/schema";
import { INSERT, UPDATE } from "@/lib/store/handles/bulk-sql";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredRecord } from "@/lib/store/records/records";
import { latestNight } from "@/lib/store/submissions/nights";

export type AgedChange = Pick<typeof changes.$inferSelect, "id" | "method">;

type Owner = Pick<StoredRecord, "id" | "format" | "school">;
type Cleared = typeof clearedFindings.$inferSelect;
type Age = Pick<Cleared, "raised" | "returned">;
type Identity = Pick<Cleared, "record" | "format" | "school" | "rule">;
type Withdrawn = Identity & Age & Pick<Cleared, "kind"> & { excused: number };

/** Only the last is needed to know that a finding is back. The others serve repeated rollbacks. */
export const CLEARINGS_KEPT = 3;

const OF_OWNER = "record = @record and (record <> 0 or (+format = @format and +school = @school))";
const STORED = `
  select record, format, school, rule, kind, excused, raised, returned from findings where ${OF_OWNER}`;
const CLEARINGS = `
  select * from cleared_findings
  where ${OF_OWNER} and rule = @rule order by id desc`;
const ADD = `
  ${INSERT} cleared_findings (record, format, school, rule, kind, raised, returned, cleared, ending, reopened)
  values (@record, @format, @school, @rule, @kind, @raised, @returned, ?, ?, 0)`;
const SET_REOPENED = `${UPDATE} cleared_findings set reopened = ? where id = ?`;
const DROP = "delete from cleared_findings where id = ?";

/** A finding is known by its record and rule or, if it is an aggregate, by its school and rule. */
function keyOf({ record, format, school, rule }: Identity): string {
  return record === 0 ? `${format} ${school} ${rule}` : `${record} ${rule}`;
}

/**
 * Gives findings their ages through one change. Rewriting a record withdraws its findings and enters
 * them again, so a finding counts as cleared only if it has not come back by the time of `write`.
 */
export class FindingAges {
  private readonly withdrawn = new Map<string, Withdrawn>();
  /** Those that went without trace. A change can be settled twice, and may yet want their ages. */
  private readonly forgotten = new Map<string, Age>();
  private readonly takesBack: boolean;
  private night: readonly number[] | undefined;

  constructor(
    private readonly survey: Survey,
    private readonly change: AgedChange,
  ) {
    this.takesBack = change.method === "undo" || change.method === "rollback";
  }

  /** To be called before the findings of a record, or of a school, are deleted. */
  withdraw({ id: record, format, school }: Owner): void {
    for (const finding of this.survey.statement<Withdrawn>(STORED).all({ record, format, school }))
      this.withdrawn.set(keyOf(finding), finding);
  }

  /** The age of a finding that is about to be stored. */
  enter({ id: record, format, school }: Owner, rule: string): Age {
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
        const [last] = this.clearingsOf(finding);
        if (last) survey.statement(SET_REOPENED).run(0, last.id);
        this.forgotten.set(key, finding);
      } else {
        survey.statement(ADD).run(change.id, this.endingOf(finding), finding);
        this.forgotten.delete(key);
      }
    }
    this.withdrawn.clear();
  }

  private raise(identity: Identity, forgotten: Age | undefined): Age {
    const { survey, change } = this;
    const fresh = { raised: change.id, returned: null };
    const [last, ...earlier] = this.clearingsOf(identity);
    if (!last) return forgotten ?? fresh;
    if (last.cleared === change.id || (this.takesBack && !forgotten)) {
      survey.statement(DROP).run(last.id);
      return last;
    }
    survey.statement(SET_REOPENED).run(1, last.id);
    for (const { id } of earlier.slice(CLEARINGS_KEPT - 1)) survey.statement(DROP).run(id);
    if (forgotten) return forgotten;
    if (last.ending === "unchecked" || this.isTonight(last.cleared)) return last;
    const wasNeverSeen = last.ending === "passing" && last.returned === null;
    return wasNeverSeen ? fresh : { raised: last.raised, returned: change.id };
  }

  /** The latest first. */
  private clearingsOf(identity: Identity): Cleared[] {
    return this.survey.statement<Cleared>(CLEARINGS).all(identity);
  }

  private endingOf({ record, kind, excused, raised, returned }: Withdrawn): Cleared["ending"] {
    const isRefused = "select 1 from records where id = ? and status <> 'accepted'";
    const needsAcceptance = kind === "validation" || kind === "exception";
    if (needsAcceptance && this.survey.statement(isRefused).get(record)) return "unchecked";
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
