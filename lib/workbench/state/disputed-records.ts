import type { DisputeKind } from "@/lib/domain/state/rule-dispute";
import { INITIAL_ADD, type FormatRules } from "@/lib/engine/rules/format-rules";
import { NO_RECORDS } from "@/lib/engine/rules/related-records";
import { numberOfRule } from "@/lib/engine/rules/returned-rule";
import { recordsWithKey } from "@/lib/store/records/records";
import { rulesCited } from "@/lib/store/state/cited-rules";
import { heldOtherwise, loadedAtState } from "@/lib/store/state/state-differences";
import { everyError, type StateError } from "@/lib/store/state/state-errors";
import { hasRecord, listStateFiles } from "@/lib/store/state/state-files";
import { inTodaysLayout } from "../history/past-images";
import type { SurveyView } from "../survey-view";
import { unansweredFiles } from "./record-at-state";

/** A record that the state and we judge differently under one rule. */
export interface DisputedRecord {
  format: string;
  /** Undefined where the state gave no number. */
  rule: string | undefined;
  kind: DisputeKind;
  key: string;
  /** As the state judged it. */
  image: string;
}

/** The state's other records are not ours, so only such a rule can be tried again on what it judged. */
function rejectsAlone({ compiled }: FormatRules, number: string | undefined): boolean {
  return compiled.some(
    ({ rule, relations }) =>
      rule.number === number && rule.kind === "reject" && relations.length === 0,
  );
}

function rejectsBroken(rules: FormatRules, image: string): string[] {
  const broken = rules.edit(image, NO_RECORDS, INITIAL_ADD).map(({ rule }) => rule);
  return broken.filter((number) => rejectsAlone(rules, number));
}

function citedButPassed(rules: FormatRules, error: StateError, image: string): string[] {
  const broken = rejectsBroken(rules, image);
  // A line that did not go from here, and that we would have stopped, is not one that we pass.
  if (error.sentFile === null && broken.length > 0) return [];
  const wasJudgedHere = error.sentFile !== null || error.record !== null;
  return rulesCited(rules, error).filter((cited) => {
    const number = numberOfRule(cited);
    if (number === undefined) return broken.length === 0 && !error.shared.includes(cited);
    if (rejectsAlone(rules, number)) return !broken.includes(number);
    const isLacking = !rules.edition.rules.some((rule) => rule.number === number);
    return isLacking || (wasJudgedHere && !error.shared.includes(cited));
  });
}

/** Closed errors count too: a record that was changed to suit the state leaves our rule as wrong. */
function* returnedButPassed(view: SurveyView): Generator<DisputedRecord> {
  const { survey } = view;
  const editions = new Map(
    listStateFiles(survey).map(({ id, packVersion, format }) => [
      id,
      survey.editionUnder(packVersion, format),
    ]),
  );
  for (const error of everyError(survey, view.scope)) {
    const { file, format, key, code, verdict } = error;
    const edition = editions.get(file);
    if (!edition || key === "" || code === "D") continue;
    const image = inTodaysLayout(view, edition, error.image);
    const kind = verdict === "invalid" ? "state-flags" : "state-rejects";
    for (const cited of citedButPassed(view.rules.of(format), error, image))
      yield { format, rule: numberOfRule(cited), kind, key, image };
  }
}

/** What the state holds as we do is accepted here, so only the differences need be tried. */
function* heldButRejected(view: SurveyView, format: string): Generator<DisputedRecord> {
  const { survey } = view;
  const rules = view.rules.of(format);
  const unanswered = unansweredFiles(survey, format);
  const mayBeUnanswered = (key: string): boolean => {
    if (unanswered.length === 0) return false;
    const ours = recordsWithKey(survey, format, key);
    // With no record left, nothing says in which file the key went.
    return unanswered.some(
      (file) => ours.length === 0 || ours.some(({ id }) => hasRecord(survey, file.id, id)),
    );
  };
  for (const { key, held: image } of heldOtherwise(survey, format, view.scope)) {
    const broken = rejectsBroken(rules, image);
    if (broken.length === 0 || mayBeUnanswered(key)) continue;
    for (const rule of broken) yield { format, rule, kind: "state-takes", key, image };
  }
}

/** A record comes once for each file that returned it, the latest first. */
export function* disputedRecords(view: SurveyView): Generator<DisputedRecord> {
  yield* returnedButPassed(view);
  for (const format of loadedAtState(view.survey).keys()) yield* heldButRejected(view, format);
}
