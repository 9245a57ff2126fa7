import { parseIsoDay, type Day } from "../dates";
import type { Rule } from "../edition";
import { OWN_RECORDS } from "../expression/names";
import { explain, type Finding } from "../finding";
import { MemoryRecords } from "../records/memory-records";
import { buildImage, findElement, getElement, readRaw, readText } from "../records/record-image";
import { FormatRules } from "../rules/format-rules";
import { duplicateOf, keeperAmong } from "../rules/initial-edit";
import { placeElsewhere } from "../rules/other-surveys";
import { ownEntry } from "../rules/own-entry";
import { NO_RECORDS } from "../rules/related-records";
import { startingYear } from "../school-year";
import type { OtherSurveys, Place, SurveyContext } from "../survey-context";
import type { Table } from "../table";
import { PackError } from "./pack-error";
import type { Pack } from "./resolve-pack";
import type { Example } from "./schema";

export interface PackLibrary {
  pack(format: string, schoolYear: string): Pack | undefined;
  table(id: string, builtInYear?: string): Table | undefined;
}

type Values = Example["record"];

export interface Outcome {
  /** Undefined when the rule could not tell. */
  holds: boolean | undefined;
  note: string;
}

function dayOf(iso: string | undefined): Day | undefined {
  return iso === undefined ? undefined : parseIsoDay(iso);
}

function contextOf(pack: Pack, example: Example, library: PackLibrary): SurveyContext {
  const { record } = pack.base;
  const given = { ...pack.base.given, ...example.given };
  const tables = { ...pack.base.given.tables, ...example.given.tables };
  const calendar = { ...pack.base.given.calendar, ...example.given.calendar };
  const year = given.year ?? pack.edition.year;
  return {
    district: given.district ?? record.district ?? "",
    survey: given.survey ?? record.survey ?? "",
    year,
    // By default the school year has just ended, so every date in it is past.
    today: dayOf(given.today) ?? (startingYear(year) + 1) * 10_000 + 715,
    calendar: Object.fromEntries(Object.entries(calendar).map(([name, iso]) => [name, dayOf(iso)])),
    editionOf: (format) => library.pack(format, year)?.edition,
    isSubmitted: () => true,
    cameByName: () => true,
    table(id, builtInYear) {
      const table = library.table(id, builtInYear);
      const rows = tables[id];
      if (!table || !rows) return table;
      return { ...table, content: { columns: Object.keys(table.shape.columns), rows } };
    },
  };
}

function imageOf({ edition, base }: Pack, context: SurveyContext, ...layers: Values[]): string {
  const { district, year, survey } = context;
  const submission = Object.entries({ district, year, survey }).filter(([id]) =>
    findElement(edition, id),
  );
  return [base.record, Object.fromEntries(submission), ...layers].reduce(
    (image, values) => buildImage(edition, values, image),
    " ".repeat(edition.length),
  );
}

/** The other surveys of an example: just those in which it gives a relation's records, even none. */
class ExampleSurveys implements OtherSurveys {
  private readonly held: (Place & { format: string; records: MemoryRecords })[] = [];

  hold(place: Place, format: string): MemoryRecords {
    const records = this.recordsAt(place, format) ?? new MemoryRecords();
    this.held.push({ ...place, format, records });
    return records;
  }

  districtsHolding(format: string, survey: string): string[] {
    return this.held
      .filter((each) => each.format === format && each.survey === survey)
      .map(({ district }) => district);
  }

  recordsAt({ district, survey }: Place, format: string): MemoryRecords | undefined {
    return this.held.find(
      (each) => each.format === format && each.survey === survey && each.district === district,
    )?.records;
  }
}

/** Related records start as their own format's example, with the fields that match filled in. */
function relatedRecords(
  pack: Pack,
  example: Example,
  context: SurveyContext,
  library: PackLibrary,
): { records: MemoryRecords; otherSurveys: OtherSurveys } {
  const { edition } = pack;
  const image = imageOf(pack, context, example.record);
  const records = new MemoryRecords();
  const otherSurveys = new ExampleSurveys();
  const related = { ...pack.base.given.related, ...example.given.related };
  for (const [name, list] of Object.entries(related)) {
    const relation =
      name === OWN_RECORDS
        ? { format: edition.format.id, by: "school" as const, match: [] }
        : ownEntry(edition.relations, name);
    if (!relation) throw new PackError(`"${name}" is not a relation`);
    const theirs =
      relation.format === edition.format.id ? pack : library.pack(relation.format, context.year);
    if (!theirs) continue;
    const theirLink = theirs.edition.links[relation.by];
    const pairs = [
      ...edition.links[relation.by].map((ours, index) => ({ ours, theirs: theirLink[index] })),
      ...relation.match,
    ];
    const matching = Object.fromEntries(
      pairs.map((pair) => [
        pair.theirs ?? pair.ours,
        readText(image, getElement(edition, pair.ours)),
      ]),
    );
    const place = placeElsewhere(edition, relation, image, context);
    const holder = place ? otherSurveys.hold(place, relation.format) : records;
    for (const values of list)
      holder.add(theirs.edition, imageOf(theirs, { ...context, ...place }, matching, values));
  }
  return { records, otherSurveys };
}

export function runExample(
  pack: Pack,
  rule: Rule,
  example: Example,
  library: PackLibrary,
): Outcome {
  const context = contextOf(pack, example, library);
  const edition = { ...pack.edition, rules: [rule] };
  const { records, otherSurveys } = relatedRecords(pack, example, context, library);
  const rules = new FormatRules(edition, { ...context, otherSurveys }, { trustsProvisional: true });
  const image = imageOf(pack, context, example.record);
  const broken = (finding: Finding): Outcome => ({
    holds: false,
    note: explain(edition, finding, image).message,
  });

  if (rule.kind === "duplicate") {
    const earlier = (example.given.earlier ?? []).map((values) => imageOf(pack, context, values));
    const rivals = [...earlier, image]
      .map((each, index) => ({ line: index + 1, image: each }))
      .filter((each) => rules.keyOf(each.image) === rules.keyOf(image));
    const keeper = keeperAmong(rules, rivals, NO_RECORDS);
    const [finding] = keeper && keeper !== rivals.at(-1) ? duplicateOf(rules, keeper) : [];
    return finding ? broken(finding) : { holds: true, note: "" };
  }

  if (rule.kind === "validation" || rule.kind === "exception") records.add(edition, image);
  const { update = false, stored = false } = example.given;
  const frame =
    rule.kind === "aggregate"
      ? rules.frameOfSchool(readRaw(image, getElement(edition, "school")), records)
      : rules.frameOf(image, records, { update, stored });
  const [compiled] = rules.compiled;
  const holds = compiled?.holds(frame);
  if (compiled && holds === false) return broken(compiled.findingOn(frame));
  return { holds, note: compiled?.notChecked?.reason ?? "" };
}

/** How a rule disagrees with such examples as it has. */
export function ruleProblems(pack: Pack, rule: Rule, library: PackLibrary): string[] {
  const { passes = [], fails = [], skips = [] } = pack.examples.get(rule.number) ?? {};
  if (rule.unchecked) return [];

  const judge =
    (label: string, expected: boolean | undefined) =>
    (example: Example, index: number): string[] => {
      const name = `${label} example ${index + 1}`;
      try {
        const { holds, note } = runExample(pack, rule, example, library);
        if (holds === expected) return [];
        const result = holds === undefined ? "cannot be told" : holds ? "passes" : "fails";
        return [`${name} ${result}. ${note}`.trim()];
      } catch (error) {
        if (error instanceof PackError || error instanceof RangeError)
          return [`${name}: ${error.message}`];
        throw error;
      }
    };
  return [
    ...passes.flatMap(judge("passing", true)),
    ...fails.flatMap(judge("failing", false)),
    ...skips.flatMap(judge("skipped", undefined)),
  ];
}
