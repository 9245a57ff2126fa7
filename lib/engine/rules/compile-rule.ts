import type { Edition, Rule } from "../edition";
import { compileExpression } from "../expression/compile";
import { canFail, junction, negation } from "../expression/logic";
import { guessedAmong } from "../expression/members";
import type { Scope } from "../expression/names";
import { compileTemplate } from "../expression/template";
import {
  BOOL,
  constant,
  ExpressionError,
  INT,
  isUntold,
  runAs,
  waiting,
  type Frame,
  type Run,
  type Term,
} from "../expression/term";
import type { Finding } from "../finding";
import { PackError } from "../pack-format/pack-error";
import { isEnvelope } from "../records/record-identity";
import { leafIds } from "../records/record-image";
import { otherDistrictDetail, placesConsulted } from "./other-surveys";
import { fieldsThatFind } from "./related-records";
import { listOf } from "./wording";

export interface NotChecked {
  rule: string;
  reason: string;
  /** The clauses that need nothing more do run. */
  partly: boolean;
}

export interface CompiledRule {
  rule: Rule;
  /** True if the rule holds or does not apply, false if it is broken, undefined if unknown. */
  holds: Run<boolean>;
  canFail: boolean;
  findingOn(frame: Frame): Finding;
  /** On a duplicate rule that keeps the best record. */
  rank?: Run<number>;
  fields: readonly string[];
  relations: readonly string[];
  /** The ids of the tables that it reads. None if it cannot run. */
  tables: readonly string[];
  /** Says so if one of those tables is our own reading and not the state's. */
  provisional?: string;
  notChecked?: NotChecked;
}

function describeWait(rule: Rule, term: Term, partly: boolean): NotChecked | undefined {
  if (rule.unchecked) return { rule: rule.number, reason: rule.unchecked, partly: false };
  if (term.waitsOn.length === 0 && !isUntold(term)) return undefined;
  const needs = listOf(term.waitsOn, "and") || "a value that cannot be told for this survey";
  const reason = `${partly ? "Part of this rule needs" : "Needs"} ${needs}.`;
  return { rule: rule.number, reason, partly };
}

/** A longer condition only describes whom the rule is for, and would bury the field at fault. */
const MOST_CONDITIONS_BLAMED = 2;

function blamedBy(term: Term, frame: Frame): string[] {
  const fields = new Set<string>();
  term.blame(frame, fields);
  return [...fields];
}

function findersOf(edition: Edition, names: readonly string[]): Set<string> {
  const relations = names.flatMap((name) => edition.relations[name] ?? []);
  return new Set(
    relations.flatMap((relation) => leafIds(edition, fieldsThatFind(edition, relation))),
  );
}

function culprits(
  requirement: Term,
  when: Term,
  finders: ReadonlySet<string>,
  frame: Frame,
): string[] {
  const failed = blamedBy(requirement, frame);
  const conditions = blamedBy(when, frame).filter((id) => !failed.includes(id));
  const buries = failed.length > 0 && conditions.length > MOST_CONDITIONS_BLAMED;
  if (buries) return failed;
  // If only other records break the rule, point at the fields here that made it apply.
  const leading = failed.every((id) => finders.has(id))
    ? conditions.filter((id) => !isEnvelope(id))
    : [];
  return [...new Set([...leading, ...failed, ...conditions])];
}

function describeProvisional(
  ids: readonly string[],
  { edition, context }: Scope,
): string | undefined {
  const names = ids.flatMap((id) => {
    const table = context.table(id, edition.tables[id]);
    return table?.content?.provisional ? [`the ${table.shape.name}`] : [];
  });
  if (names.length === 0) return undefined;
  return `Uses ${listOf(names, "and")}, which ${names.length === 1 ? "is" : "are"} provisional.`;
}

/** A duplicate rule has no expression, but it reads the key as surely as if it had. */
function requirementOf(rule: Rule, scope: Scope): Term {
  if (rule.require) return compileExpression(rule.require, scope);
  const guessed = rule.kind === "duplicate" && guessedAmong(scope, scope.edition.key);
  return guessed ? waiting(BOOL, `a confirmed position for ${guessed.name}`) : constant(BOOL, true);
}

function compile(rule: Rule, scope: Scope): CompiledRule {
  const when = rule.when ? compileExpression(rule.when, scope) : constant(BOOL, true);
  const requirement = requirementOf(rule, scope);
  runAs(when, BOOL, "when");
  runAs(requirement, BOOL, "require");
  const verdict = junction("||", negation(when), requirement);
  const detail = rule.detail ? compileTemplate(rule.detail, scope) : undefined;
  const rank = rule.keepHighest ? compileExpression(rule.keepHighest, scope) : undefined;
  const tables = rank?.tables ?? (canFail(verdict) ? verdict.tables : []);
  const relations = [...new Set([...verdict.relations, ...(detail?.relations ?? [])])];
  const { edition, context } = scope;
  const finders = findersOf(edition, requirement.relations);

  return {
    rule,
    holds: runAs<boolean>(verdict, BOOL, "A rule"),
    canFail: canFail(verdict),
    rank: rank && runAs<number>(rank, INT, "keepHighest"),
    fields: [...new Set([...requirement.fields, ...when.fields])],
    relations,
    tables,
    provisional: describeProvisional(tables, scope),
    notChecked:
      describeWait(rule, verdict, canFail(verdict)) ?? (rank && describeWait(rule, rank, true)),
    findingOn(frame) {
      const blamed = culprits(requirement, when, finders, frame);
      // A rule broken by related records alone points at the fields that found them.
      const fields = blamed.length > 0 ? blamed : [...verdict.fields];
      const finding: Finding = { rule: rule.number, kind: rule.kind, fields };
      const places = placesConsulted(edition, relations, frame.image, context);
      const text = otherDistrictDetail(places, context) ?? detail?.render(frame);
      if (text !== undefined) finding.detail = text;
      return finding;
    },
  };
}

export function compileRule(rule: Rule, scope: Omit<Scope, "subject">): CompiledRule {
  try {
    return compile(rule, { ...scope, subject: rule.kind === "aggregate" ? "school" : "record" });
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const { format, year } = scope.edition;
    throw new PackError(`${format.id} ${year}, rule ${rule.number}: ${error.message}.`);
  }
}
