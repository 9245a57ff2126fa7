import type { Edition, Relation, RuleKind } from "../edition";
import { OWN_RECORDS } from "../expression/names";
import type { Frame } from "../expression/term";
import type { Finding } from "../finding";
import { RecordFrame, type Transaction } from "../records/record-frame";
import { tellingKey } from "../records/record-identity";
import { joiner } from "../records/record-image";
import type { Place, SurveyContext } from "../survey-context";
import { compileRule, type CompiledRule } from "./compile-rule";
import { placeElsewhere, placesConsulted } from "./other-surveys";
import {
  linkReaders,
  NO_RECORDS,
  relationFinder,
  type FindRelated,
  type LinkReaders,
  type RecordSource,
} from "./related-records";
import { RuleRunner } from "./rule-runner";

export const INITIAL_ADD: Transaction = { update: false, stored: false };

/** Stands in place of the school on an aggregate finding that is about the district. */
export const WHOLE_DISTRICT = "";

export interface RuleOptions {
  /** The values were given by name, on-line or in a spreadsheet, so no position was guessed. */
  trustsProvisional?: boolean;
}

/** One format's rules, compiled for one survey. Every edit, on any path, goes through here. */
export class FormatRules {
  readonly compiled: readonly CompiledRule[];
  readonly keyOf: (image: string) => string;
  readonly links: LinkReaders;

  private readonly rejects: RuleRunner;
  private readonly validations: RuleRunner;
  private readonly aggregates: readonly CompiledRule[];
  private readonly districtAggregates: readonly CompiledRule[];
  private readonly duplicate: CompiledRule | undefined;
  private readonly finders = new Map<string, FindRelated>();

  constructor(
    readonly edition: Edition,
    private readonly context: SurveyContext,
    { trustsProvisional = false }: RuleOptions = {},
  ) {
    const scope = { edition, context, trustsProvisional };
    this.compiled = edition.rules.map((rule) => compileRule(rule, scope));
    this.keyOf = joiner(edition, edition.key);
    this.links = linkReaders(edition);
    this.rejects = new RuleRunner(edition, this.running(["reject"]));
    this.validations = new RuleRunner(edition, this.running(["validation", "exception"]));
    this.aggregates = this.running(["aggregate"]).filter(({ rule }) => !rule.anySchool);
    this.districtAggregates = this.running(["aggregate"]).filter(({ rule }) => rule.anySchool);
    this.duplicate = this.compiled.find(
      ({ rule, notChecked }) => rule.kind === "duplicate" && (!notChecked || notChecked.partly),
    );

    for (const name of new Set(this.compiled.flatMap((rule) => rule.relations))) {
      const relation = edition.relations[name];
      if (!relation) continue;
      const theirs = relation.format === this.format ? edition : context.editionOf(relation.format);
      if (theirs) this.finders.set(name, relationFinder(edition, theirs, relation));
    }
  }

  get format(): string {
    return this.edition.format.id;
  }

  get hasAggregates(): boolean {
    return this.aggregates.length + this.districtAggregates.length > 0;
  }

  /** False if records may share a key, or if the key's positions are only a guess. */
  get hasDuplicateRule(): boolean {
    return this.duplicate !== undefined;
  }

  /** The relations that running rules of these kinds read. */
  relationsOf(...kinds: RuleKind[]): Relation[] {
    const names = new Set(this.running(kinds).flatMap((rule) => rule.relations));
    return [...names].flatMap((name) => this.edition.relations[name] ?? []);
  }

  /** The other surveys whose records a rule consults for one record. */
  placesConsulted(rule: string, image: string): Place[] {
    return placesConsulted(this.edition, this.relationsRead(rule), image, this.context);
  }

  /** The relations, by name, through which a rule consults this survey for one record. */
  relationsWithin(rule: string, image: string): [string, Relation][] {
    const { edition, context } = this;
    return this.relationsRead(rule).flatMap((name): [string, Relation][] => {
      const relation = edition.relations[name];
      return relation && !placeElsewhere(edition, relation, image, context)
        ? [[name, relation]]
        : [];
    });
  }

  /** Runs the reject rules. Those that span records see what is already accepted. */
  edit(image: string, source: RecordSource, transaction: Transaction): Finding[] {
    return this.rejects.findingsOn(this.frameOf(image, source, transaction));
  }

  /** Runs the validations and exceptions on an accepted record. */
  validate(image: string, source: RecordSource): Finding[] {
    return this.validations.findingsOn(this.frameOf(image, source));
  }

  validateSchool(school: string, source: RecordSource): Finding[] {
    const frame = this.frameOfSchool(school, source);
    return unmet(this.aggregates, frame).map((rule) => rule.findingOn(frame));
  }

  /**
   * Runs the aggregates that any one school can meet. Each stops at the first that does, so a
   * change to one record seldom reads the whole district.
   */
  validateDistrict(schools: Iterable<string>, source: RecordSource): Finding[] {
    const nowhere = this.frameOfSchool(WHOLE_DISTRICT, NO_RECORDS);
    let open = unmet(this.districtAggregates, nowhere);
    if (open.length === 0) return [];
    for (const school of schools) {
      open = unmet(open, this.frameOfSchool(school, source));
      if (open.length === 0) break;
    }
    return open.map((rule) => rule.findingOn(nowhere));
  }

  /** Among duplicates, the record that ranks highest goes on to the edit. */
  rankOf(image: string): number {
    return this.duplicate?.rank?.(this.frameOf(image, NO_RECORDS)) ?? -Infinity;
  }

  /** Undefined without a duplicate rule. */
  duplicateFinding(detail: string): Finding | undefined {
    if (!this.duplicate) return undefined;
    const fields = tellingKey(this.edition);
    return { rule: this.duplicate.rule.number, kind: "duplicate", fields, detail };
  }

  frameOf(image: string, source: RecordSource, transaction = INITIAL_ADD): Frame {
    return new RecordFrame(image, transaction, this.finders, source);
  }

  frameOfSchool(school: string, source: RecordSource): Frame {
    const related = (name: string): readonly string[] => {
      const format = name === OWN_RECORDS ? this.format : this.edition.relations[name]?.format;
      return format === undefined ? [] : source.linked(format, "school", school);
    };
    return { ...INITIAL_ADD, image: school, related, locals: [] };
  }

  private relationsRead(number: string): readonly string[] {
    return this.compiled.find(({ rule }) => rule.number === number)?.relations ?? [];
  }

  private running(kinds: readonly RuleKind[]): CompiledRule[] {
    return this.compiled.filter(({ rule, canFail }) => canFail && kinds.includes(rule.kind));
  }
}

function unmet(rules: readonly CompiledRule[], frame: Frame): CompiledRule[] {
  return rules.filter(({ holds }) => holds(frame) === false);
}
