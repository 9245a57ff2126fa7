import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Progress } from "@/lib/domain/job";
import type { Edition } from "@/lib/engine/edition";
import { findRule, type Finding } from "@/lib/engine/finding";
import { claimOf, fundingFields, type Claim } from "@/lib/funding/claim";
import { risksAmong } from "@/lib/funding/nulling";
import { formulaOf, fundedEditions } from "@/lib/funding/survey-funding";
import { rejectedBehind } from "@/lib/store/findings/rejected-causes";
import {
  addToFteCounts,
  clearFte,
  countAllAsFundable,
  type FteCount,
} from "@/lib/store/funding/fte-counts";
import {
  addHold,
  addRisk,
  dropHoldsOn,
  dropRisksOf,
  heldBy,
  personsInError,
  personsWithValidationsIn,
  setStake,
  type StoredRisk,
} from "@/lib/store/funding/fte-risks";
import type { Survey } from "@/lib/store/handles/survey";
import { findingsOf, recordsOfPersonInError, type StoredRecord } from "@/lib/store/records/records";

type Step = 1 | -1;

const FUNDABLE = { standing: "fundable", format: "", rule: "" } as const;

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
    private readonly onProgress: (progress: Progress) => void,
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
        this.onProgress({ step: "Working out the FTE at risk", done, total: persons.length });
        this.review(person);
      }
      this.writeStakes();
      addToFteCounts(this.survey, [...this.counts.values()]);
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
    this.counts.clear();
    clearFte(this.survey);
    for (const edition of fundedEditions(this.survey)) {
      const fields = fundingFields(edition);
      if (fields) countAllAsFundable(this.survey, edition.format.id, fields);
    }
  }

  private personsReached(): string[] {
    if (this.reviewsAll) return personsInError(this.survey);

    const inClasses = [...this.classes].flatMap((each) =>
      personsWithValidationsIn(this.survey, each),
    );
    return [...new Set([...this.persons, ...inClasses])];
  }

  private review(person: string): void {
    const { survey } = this;

    for (const risk of dropRisksOf(survey, person)) {
      this.countRisk(risk, -1);

      for (const holder of dropHoldsOn(survey, risk.record)) this.holders.add(holder);
    }

    const judged = recordsOfPersonInError(survey, person)
      .map((record) => ({ record, edition: this.edition(record.format) }))
      .filter(({ record, edition }) => edition.funding ?? record.concern === "validation")
      .map(({ record, edition }) => {
        const isClean = record.status === "accepted" && record.concern !== "validation";
        return { record, edition, findings: isClean ? [] : findingsOf(survey, record.id) };
      });
    for (const { row, causes } of risksAmong(judged)) {
      this.countRisk(row, 1);
      addRisk(survey, row);
      // Correcting a rejected teacher's record frees a whole class, so it has that much at stake.
      const holders = causes.flatMap(({ record, rule }) => [
        record,
        ...rejectedBehind(survey, this.rules.of(record.format), record, rule),
      ]);
      for (const holder of new Set(holders.map(({ id }) => id))) {
        addHold(survey, holder, row.record);
        this.holders.add(holder);
      }
    }
  }

  private writeStakes(): void {
    const { survey } = this;
    const formula = formulaOf(survey);
    for (const holder of this.holders) {
      const weighted = formula.weigh(heldBy(survey, holder));
      setStake(survey, holder, weighted);
    }
  }
}
