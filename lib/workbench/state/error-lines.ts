import type { ErrorFileLine, LineOutcome } from "@/lib/domain/state/error-line";
import { isSent } from "@/lib/domain/state/state-file";
import { asStored } from "@/lib/engine/records/record-identity";
import {
  findingsOf,
  findRecord,
  returnedFindingsOf,
  type StoredRecord,
} from "@/lib/store/records/records";
import { isRaisedByState } from "@/lib/store/state/cited-rules";
import { errorsInFile, type StateError } from "@/lib/store/state/state-errors";
import { getStateFile } from "@/lib/store/state/state-files";
import { Refusal } from "@/lib/support/refusal";
import { identify, maskerFor } from "../history/past-images";
import type { SurveyView } from "../survey-view";

function outcomeOf(view: SurveyView, error: StateError, record?: StoredRecord): LineOutcome {
  if (error.key === "") return "misfit";
  if (!record) return error.record === null ? "no-record" : "gone";
  if (!error.isOpen) return "settled";
  if (asStored(view.rules.edition(error.format), record.image) !== error.image) return "changed";
  const isQueued =
    returnedFindingsOf(view.survey, record.id).length > 0 ||
    findingsOf(view.survey, record.id).some(
      (finding) => !finding.excused && isRaisedByState(view, record, finding),
    );
  return isQueued ? "open" : "settled";
}

/** A page of an error file, masked. The lines that match no record come first. */
export function errorFileLines(
  view: SurveyView,
  page: { file: number; offset: number; limit: number },
): ErrorFileLine[] {
  const { survey } = view;
  const file = getStateFile(survey, page.file);
  if (isSent(file) || file.kind === "held")
    throw new Refusal("invalid", `${file.name} is not an error file.`);
  const edition = survey.editionUnder(file.packVersion, file.format);
  const { rules } = view.rules.edition(file.format);

  return errorsInFile(survey, view.scope, page).map((error) => {
    const { line, school, verdict, image } = error;
    const record = error.record === null ? undefined : findRecord(survey, error.record);
    const outcome = outcomeOf(view, error, record);
    const isMisfit = outcome === "misfit";
    // A line that matches nothing may have slipped out of place, whatever its length.
    const masked = maskerFor(view, edition, [image])({ image, isMisfit: true });
    return {
      ...(isMisfit ? { name: null, key: "" } : identify(view, edition, { image, isMisfit })),
      line,
      outcome,
      verdict,
      school: isMisfit ? "" : school,
      record: record?.id ?? null,
      rules: error.rules.map((number) => ({
        number,
        title: rules.find((rule) => rule.number === number)?.title ?? null,
      })),
      maskedImage: record ? null : masked.trimEnd(),
    };
  });
}
