import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import { stepsOf, type Change } from "@/lib/store/records/changes";
import { setSettledBy, settledIn } from "@/lib/store/records/clashes";
import { lineChangesOf } from "@/lib/store/records/record-past";
import { Refusal } from "@/lib/support/refusal";
import type { SurveyWriter } from "../writing/survey-writer";

/** Opens again the clashes that a change settled, as it is undone. */
export function reopenClashes({ survey }: SurveyWriter, undone: Change, scope: SchoolScope): void {
  const isReview = undone.method === "review";
  const isLater = ({ change }: { change: number }): boolean => change > undone.id;
  for (const { id, record, school } of settledIn(survey, undone.id)) {
    // If the change wrote to records, the undo has already checked their schools and their state.
    if (isReview && !inScope(scope, school))
      throw new Refusal("forbidden", "This change touched records of other schools.");
    const isStale =
      lineChangesOf(survey, record).some(isLater) ||
      (isReview && stepsOf(survey, record).some(isLater));
    if (!isStale) setSettledBy(survey, id, null);
    else if (isReview)
      throw new Refusal(
        "conflict",
        "This change cannot be undone: a record whose clash it settled has changed since.",
      );
  }
}
