import type { Change } from "@/lib/store/records/changes";
import { setSettledBy, settledIn } from "@/lib/store/records/clashes";
import { lineChangesOf } from "@/lib/store/records/record-past";
import type { SurveyWriter } from "../writing/survey-writer";

/** Opens again the clashes that a change settled, as it is undone, unless a file has overtaken them. */
export function reopenClashes({ survey }: SurveyWriter, undone: Change): void {
  for (const { id, record } of settledIn(survey, undone.id)) {
    const isStale = lineChangesOf(survey, record).some(({ change }) => change > undone.id);
    if (!isStale) setSettledBy(survey, id, null);
  }
}
