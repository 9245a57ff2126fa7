import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { RuleEffect } from "@/lib/domain/rulebook";
import { explain, type Finding } from "@/lib/engine/finding";
import { maskImage } from "@/lib/engine/records/masking";
import { findingsSinceNoted, type DifferingFinding } from "@/lib/store/findings/finding-comparison";
import type { Survey } from "@/lib/store/handles/survey";

function effectsOf(
  rows: DifferingFinding[],
  change: RuleEffect["change"],
  rules: SurveyRules,
): RuleEffect[] {
  const effects: RuleEffect[] = [];
  for (const { record, format, rule, kind, school, image, count, place, ...row } of rows) {
    const edition = rules.edition(format);
    const fields = JSON.parse(row.fields) as string[];
    const finding: Finding = { rule, kind, fields, detail: row.detail ?? undefined };
    const masked = image && maskImage(edition, image, [finding]);
    const { title, message } = explain(edition, finding, masked);
    const formatName = edition.format.name;
    if (place === 1)
      effects.push({ format, formatName, rule, kind, title, change, count, examples: [] });
    effects.at(-1)?.examples.push({ record, school, message });
  }
  return effects;
}

/** What has come and gone since `noteOpenFindings`, each in the words of the rules that found it. */
export function effectsSinceNoted(survey: Survey, rulesThen: SurveyRules): RuleEffect[] {
  const { raised, cleared } = findingsSinceNoted(survey);
  return [
    ...effectsOf(raised, "raised", survey.rules()),
    ...effectsOf(cleared, "cleared", rulesThen),
  ];
}
