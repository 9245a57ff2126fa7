import { LOCAL_LAYOUT_NOTE, type Edition, type Field, type Relation } from "@/lib/engine/edition";
import type { CompiledRule, NotChecked } from "@/lib/engine/rules/compile-rule";
import { FormatRules, type RuleOptions } from "@/lib/engine/rules/format-rules";
import { reachesOut } from "@/lib/engine/rules/other-surveys";
import { counted, listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import type { SurveyContext } from "@/lib/engine/survey-context";
import { SCHOOLS_TABLE, schoolsOf, type Table, type TableContent } from "@/lib/engine/table";
import { Refusal } from "@/lib/support/refusal";
import type { Catalog } from "./catalog";
import { fromSchoolFile } from "./from-school-file";

export interface SurveyCircumstances extends Pick<
  SurveyContext,
  "district" | "year" | "survey" | "today" | "calendar" | "otherSurveys"
> {
  /** The formats whose records can be consulted. */
  submitted: ReadonlySet<string>;
  /** The formats whose every record came from a spreadsheet or on-line. */
  byName?: ReadonlySet<string>;
  supplied: (tableId: string) => TableContent | undefined;
}

const MOST_FIELDS_NAMED = 4;
const DISTRICT_NAMES = { id: "districts", year: "0304" };

function describeGuesses(guesses: readonly Field[], all: readonly Field[]): string {
  if (guesses.length === all.length)
    return "No source gives any position of this layout, so a fixed-width file is taken unchecked. Send a spreadsheet, or have an administrator confirm the positions.";
  const names = guesses.map(({ name }) => name);
  const which =
    names.length > MOST_FIELDS_NAMED ? counted(names.length, "field") : listOf(names, "or");
  return `No source gives the position of ${which}. A rule that reads one is not checked in a fixed-width file until an administrator confirms it.`;
}

/** The rules of every format as they apply to one survey, each compiled when first needed. */
export class SurveyRules {
  readonly context: SurveyContext;
  private readonly compiledByName = new Map<string, FormatRules>();
  private readonly compiledByPosition = new Map<string, FormatRules>();
  private homeFormats: Set<string | undefined> | undefined;

  constructor(
    readonly catalog: Catalog,
    readonly circumstances: SurveyCircumstances,
  ) {
    const { submitted, byName, ...facts } = circumstances;
    this.context = {
      ...facts,
      editionOf: (format) => catalog.edition(format, facts.year),
      isSubmitted: (format) => submitted.has(format),
      cameByName: (format) => byName?.has(format) ?? false,
      table: (id, builtInYear) => this.table(id, builtInYear),
    };
  }

  edition(format: string): Edition {
    const edition = this.context.editionOf(format);
    if (!edition) throw new Refusal("not-found", `There is no format "${format}".`);
    return edition;
  }

  /** Without options, as they apply to the format's stored records. */
  of(format: string, options: RuleOptions = {}): FormatRules {
    const { trustsProvisional = this.circumstances.byName?.has(format) } = options;
    const compiled = trustsProvisional ? this.compiledByName : this.compiledByPosition;
    let rules = compiled.get(format);
    if (!rules) {
      rules = new FormatRules(this.edition(format), this.context, { trustsProvisional });
      compiled.set(format, rules);
    }
    return rules;
  }

  /** Whether some format takes each person's school from this one, as from a Demographic record. */
  givesSchools(format: string): boolean {
    this.homeFormats ??= new Set(
      this.catalog.formatIds().map((id) => this.context.editionOf(id)?.schoolFrom),
    );
    return this.homeFormats.has(format);
  }

  notChecked(format: string, options: RuleOptions = {}): NotChecked[] {
    return this.asRun(format, options).flatMap((rule) => rule.notChecked ?? []);
  }

  /** For each provisional table: the rules that rest on it, and why it is provisional. */
  provisionalNotes(format: string, options: RuleOptions = {}): string[] {
    const rules = this.asRun(format, options);
    return Object.entries(this.edition(format).tables).flatMap(([id, builtInYear]) => {
      const table = this.table(id, builtInYear);
      const reason = table?.content?.provisional;
      const numbers = rules
        .filter(({ tables }) => tables.includes(id))
        .map(({ rule }) => rule.number);
      if (!table || !reason || numbers.length === 0) return [];
      const [noun, verb] = numbers.length === 1 ? ["Rule", "uses"] : ["Rules", "use"];
      return `${noun} ${listOf(numbers, "and")} ${verb} the ${table.shape.name}, which is provisional. ${reason}`;
    });
  }

  /** Says how fresh a format's comparisons with other surveys are, if any of them can be made. */
  comparisonNote(format: string): string | undefined {
    const { edition, compiled } = this.of(format);
    const { otherSurveys, survey } = this.context;
    const isHeld = (relation: Relation | undefined): boolean =>
      relation !== undefined &&
      reachesOut(relation) &&
      (otherSurveys?.districtsHolding(relation.format, relation.survey ?? survey).length ?? 0) > 0;
    const numbers = compiled
      .filter(
        ({ canFail, relations }) =>
          canFail && relations.some((name) => isHeld(edition.relations[name])),
      )
      .map(({ rule }) => rule.number);
    if (numbers.length === 0) return undefined;
    const [noun, verb] = numbers.length === 1 ? ["Rule", "reads"] : ["Rules", "read"];
    return `${noun} ${listOf(numbers, "and")} ${verb} other surveys' records as they stood when each record here was last validated. Until the close, requesting the validation report reads them again.`;
  }

  /** What a receipt must say of a format's standing, so that nothing of ours passes for the state's. */
  caveats(format: string, options: RuleOptions = {}): string[] {
    const { localLayout, year, fields } = this.edition(format);
    const guesses = options.trustsProvisional
      ? []
      : fields.filter(({ provisional }) => provisional);
    const notes = [
      localLayout && LOCAL_LAYOUT_NOTE,
      year !== this.context.year &&
        `Judged by the ${formatSchoolYear(year)} edition, as ${formatSchoolYear(this.context.year)} has none of its own.`,
      guesses.length > 0 && describeGuesses(guesses, fields),
      this.comparisonNote(format),
    ];
    return [
      ...notes.filter((note) => typeof note === "string"),
      ...this.provisionalNotes(format, options),
    ];
  }

  districtNames(): Map<string, string> {
    const rows = this.table(DISTRICT_NAMES.id, DISTRICT_NAMES.year)?.content?.rows ?? [];
    return new Map(rows.map((row) => [row.code ?? "", row.name ?? ""]));
  }

  districtName(): string {
    const { district } = this.context;
    return this.districtNames().get(district) ?? `District ${district}`;
  }

  /** The district's schools on the school file, as number and name. */
  schoolNames(): Map<string, string> {
    return schoolsOf(this.table(SCHOOLS_TABLE), this.context.district);
  }

  /** The same rules once these formats have arrived too, of which `named` came by name. */
  withSubmitted(formats: Iterable<string>, named: Iterable<string> = []): SurveyRules {
    const submitted = new Set([...this.circumstances.submitted, ...formats]);
    const byName = new Set([...(this.circumstances.byName ?? []), ...named]);
    return new SurveyRules(this.catalog, { ...this.circumstances, submitted, byName });
  }

  /** The options affect only the edit. Validations depend on how the whole format arrived. */
  private asRun(format: string, options: RuleOptions): CompiledRule[] {
    const { compiled } = this.of(format, options);
    return this.of(format).compiled.map((stored, index) => {
      const isEdit = stored.rule.kind === "reject" || stored.rule.kind === "duplicate";
      return isEdit ? (compiled[index] ?? stored) : stored;
    });
  }

  private table(id: string, builtInYear?: string): Table | undefined {
    const table = this.catalog.table(id, builtInYear);
    const { supplied } = this.circumstances;
    const content = supplied(id) ?? fromSchoolFile(id, supplied);
    return table && content ? { shape: table.shape, content } : table;
  }
}
