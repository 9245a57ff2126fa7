import { emptyCounts, errorsIn, type Counts, type OpenFinding } from "@/lib/domain/counts";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredRecord } from "@/lib/store/records/records";
import { easternClock } from "@/lib/support/eastern-time";

type Place = Pick<StoredRecord, "format" | "school">;
type Step = 1 | -1;

const ADD_RECORDS = `
  insert into record_counts values (@format, @school, @accepted, @rejected, @duplicates, @withValidations, @withExceptions)
  on conflict do update set
    accepted = accepted + excluded.accepted,
    rejected = rejected + excluded.rejected,
    duplicates = duplicates + excluded.duplicates,
    with_validations = with_validations + excluded.with_validations,
    with_exceptions = with_exceptions + excluded.with_exceptions`;
const DROP_EMPTY_RECORDS = `
  delete from record_counts where format = @format and school = @school and accepted + rejected + duplicates = 0`;
const ADD_FINDINGS = `
  insert into finding_counts values (@format, @school, @rule, @kind, @excused, @count)
  on conflict do update set count = count + excluded.count`;
const DROP_EMPTY_FINDINGS = `
  delete from finding_counts where (excused, format, rule, kind, school, count)
    = (@excused, @format, @rule, @kind, @school, 0)`;
const ADD_TREND =
  "insert into error_trend values (?, ?, ?) on conflict do update set rise = rise + excluded.rise";

/** What one change does to the stored counts, gathered in memory and written once. */
export class CountChanges {
  private readonly records = new Map<string, Map<string, Place & Counts>>();
  private readonly findings = new Map<
    string,
    Place & { rule: string; kind: string; excused: number; count: number }
  >();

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
    { rule, kind, excused = false }: OpenFinding,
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
      survey.statement(ADD_RECORDS).run(counts);
      survey.statement(DROP_EMPTY_RECORDS).run(counts);
      if (errorsIn(counts) !== 0)
        survey.statement(ADD_TREND).run(date, counts.school, errorsIn(counts));
    }
    for (const counts of this.findings.values()) {
      survey.statement(ADD_FINDINGS).run(counts);
      survey.statement(DROP_EMPTY_FINDINGS).run(counts);
    }
    this.records.clear();
    this.findings.clear();
  }
}
