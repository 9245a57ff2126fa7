import { makeDay } from "../dates";
import type { Relation } from "../edition";
import { findElement, leafIds } from "../records/record-image";
import { reachesOut } from "../rules/other-surveys";
import { ownEntry } from "../rules/own-entry";
import { fieldsThatFind } from "../rules/related-records";
import { startingYear } from "../school-year";
import type { CalendarDate, SurveyContext } from "../survey-context";
import { guessedAmong, ownField, relatedLayout, type Layout } from "./members";
import { withOtherSurveys } from "./other-records";
import {
  ABSENT,
  BOOL,
  constant,
  DATE,
  derived,
  ExpressionError,
  INT,
  STRING,
  varying,
  waiting,
  type Run,
  type Term,
  type Type,
} from "./term";

/** Everything that an expression can name. Nothing else is within its reach. */
export interface Scope extends Layout {
  /** An aggregate rule judges a school, not a record. */
  subject: "record" | "school";
}

/** In an aggregate rule, the school's own records. */
export const OWN_RECORDS = "records";

const CALENDAR_WORDING: Record<CalendarDate, string> = {
  surveyWeekStart: "the first day of survey week",
  surveyWeekEnd: "the last day of survey week",
  dueDate: "the survey's due date",
};

function namespace(name: string, members: Record<string, Term>): Term {
  return constant({ is: "namespace", name, members }, true);
}

function submission({ district, year, survey }: SurveyContext): Term {
  const firstYear = startingYear(year);
  return namespace("submission", {
    district: constant(STRING, district),
    year: constant(STRING, year),
    survey: constant(STRING, survey),
    firstYear: constant(INT, firstYear),
    yearStart: constant(DATE, makeDay(firstYear, 7, 1)),
    yearEnd: constant(DATE, makeDay(firstYear + 1, 6, 30)),
    isUpdate: varying(BOOL, [], (frame) => frame.update),
  });
}

function calendar(context: SurveyContext): Term {
  const dates = Object.entries(CALENDAR_WORDING).map(([name, wording]): [string, Term] => {
    const day = context.calendar[name as CalendarDate];
    return [name, day === undefined ? waiting(DATE, wording) : constant(DATE, day)];
  });
  return namespace("calendar", Object.fromEntries(dates));
}

const GLOBALS = new Map<string, (context: SurveyContext) => Term>([
  ["submission", submission],
  ["calendar", calendar],
  ["today", (context) => constant(DATE, context.today)],
  ["keyIsStored", () => varying(BOOL, [], (frame) => frame.stored)],
]);

export const RESERVED_NAMES = [...GLOBALS.keys(), OWN_RECORDS];

export function findRelation({ edition, subject }: Scope, name: string): Relation | undefined {
  if (subject === "school" && name === OWN_RECORDS) {
    return { format: edition.format.id, by: "school", match: [] };
  }
  return ownEntry(edition.relations, name);
}

export function isSubmitted({ edition, context }: Scope, relation: Relation): boolean {
  return relation.format === edition.format.id || context.isSubmitted(relation.format);
}

function relatedRecords(scope: Scope, name: string, relation: Relation): Term {
  const { edition, context } = scope;
  if (
    scope.subject === "school" &&
    (relation.by !== "school" || relation.match.length > 0 || relation.via)
  ) {
    throw new ExpressionError(`An aggregate rule cannot use "${name}", which is not by school`);
  }
  const theirs =
    relation.format === edition.format.id ? edition : context.editionOf(relation.format);
  if (!theirs) return waiting(ABSENT, `the format ${relation.format}, which has no pack`);

  const elsewhere = reachesOut(relation);
  const type: Type = { is: "list", of: { is: "record", edition: theirs, elsewhere } };
  if ((relation.survey ?? context.survey) === context.survey && !isSubmitted(scope, relation))
    return waiting(type, `the ${theirs.format.name} file`);
  const ours = fieldsThatFind(edition, relation);
  const theirIds = [...theirs.links[relation.by], ...relation.match.map((pair) => pair.theirs)];
  const matchable =
    theirs.links[relation.by].length > 0 && theirIds.every((id) => findElement(theirs, id));
  if (!matchable) return waiting(type, `an edition of ${theirs.format.name} with matching fields`);
  if (
    guessedAmong(scope, ours) ??
    guessedAmong(relatedLayout(scope, theirs, elsewhere), theirIds)
  ) {
    return waiting(type, `confirmed positions for the fields that match ${theirs.format.name}`);
  }

  const run: Run = (frame) => frame.related(name);
  if (relation.via) {
    // A finding can point only at the fields of our record that lead to the first relation.
    const firstHop = resolveName(scope, relation.via);
    return derived(type, [{ ...firstHop, relations: [relation.via, name] }], run);
  }

  const ids = scope.subject === "record" ? leafIds(edition, ours) : [];
  const person = leafIds(edition, relation.by === "person" ? edition.links.person : []);
  // If the person's number found other records, it is not at fault.
  const ifFound = ids.filter((id) => !person.includes(id));
  const within: Term = {
    ...varying(type, [], run),
    fields: ids,
    relations: [name],
    blame(frame, fields) {
      for (const id of frame.related(name).length > 0 ? ifFound : ids) fields.add(id);
    },
  };
  return elsewhere ? withOtherSurveys(scope, relation, theirs, within) : within;
}

/** The table `job-codes` is `jobCodes` in an expression. */
export function tableName(id: string): string {
  return id.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

function tableNamed({ edition, context }: Scope, name: string): Term | undefined {
  const id = Object.keys(edition.tables).find((each) => tableName(each) === name);
  if (id === undefined) return undefined;
  const table = context.table(id, edition.tables[id]);
  if (!table) return waiting(ABSENT, `the table ${id}`);
  const type: Type = { is: "table", table };
  if (!table.content) return waiting(type, `the ${table.shape.name}`);
  return { ...constant(type, true), tables: [id] };
}

export function resolveName(scope: Scope, name: string): Term {
  const element = findElement(scope.edition, name);
  if (scope.subject === "school") {
    // The frame of an aggregate rule holds the school's number in place of an image.
    if (name === "school") return varying(STRING, [], (frame) => frame.image);
    if (element) throw new ExpressionError(`An aggregate rule reads "${name}" from its records`);
  }
  if (element) return ownField(scope, element);
  const relation = findRelation(scope, name);
  if (relation) return relatedRecords(scope, name, relation);
  const term = tableNamed(scope, name) ?? GLOBALS.get(name)?.(scope.context);
  if (!term) throw new ExpressionError(`"${name}" is not a field, relation, table or definition`);
  return term;
}
