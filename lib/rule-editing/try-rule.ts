import type { Catalog } from "@/lib/catalog/catalog";
import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { fullContext } from "@/lib/catalog/validate-packs";
import type { RuleForm, RuleTrial, Sample, SampleInput } from "@/lib/domain/rulebook";
import type { Edition, Field, Rule } from "@/lib/engine/edition";
import { membersNamedBy } from "@/lib/engine/expression/definitions";
import { PackError } from "@/lib/engine/pack-format/pack-error";
import type { Pack } from "@/lib/engine/pack-format/resolve-pack";
import { runExample, type PackLibrary } from "@/lib/engine/pack-format/run-examples";
import type { Example } from "@/lib/engine/pack-format/schema";
import { displayValue, parseTyped } from "@/lib/engine/records/field-text";
import { buildImage, findElement, findField } from "@/lib/engine/records/record-image";
import { compileRule } from "@/lib/engine/rules/compile-rule";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { found, isRefusal, Refusal } from "@/lib/support/refusal";

type Values = Sample["record"];

/** The edition of that very year, and not one that stands in for it. */
export function ownPack(catalog: Catalog, format: string, year: string): Pack {
  const pack = catalog.years(format).includes(year) ? catalog.pack(format, year) : undefined;
  return found(pack, `${formatSchoolYear(year)} edition of "${format}"`);
}

/** What the form has no place for, such as the field that a validation nulls, is kept. */
export function ruleFrom(edition: Edition, { when, require, ...form }: RuleForm): Rule {
  const old = edition.rules.find(({ number }) => number === form.number);
  return {
    ...(old?.kind === form.kind ? old : {}),
    ...form,
    local: old?.local ?? form.local,
    when: when || undefined,
    require: require || undefined,
    unchecked: undefined,
    note: undefined,
  };
}

function verdictOn(
  library: PackLibrary,
  pack: Pack,
  rule: Rule,
  example: Example,
): Pick<RuleTrial, "verdict" | "note"> {
  try {
    const { holds, note } = runExample(pack, rule, example, library);
    return { verdict: holds === undefined ? "untold" : holds ? "passes" : "fails", note };
  } catch (error) {
    if (error instanceof PackError || error instanceof RangeError)
      return { verdict: "untold", note: error.message };
    throw error;
  }
}

/** Of the examples that a rule had, those on which it still gives the same answer. */
export function agreeingExamples(
  catalog: Catalog,
  pack: Pack,
  rule: Rule,
): Record<"passes" | "fails", Example[]> {
  const agreeing = (verdict: "passes" | "fails"): Example[] =>
    (pack.examples.get(rule.number)?.[verdict] ?? []).filter(
      (example) => verdictOn(catalog, pack, rule, example).verdict === verdict,
    );
  return { passes: agreeing("passes"), fails: agreeing("fails") };
}

function inputsOf({ edition, base }: Pack, fields: readonly Field[], year: string): SampleInput[] {
  const image = buildImage(edition, {
    ...base.record,
    ...(findElement(edition, "year") && { year }),
  });
  return fields.map((field) => ({ field, usual: displayValue(image, field) }));
}

function rawValues(inputs: readonly SampleInput[], typed: Values): Values {
  const entries = inputs.map(({ field, usual }) => [field, typed[field.id] ?? usual] as const);
  return Object.fromEntries(
    entries.map(([field, text]) => {
      const parsed = parseTyped(text, field);
      if ("problem" in parsed) throw new Refusal("invalid", parsed.problem);
      return [field.id, parsed.raw];
    }),
  );
}

function exampleOf(
  sample: Sample,
  trial: Pick<RuleTrial, "inputs" | "related">,
  year: string,
): Example {
  const related = trial.related.map(({ name, inputs }) => {
    const records = sample.related[name] ?? [{}];
    return [name, records.map((typed) => rawValues(inputs, typed))] as const;
  });
  return {
    record: rawValues(trial.inputs, sample.record),
    given: {
      year,
      ...(sample.survey && { survey: sample.survey }),
      related: Object.fromEntries(related),
    },
  };
}

/** A pack's examples bring rows of their own, but a sample should meet the files imported here. */
function withImportedTables(pack: Pack, { circumstances }: SurveyRules): Pack {
  const { given, record } = pack.base;
  const tables = Object.entries(given.tables ?? {}).filter(([id]) => !circumstances.supplied(id));
  return { ...pack, base: { record, given: { ...given, tables: Object.fromEntries(tables) } } };
}

/** Checks a rule as it is being written, and runs it on a sample record. Nothing is stored. */
export function tryRule(
  rules: SurveyRules,
  format: string,
  form: RuleForm,
  sample: Sample,
): RuleTrial {
  const { catalog, context } = rules;
  const { year } = context;
  const pack = ownPack(catalog, format, year);
  const { edition } = pack;
  const rule = ruleFrom(edition, form);
  const scope = {
    edition,
    context: { ...fullContext(catalog, year, sample.survey), table: context.table.bind(context) },
    trustsProvisional: true,
  };
  const problemIn = (part: "when" | "require"): string | undefined => {
    try {
      compileRule(
        { ...rule, when: undefined, require: undefined, detail: undefined, [part]: rule[part] },
        scope,
      );
      return undefined;
    } catch (error) {
      if (!(error instanceof PackError)) throw error;
      return error.message.replace(/^.*?rule \S+: /, "");
    }
  };
  const problems = { when: problemIn("when"), require: problemIn("require") };
  const idle = { problems, inputs: [], related: [], verdict: null, note: "", contradicted: 0 };
  if (problems.when ?? problems.require ?? !rule.require) return idle;

  // A table that is missing here would hide the fields that are looked up in it.
  const tables = (id: string, builtInYear?: string): ReturnType<Catalog["table"]> => {
    const table = context.table(id, builtInYear);
    return table && { content: { columns: Object.keys(table.shape.columns), rows: [] }, ...table };
  };
  const compiled = compileRule(rule, { ...scope, context: { ...scope.context, table: tables } });
  const members = membersNamedBy(edition, [rule.when, rule.require]);
  const shown = {
    inputs: inputsOf(
      pack,
      compiled.fields.flatMap((id) => findField(edition, id) ?? []),
      year,
    ),
    related: compiled.relations.flatMap((name) => {
      const relation = edition.relations[name];
      const theirs = catalog.pack(relation?.format ?? format, year);
      if (!theirs) return [];
      const matched = [
        ...theirs.edition.links[relation?.by ?? "school"],
        ...(relation?.match.map((pair) => pair.theirs) ?? []),
      ];
      const fields = theirs.edition.fields.filter(
        ({ id }) => members.has(id) && !matched.includes(id),
      );
      return {
        name,
        formatName: theirs.edition.format.name,
        inputs: inputsOf(theirs, fields, year),
      };
    }),
  };
  const { passes = [], fails = [] } = pack.examples.get(rule.number) ?? {};
  const kept = agreeingExamples(catalog, pack, rule);
  const contradicted = passes.length + fails.length - kept.passes.length - kept.fails.length;
  const library = { pack: catalog.pack.bind(catalog), table: scope.context.table };
  try {
    const example = exampleOf(sample, shown, year);
    const verdict = verdictOn(library, withImportedTables(pack, rules), rule, example);
    return { problems, ...shown, ...verdict, contradicted };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { problems, ...shown, verdict: "untold", note: error.message, contradicted };
  }
}
