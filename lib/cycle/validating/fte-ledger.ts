import type { fteCounts } from "@/db/survey/fte-schema";
import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Progress } from "@/lib/domain/job";
import type { Edition } from "@/lib/engine/edition";
import { findRule, type Finding } from "@/lib/engine/finding";
import { widthOf } from "@/lib/engine/records/record-image";
import { claimOf, fieldSql, fundingFields, type Claim } from "@/lib/funding/claim";
import { risksAmong, type StoredRisk } from "@/lib/funding/nulling";
import { formulaOf, fundedEditions, heldBy } from "@/lib/funding/survey-funding";
import { rejectedBehind } from "@/lib/store/findings/rejected-causes";
import { addToFteTrend, withdrawFromFteTrend } from "@/lib/store/findings/trends";
import { INSERT } from "@/lib/store/handles/bulk-sql";
import type { Survey } from "@/lib/store/handles/survey";
import { findingsOf, type StoredRecord } from "@/lib/store/records/records";

type FteCount = typeof fteCounts.$inferSelect;
type Step = 1 | -1;

const FUNDABLE = { standing: "fundable", format: "", rule: "" } as const;
const DERIVED_TABLES = ["fte_counts", "fte_risks", "fte_holds", "fte_stakes"];

const MERGE =
  "on conflict do update set records = records + excluded.records, fte = fte + excluded.fte";
const ADD_COUNT = `
  insert into fte_counts values (@standing, @school, @program, @grade, @format, @rule, @records, @fte) ${MERGE}`;
const DROP_EMPTY_COUNT = `
  delete from fte_counts where (standing, school, program, grade, format, rule, records)
    = (@standing, @school, @program, @grade, @format, @rule, 0)`;
const ADD_RISK = `
  ${INSERT} fte_risks
  values (@record, @person, @standing, @school, @program, @grade, @fte, ?, @cause, @format, @rule)`;
const ADD_HOLD = `${INSERT} fte_holds values (?, ?)`;
const PERSONS_IN_ERROR = `
  select distinct person from records where id in (select record from findings where kind in ('reject', 'validation'))`;

/**
 * Keeps the FTE totals, and what is at risk, in step with the records and findings. A nulling
 * reaches no further than one person's records, so a change is worked out again person by person.
 */
export class FteLedger {
  private readonly counts = new Map<string, FteCount>();
  private readonly persons = new Set<string>();
  private readonly classes = new Set<string>();
  private readonly holders = new Set<number>();
  private recountsAll = false;
  private reviewsAll = false;
  private compiled: SurveyRules | undefined;
  private readonly editions = new Map<string, Edition>();

  constructor(
    private readonly survey: Survey,
    private readonly report: (progress: Progress) => void,
  ) {}

  /** To be called with a record and its findings, both as they were and as they are. */
  touch(record: StoredRecord, findings: readonly Finding[], step: Step): void {
    if (this.recountsAll) return;
    const { status, school, person, grouping } = record;
    const edition = this.edition(record.format);
    const fields = fundingFields(edition);
    if (fields && status === "accepted")
      this.count(FUNDABLE, school, claimOf(fields, record.image), step);
    if (this.reviewsAll) return;
    if (
      fields ||
      status === "rejected" ||
      findings.some(({ rule }) => findRule(edition, rule)?.nulls)
    )
      this.persons.add(person);
    if (status === "rejected" && grouping) this.classes.add(grouping);
  }

  touchWhole(format: string): void {
    if (this.survey.rules().edition(format).funding) this.recountsAll = this.reviewsAll = true;
  }

  /** To be called before most of a format's records are written. They are counted as they come. */
  startFormat(format: string): void {
    if (!this.survey.rules().edition(format).funding) return;
    this.recount();
    this.reviewsAll = true;
  }

  write(): void {
    const isTouched = this.reviewsAll || this.persons.size > 0;
    this.forgetRules();
    if (isTouched && fundedEditions(this.survey).length > 0) {
      if (this.recountsAll) this.recount();
      const persons = this.personsReached();
      for (const [done, person] of persons.entries()) {
        this.report({ step: "Working out the FTE at risk", done, total: persons.length });
        this.review(person);
      }
      this.writeStakes();
      addToFteTrend(this.survey, this.counts.values());
      for (const count of this.counts.values()) {
        this.survey.statement(ADD_COUNT).run(count);
        this.survey.statement(DROP_EMPTY_COUNT).run(count);
      }
    }
    for (const each of [this.counts, this.persons, this.classes, this.holders]) each.clear();
    this.recountsAll = this.reviewsAll = false;
  }

  private get rules(): SurveyRules {
    return (this.compiled ??= this.survey.rules());
  }

  private forgetRules(): void {
    this.compiled = undefined;
    this.editions.clear();
  }

  private edition(format: string): Edition {
    let edition = this.editions.get(format);
    if (!edition) this.editions.set(format, (edition = this.rules.edition(format)));
    return edition;
  }

  private count(
    { standing, format, rule }: Pick<FteCount, "standing" | "format" | "rule">,
    school: string,
    { program, grade, fte }: Claim,
    step: Step,
  ): void {
    const key = `${school}\n${program}\n${grade}\n${standing}\n${format}\n${rule}`;
    let count = this.counts.get(key);
    if (!count) {
      count = { standing, school, program, grade, format, rule, records: 0, fte: 0 };
      this.counts.set(key, count);
    }
    count.records += step;
    count.fte += step * fte;
  }

  private countRisk(risk: Omit<StoredRisk, "fields">, step: Step): void {
    this.count(risk, risk.school, risk, step);
    if (risk.standing === "nulled") this.count(FUNDABLE, risk.school, risk, step === 1 ? -1 : 1);
  }

  /** Starts again with every accepted record fundable. */
  private recount(): void {
    const sqlite = this.survey.db.$client;
    this.counts.clear();
    withdrawFromFteTrend(this.survey);
    for (const table of DERIVED_TABLES) sqlite.exec(`delete from ${table}`);
    for (const edition of fundedEditions(this.survey)) {
      const fields = fundingFields(edition);
      if (!fields) continue;
      const fte = fieldSql(fields.fte);
      const sql = `
        insert into fte_counts
        select 'fundable', school, ${fieldSql(fields.program)}, ${fieldSql(fields.grade)}, '', '', count(*),
          sum(iif(${fte} glob '${"[0-9]".repeat(widthOf(fields.fte))}', cast(${fte} as integer), 0))
        from records where format = ? and status = 'accepted' group by 2, 3, 4 ${MERGE}`;
      sqlite.prepare(sql).run(edition.format.id);
    }
  }

  private personsReached(): string[] {
    const column = (sql: string, ...values: string[]): string[] =>
      this.survey.statement<string>(sql).pluck().all(values);
    if (this.reviewsAll) return column(PERSONS_IN_ERROR);
    const inClass = "select person from records where grouping = ? and concern = 'validation'";
    const inClasses = [...this.classes].flatMap((each) => column(inClass, each));
    return [...new Set([...this.persons, ...inClasses])];
  }

  private review(person: string): void {
    const { survey } = this;
    const before = "delete from fte_risks where person = ? returning *";
    for (const risk of survey.statement<StoredRisk>(before).all(person)) {
      this.countRisk(risk, -1);
      const release = survey.statement<number>(
        "delete from fte_holds where record = ? returning holder",
      );
      for (const holder of release.pluck().all(risk.record)) this.holders.add(holder);
    }

    const judged = survey
      .statement<StoredRecord>("select * from records where person = ? order by id")
      .all(person)
      .map((record) => ({ record, edition: this.edition(record.format) }))
      .filter(({ record, edition }) => edition.funding ?? record.concern === "validation")
      .map(({ record, edition }) => {
        const isClean = record.status === "accepted" && record.concern !== "validation";
        return { record, edition, findings: isClean ? [] : findingsOf(survey, record.id) };
      });
    for (const { row, causes } of risksAmong(judged)) {
      this.countRisk(row, 1);
      survey.statement(ADD_RISK).run(JSON.stringify(row.fields), row);
      // Correcting a rejected teacher's record frees a whole class, so it has that much at stake.
      const holders = causes.flatMap(({ record, rule }) => [
        record,
        ...rejectedBehind(survey, this.rules.of(record.format), record, rule),
      ]);
      for (const holder of new Set(holders.map(({ id }) => id))) {
        survey.statement(ADD_HOLD).run(holder, row.record);
        this.holders.add(holder);
      }
    }
  }

  private writeStakes(): void {
    const { survey } = this;
    const formula = formulaOf(survey);
    for (const holder of this.holders) {
      const weighted = formula.weigh(heldBy(survey, holder));
      if (weighted > 0)
        survey.statement("replace into fte_stakes values (?, ?)").run(holder, weighted);
      else survey.statement("delete from fte_stakes where holder = ?").run(holder);
    }
  }
}
