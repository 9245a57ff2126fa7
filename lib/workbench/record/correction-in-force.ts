import type { RecordDetail } from "@/lib/domain/workbench";
import { findCorrection } from "@/lib/store/records/corrections";
import { recallImages } from "@/lib/store/records/record-past";
import type { StoredRecord } from "@/lib/store/records/records";
import { fieldChanges } from "../history/past-images";
import type { SurveyView } from "../survey-view";

/** How a record differs from the line that the source last sent for it. */
export function correctionInForce(
  view: SurveyView,
  { id, format, image }: StoredRecord,
): RecordDetail["correction"] {
  const correction = findCorrection(view.survey, id);
  if (!correction) return null;
  const { sent, correctedBy: by, correctedAt: at } = correction;
  if (sent === null) return { by, at, isAdded: true, fields: [] };
  const asPast = recallImages(view.survey, id);
  const fields = fieldChanges(view, view.rules.edition(format), asPast(sent), asPast(image));
  return { by, at, isAdded: false, fields };
}
