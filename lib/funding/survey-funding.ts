import type { Edition } from "@/lib/engine/edition";
import type { Survey } from "@/lib/store/handles/survey";
import { Formula } from "./formula";

/** Of the formats that have arrived, those that earn FTE. */
export function fundedEditions(survey: Survey): Edition[] {
  const rules = survey.rules();
  return survey
    .arrivedFormats()
    .map((format) => rules.edition(format))
    .filter(({ funding }) => funding);
}

export function formulaOf(survey: Survey): Formula {
  return new Formula(survey.figures()?.figures, survey.id.district);
}
