import type { Survey } from "../handles/survey";
import type { Change, ChangeMethod } from "./changes";
import { settledIn } from "./clashes";

const UNDOABLE: readonly ChangeMethod[] = ["online", "bulk"];

/** Whether a change is of a kind that can be undone. Of reviews, only the settling of a clash is. */
export function isUndoable(survey: Survey, { id, method }: Change): boolean {
  return UNDOABLE.includes(method) || (method === "review" && settledIn(survey, id).length > 0);
}
