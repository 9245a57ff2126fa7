import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { ChangeResult } from "@/lib/domain/correction";
import { findRule } from "@/lib/engine/finding";
import { findRecord } from "@/lib/store/records/records";
import type { Effect } from "../validating/finding-ledger";
import type { SurveyWriter } from "./survey-writer";

const MOST_EXAMPLES = 50;

/**
 * Settles a change by hand, and says which findings it cleared and raised. Those at schools out
 * of view are counted, and not named.
 */
export function changeResult(
  writer: SurveyWriter,
  scope: SchoolScope,
  outcome: Partial<Pick<ChangeResult, "record" | "changed" | "skipped">>,
): ChangeResult {
  writer.settle();
  const summarise = (all: Effect[]): ChangeResult["cleared"] => {
    const effects = all.filter(({ subject }) => inScope(scope, subject.school));
    const examples = effects.slice(0, MOST_EXAMPLES).map(({ subject, finding: { rule, kind } }) => {
      const edition = writer.rules.edition(subject.format);
      return {
        record: subject.id || null,
        formatName: edition.format.name,
        rule,
        kind,
        title: findRule(edition, rule)?.title ?? "",
      };
    });
    return { count: all.length, elsewhere: all.length - effects.length, examples };
  };
  const { cleared, raised } = writer.ledger.netEffects();
  const school = outcome.record ? findRecord(writer.survey, outcome.record)?.school : undefined;
  return {
    change: writer.change,
    record: null,
    changed: 1,
    skipped: 0,
    ...outcome,
    movedTo: school === undefined || inScope(scope, school) ? undefined : school,
    cleared: summarise(cleared),
    raised: summarise(raised),
  };
}
