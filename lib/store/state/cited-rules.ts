import type { StateVerdict } from "@/lib/domain/state/state-file";
import type { FindingKind } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { asStored, isEnvelope, tellingKey } from "@/lib/engine/records/record-identity";
import { leafIds } from "@/lib/engine/records/record-image";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { returnedRuleId, numberOfRule, UNNUMBERED } from "@/lib/engine/rules/returned-rule";
import type { StoredRecord } from "../records/records";
import type { RuledSurvey } from "../submissions/disclosure";
import { errorsWithKey, type StateError } from "./state-errors";

type Line = Pick<StateError, "rules" | "verdict">;

const READABLE_NUMBER = /^[0-9A-Z#$]+$/;

/** Our findings that say as much as the state's verdict does. */
const AS_GRAVE: Record<"refused" | "loaded", readonly FindingKind[]> = {
  refused: ["reject", "duplicate"],
  loaded: ["reject", "duplicate", "validation", "exception"],
};

/** The line was refused for what the state holds, and not for what the line says. */
export function isAboutTransaction(verdict: StateVerdict): boolean {
  return verdict === "already-held" || verdict === "not-held";
}

/** The ids of the rules by which the state found fault with a line's values. */
export function rulesCited({ compiled }: FormatRules, { rules, verdict }: Line): string[] {
  const numbers = rules.filter((number) => READABLE_NUMBER.test(number));
  if (!isAboutTransaction(verdict))
    return numbers.length > 0 ? numbers.map(returnedRuleId) : [UNNUMBERED];
  // Here a number that we lack is most likely the state's rule on transactions.
  const isOnValues = (number: string): boolean =>
    compiled.some(
      ({ rule, fields }) =>
        rule.number === number && rule.kind === "reject" && !fields.includes("transaction"),
    );
  return numbers.filter(isOnValues).map(returnedRuleId);
}

/** The fields that our rule of that number reads. We cannot tell which of them the state blames. */
export function fieldsCited({ edition, compiled }: FormatRules, id: string): string[] {
  const ours = compiled.find(({ rule }) => rule.number === numberOfRule(id));
  if (ours?.rule.kind === "duplicate") return tellingKey(edition);
  const read = [...new Set(leafIds(edition, ours?.fields ?? []))];
  return read.every(isEnvelope) ? read : read.filter((field) => !isEnvelope(field));
}

/** Whether one of our findings is the error that the state cites. */
export function isSameError(
  { rule, kind }: Pick<Finding<FindingKind>, "rule" | "kind">,
  cited: string,
  verdict: StateVerdict,
): boolean {
  if (cited === UNNUMBERED) return verdict === "invalid" && kind === "validation";
  const kinds = AS_GRAVE[verdict === "invalid" ? "loaded" : "refused"];
  return rule === numberOfRule(cited) && kinds.includes(kind);
}

/** The open errors on a record just as it now stands. A refused delete finds no fault with one. */
export function openErrorsOn({ survey, rules }: RuledSurvey, record: StoredRecord): StateError[] {
  const { format, key, status, image } = record;
  if (status === "duplicate") return [];
  const open = errorsWithKey(survey, format, key).filter((e) => e.isOpen && e.code !== "D");
  if (open.length === 0) return open;
  const ours = asStored(rules.edition(format), image);
  return open.filter((error) => error.image === ours);
}

/** Whether the state has returned the record for the rule of one of our own findings. */
export function isRaisedByState(
  ruled: RuledSurvey,
  record: StoredRecord,
  finding: Finding<FindingKind>,
): boolean {
  return openErrorsOn(ruled, record).some((error) =>
    rulesCited(ruled.rules.of(record.format), error).some((cited) =>
      isSameError(finding, cited, error.verdict),
    ),
  );
}
