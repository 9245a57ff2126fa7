import type { Dashboard } from "@/lib/domain/dashboard";
import { isBraked } from "@/lib/domain/extracts/extract-outcome";
import {
  heldSubmissions,
  heldWith,
  wholeFileInForce,
  type Submission,
} from "@/lib/store/submissions/submissions";
import type { SurveyView } from "../survey-view";

/** The newest extract that the brake holds. It says no more than a clerk of any school may know. */
export function heldExtractOf({ survey, rules }: SurveyView): Dashboard["heldExtract"] {
  const held = heldSubmissions(survey).find((each) => isBraked([each]));
  if (!held) return null;
  const losing = heldWith(survey, held).filter((each) => isBraked([each]));
  return {
    submittedAt: held.submittedAt,
    formatNames: losing.map(({ format }) => rules.edition(format).format.name),
  };
}

/** A format's latest file of all its records, unless the brake holds it or it was taken back. */
export function latestWholeFile({ survey }: SurveyView, format: string): Submission | undefined {
  const loaded = wholeFileInForce(survey, format);
  const held = heldSubmissions(survey).find(
    (each) =>
      each.format === format &&
      each.type !== "batch" &&
      each.id > (loaded?.id ?? 0) &&
      !isBraked(heldWith(survey, each)),
  );
  return held ?? loaded;
}
