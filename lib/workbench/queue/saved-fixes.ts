import { setImmediate as nextTurn } from "node:timers/promises";
import { findField } from "@/lib/engine/records/record-image";
import { pagesBreaking, wasSentAs } from "@/lib/store/findings/rule-breakers";
import type { Survey } from "@/lib/store/handles/survey";
import { savedFixesOf, type SavedFix } from "@/lib/store/installation/saved-fixes";
import type { SurveyView } from "../survey-view";

/** A fix outlasts its year, so its format and field may be none that this survey has. */
export function namedFixes(
  survey: Survey,
): (SavedFix & { formatName: string; fieldName: string })[] {
  const { context } = survey.rules();
  return savedFixesOf(survey).map((fix) => {
    const edition = context.editionOf(fix.format);
    const field = edition && findField(edition, fix.field);
    return {
      ...fix,
      formatName: edition?.format.name ?? fix.format,
      fieldName: field?.name ?? fix.field,
    };
  });
}

export interface ApplicableFix extends Pick<
  SavedFix,
  "format" | "rule" | "field" | "sent" | "value"
> {
  formatName: string;
  fieldName: string;
  count: number;
}

/** The saved fixes whose mistake has come again. Other requests are let in as it counts. */
export async function applicableFixes(view: SurveyView): Promise<ApplicableFix[]> {
  const applicable: ApplicableFix[] = [];
  for (const { format, rule, field: id, sent, value } of savedFixesOf(view.survey)) {
    const edition = view.rules.context.editionOf(format);
    const field = edition && findField(edition, id);
    if (!field) continue;
    const isRepeat = wasSentAs(view, edition, field, sent);
    let count = 0;
    for (const page of pagesBreaking(view.survey, { format, rule }, view.scope)) {
      count += page.filter(isRepeat).length;
      await nextTurn();
    }
    const names = { formatName: edition.format.name, fieldName: field.name };
    if (count > 0) applicable.push({ format, rule, field: id, sent, value, count, ...names });
  }
  return applicable;
}
