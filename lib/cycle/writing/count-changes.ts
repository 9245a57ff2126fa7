import { emptyCounts, type Counts, type OpenFinding } from "@/lib/domain/counts";
import type { FindingKind } from "@/lib/engine/edition";
import {
  addToFindingCounts,
  addToRecordCounts,
  type FindingCount,
} from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredRecord } from "@/lib/store/records/records";
import { easternClock } from "@/lib/support/eastern-time";

type Place = Pick<StoredRecord, "format" | "school">;
type Step = 1 | -1;

/** What one change does to the stored counts, gathered in memory and written once. */
export class CountChanges {
  private readonly records = new Map<string, Map<string, Place & Counts>>();
  private readonly findings = new Map<string, FindingCount>();

  countRecord(
    { format, school, status, concern }: Place & Pick<StoredRecord, "status" | "concern">,
    step: number,
  ): void {
    let bySchool = this.records.get(format);
    if (!bySchool) this.records.set(format, (bySchool = new Map<string, Place & Counts>()));
    let counts = bySchool.get(school);
    if (!counts) bySchool.set(school, (counts = { format, school, ...emptyCounts() }));
    counts[status === "duplicate" ? "duplicates" : status] += step;
    if (concern === "validation") counts.withValidations += step;
    if (concern === "exception") counts.withExceptions += step;
  }

  countFinding(
    { format, school }: Place,
    { rule, kind, excused = false }: OpenFinding<FindingKind>,
    step: Step,
  ): void {
    const key = [format, rule, kind, excused, school].join(" ");
    let counts = this.findings.get(key);
    if (!counts)
      this.findings.set(
        key,
        (counts = { format, school, rule, kind, excused: Number(excused), count: 0 }),
      );
    counts.count += step;
  }

  write(survey: Survey): void {
    const { date } = easternClock(survey.installation.now());
    for (const counts of [...this.records.values()].flatMap((each) => [...each.values()])) {
      addToRecordCounts(survey, counts, date);
    }
    for (const counts of this.findings.values()) {
      addToFindingCounts(survey, counts);
    }
    this.records.clear();
    this.findings.clear();
  }
}
