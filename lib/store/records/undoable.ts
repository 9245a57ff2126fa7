import type { Survey } from "../handles/survey";
import type { Change, ChangeMethod } from "./changes";
import { settledIn } from "./clashes";

const UNDOABLE: readonly ChangeMethod[] = ["online", "bulk"];

/** Whether a change is of a kind that can be undone. Of reviews, only the settling of a clash is. */
export function isUndoable(survey: Survey, { id, method }: Change): boolean {
  return UNDOABLE.includes(method) || (method === "review" && settledIn(survey, id).length > 0);
}

const PLACES = `
  select distinct format, before ->> 'school' before, after ->> 'school' after
  from record_changes where change = ?`;

/** The formats and schools of a change's records. A school is null where there was no record. */
export function placesTouched(
  survey: Survey,
  change: number,
): { format: string; before: string | null; after: string | null }[] {
  return survey.statement<ReturnType<typeof placesTouched>[number]>(PLACES).all(change);
}

const CHANGED_BY_FILE = `
  select 1 from record_changes step join line_changes line on line.record = step.record
  where step.change = @change and line.change > @change`;

export function isChangedByFileSince(survey: Survey, change: number): boolean {
  return survey.statement(CHANGED_BY_FILE).get({ change }) !== undefined;
}

const CHANGED_HERE = `
  select 1 from record_changes step left join records on records.id = step.record
  where step.change = @change
    and (records.image is not step.after ->> 'image' or records.status is not step.after ->> 'status')
    and not exists (
      select 1 from record_changes later
      where later.record = step.record and +later.change = @change and later.id > step.id)`;

/** Whether one of its records is no longer as it left it. */
export function isChangedHereSince(survey: Survey, change: number): boolean {
  return survey.statement(CHANGED_HERE).get({ change }) !== undefined;
}

const ACCEPTED_BEFORE = `
  select step.format, step.before ->> 'image' image, records.key keyHeld
  from record_changes step
  left join records on records.id = step.record and records.status = 'accepted'
  where step.change = ? and step.before ->> 'status' = 'accepted'`;

/** The accepted records that undoing a change would put back, and the key that each holds now. */
export function acceptedBefore(
  survey: Survey,
  change: number,
): { format: string; image: string; keyHeld: string | null }[] {
  return survey.statement<ReturnType<typeof acceptedBefore>[number]>(ACCEPTED_BEFORE).all(change);
}
