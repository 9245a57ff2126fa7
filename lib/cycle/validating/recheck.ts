import type { Progress } from "@/lib/domain/job";
import type { Finding } from "@/lib/engine/finding";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import type { Found } from "@/lib/load/file-lines";
import { Reach } from "@/lib/load/reach";
import { dueForValidation, validateSchools } from "@/lib/load/validate";
import { recordsWithFindings } from "@/lib/store/findings/findings";
import type { Survey } from "@/lib/store/handles/survey";
import { homeSchool } from "@/lib/store/records/home-schools";
import {
  aggregatesOf,
  findingsOf,
  findRecord,
  linkedRecords,
  recordsOfFormat,
  StoredSource,
  type StoredRecord,
} from "@/lib/store/records/records";
import type { FindingLedger } from "./finding-ledger";

/** Past this many records of a format, validating all costs less than following each one's relations. */
export const MOST_FOLLOWED = 10_000;

/**
 * Brings findings up to date after a change, by rechecking the records that it touched and those
 * related to them. The result equals a full revalidation.
 */
export class Recheck {
  private reach = new Reach();
  private isIgnoring = false;
  private readonly ids = new Map<string, Set<number>>();

  constructor(
    private readonly survey: Survey,
    private readonly ledger: FindingLedger,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  /** To be called with a record both as it was and as it is. */
  touch(record: Pick<StoredRecord, "id" | "format" | "person" | "grouping" | "school">): void {
    const { id, format, person, grouping, school } = record;
    if (this.isIgnoring || this.reach.isWhole(format)) return;
    this.reach.touch(format, { person, school, group: grouping });
    if (this.idsOf(format).add(id).size > MOST_FOLLOWED) this.reach.touchWhole(format);
  }

  touchWhole(format: string): void {
    if (this.isIgnoring) return;
    this.idsOf(format);
    this.reach.touchWhole(format);
  }

  /** Makes writes that call for no recheck, because all that they bear on was validated beforehand. */
  ignoring(writes: () => void): void {
    this.isIgnoring = true;
    try {
      writes();
    } finally {
      this.isIgnoring = false;
    }
  }

  /** For records that have not changed, but whose rules may now answer differently. */
  revisit(format: string, ids: Iterable<number>): void {
    for (const id of ids) this.idsOf(format).add(id);
  }

  /** Notes the records in reach now, before other writes break the relations that lead to them. */
  holdReach(): void {
    const source = new StoredSource(this.survey);
    for (const rules of this.ids.size > 0 ? this.allRules() : [])
      for (const { at } of this.reach.related(rules, source)) this.idsOf(rules.format).add(at);
  }

  run(): void {
    if (this.ids.size === 0) return;
    const { survey, reach } = this;
    const source = new StoredSource(survey);
    this.rehome(reach);
    for (const rules of this.allRules()) {
      this.validate(rules, source);
      if (!reach.schools(rules)) continue;
      const troubled = [...aggregatesOf(survey, rules.format).keys()];
      const listed = survey.rules().schoolNames().keys();
      this.restateSchools(
        rules.format,
        validateSchools(rules, reach, source, { listed, troubled }),
      );
    }
    this.ids.clear();
    this.reach = new Reach();
  }

  /** A record with no school of its own follows its person from school to school. */
  rehome(reach: Reach, { except = [] }: { except?: readonly string[] } = {}): void {
    const { survey } = this;
    for (const { format, edition } of this.allRules()) {
      const { schoolFrom } = edition;
      if (!schoolFrom || except.includes(format)) continue;
      const records = reach.isWhole(schoolFrom)
        ? recordsOfFormat(survey, format)
        : [...reach.valuesOf(schoolFrom, "person")].flatMap((person) =>
            linkedRecords(survey, format, "person", person),
          );
      for (const record of records) {
        const school = homeSchool(survey, schoolFrom, record.person);
        if (school !== record.school)
          this.ledger.restate(record, findingsOf(survey, record.id), school);
      }
    }
  }

  /** Gives an accepted record the validations and exceptions that were found on it. */
  restate({ edition }: FormatRules, record: StoredRecord, found: readonly Finding[]): void {
    const findings = this.ledger.withAcceptances(edition, record, found);
    if (JSON.stringify(findings) !== JSON.stringify(findingsOf(this.survey, record.id)))
      this.ledger.restate(record, findings);
  }

  restateSchools(format: string, bySchool: ReadonlyMap<string, readonly Finding[]>): void {
    const before = aggregatesOf(this.survey, format);
    for (const [school, findings] of bySchool) {
      const old = before.get(school) ?? [];
      if (findings.length + old.length > 0)
        this.ledger.restateSchool(format, school, old, findings);
    }
  }

  private allRules(): FormatRules[] {
    const rules = this.survey.rules();
    return this.survey.arrivedFormats().map((format) => rules.of(format));
  }

  private idsOf(format: string): Set<number> {
    let ids = this.ids.get(format);
    if (!ids) this.ids.set(format, (ids = new Set()));
    return ids;
  }

  private *acceptedAmong(ids: Iterable<number>): Generator<Found> {
    for (const at of ids) {
      const record = findRecord(this.survey, at);
      if (record?.status === "accepted") yield { at, image: record.image };
    }
  }

  private validate(rules: FormatRules, source: StoredSource): void {
    const { survey, reach } = this;
    const { format, edition } = rules;
    // Of a whole format, most records had no finding and still have none, and need not be read.

    const hadFindings = reach.coversAll(rules) ? recordsWithFindings(survey, format) : undefined;
    const step = `Validating ${edition.format.name}`;
    let done = 0;
    const own = this.acceptedAmong(this.idsOf(format));
    for (const { at, image } of dueForValidation(rules, own, reach, source)) {
      this.onProgress({ step, done: ++done, total: null });
      const found = rules.validate(image, source);
      const record = (found.length > 0 || (hadFindings?.has(at) ?? true)) && findRecord(survey, at);
      if (record) this.restate(rules, record, found);
    }
  }
}
