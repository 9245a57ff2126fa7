import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Edition, Field, ScheduleEdition } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";
import { joiner, readText } from "@/lib/engine/records/record-image";
import { rowsByKey, type Table } from "@/lib/engine/table";
import { fieldsOf, nullText } from "@/lib/reports/model/listed-record";
import type { Survey } from "@/lib/store/handles/survey";

export function hasSchedule(edition: Edition): edition is ScheduleEdition {
  return edition.schedule !== undefined;
}

/** Of the formats that have arrived, those whose records put a person in a class. */
export function scheduleEditions(survey: Survey): ScheduleEdition[] {
  const rules = survey.rules();
  return survey
    .arrivedFormats()
    .map((format) => rules.edition(format))
    .filter(hasSchedule);
}

/** The format that has the other side of the class. */
export function rosterEdition(rules: SurveyRules, edition: ScheduleEdition): Edition | undefined {
  const relation = edition.relations[edition.schedule.roster];
  return relation && rules.context.editionOf(relation.format);
}

/** What tells one class of a course at a school from another, such as section and period. */
export function meetingFields(edition: ScheduleEdition): Field[] {
  const told = ["school", edition.schedule.course];
  return fieldsOf(
    edition,
    edition.links.group.filter((id) => !told.includes(id)),
  );
}

/** The state's name for a field, less the ending that a heading can do without. */
export function shortName({ name }: Field): string {
  return name.replace(/( Number| Level| Indicator)?(,.*)?$/, "");
}

export function textOf(edition: Edition, ids: readonly string[], image: string): string {
  return fieldsOf(edition, ids)
    .map((field) => readText(image, field))
    .join(" ");
}

export function courseOf(edition: ScheduleEdition, image: string): string {
  return textOf(edition, [edition.schedule.course], image);
}

/** With question marks in place of a value that has been nulled. */
export function shownValue(field: Field, image: string, nulled: readonly string[]): string {
  return nulled.includes(field.id) ? nullText(field) : displayValue(image, field);
}

export function scheduleOrder(
  edition: ScheduleEdition,
): (a: { image: string }, b: { image: string }) => number {
  const place = joiner(edition, edition.schedule.order);
  return (a, b) => place(a.image).localeCompare(place(b.image));
}

export function titleTables(rules: SurveyRules, { schedule, tables }: ScheduleEdition): Table[] {
  return schedule.titles.flatMap((id) => rules.context.table(id, tables[id]) ?? []);
}

/** Null if no table that has been supplied gives one. */
export function courseTitle(tables: readonly Table[], course: string): string | null {
  const titles = tables.map(
    ({ shape, content }) => content && rowsByKey(shape, content).get(course)?.[shape.label ?? ""],
  );
  return titles.find(Boolean) ?? null;
}
