import type { RemovedRecord } from "@/lib/domain/workbench";
import { recallImages, removalOf } from "@/lib/store/records/record-past";
import { found } from "@/lib/support/refusal";
import { clashesOfRecord } from "../clashes/clashes";
import { recordHistory } from "../history/history";
import { editionAt, identify } from "../history/past-images";
import { recordTimeline } from "../history/timeline";
import type { SurveyView } from "../survey-view";

/** It is seen by those who could see it last. */
export function removedRecord(view: SurveyView, id: number): RemovedRecord {
  const known = removalOf(view.survey, id);
  const removal = found(known && view.sees(known) ? known : undefined, "such removed record");
  const { change, format, school, image, explanation } = removal;
  return {
    id,
    format,
    school,
    explanation,
    formatName: view.formatName(format),
    schoolName: view.schoolName(school),
    ...identify(view, editionAt(view, change, format), recallImages(view.survey, id)(image)),
    timeline: recordTimeline(view, removal, recordHistory(view, id)),
    clashes: clashesOfRecord(view, id),
  };
}
