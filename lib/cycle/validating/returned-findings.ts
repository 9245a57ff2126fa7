import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { StateVerdict } from "@/lib/domain/state/state-file";
import type { Finding, ReturnedFinding } from "@/lib/engine/finding";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { WRONG_TRANSACTION } from "@/lib/engine/rules/returned-rule";
import type { Survey } from "@/lib/store/handles/survey";
import { returnedFindingsOf, type StoredRecord } from "@/lib/store/records/records";
import {
  fieldsCited,
  isAboutTransaction,
  isSameError,
  openErrorsOn,
  rulesCited,
} from "@/lib/store/state/cited-rules";
import { differenceOf } from "@/lib/store/state/state-differences";
import { hasErrors, setShared, type StateError } from "@/lib/store/state/state-errors";

const WHAT_THE_STATE_DID: Record<StateVerdict, string> = {
  rejected: "The state rejected this record.",
  duplicate: "The state returned this record as a duplicate.",
  invalid: "The state loaded this record, and says that it fails a validation.",
  "already-held": "The state refused to add this record, since it already holds one with its key.",
  "not-held": "The state refused to change this record, since it holds none with its key.",
};

/** Turns the state's open errors into findings, on the records that still are what it judged. */
export class ReturnedFindings {
  private readonly answered = new Map<string, boolean>();
  private compiled: SurveyRules | undefined;

  /** `rulesMayChange`: a finding of ours that comes in this change is owed to the rules, not to an edit. */
  constructor(
    private readonly survey: Survey,
    private readonly rulesMayChange: boolean,
  ) {}

  /** To be called when errors have been stored, or the rules have changed. */
  forget(): void {
    this.answered.clear();
    this.compiled = undefined;
  }

  storedOn(record: StoredRecord): ReturnedFinding[] {
    return this.isAnswered(record) ? returnedFindingsOf(this.survey, record.id) : [];
  }

  /** Those that none of `ours` stands for. */
  dueOn(record: StoredRecord, ours: readonly Finding[]): ReturnedFinding[] {
    if (!this.isAnswered(record)) return [];
    const due = new Map<string, ReturnedFinding>();
    const ruled = { survey: this.survey, rules: (this.compiled ??= this.survey.rules()) };
    for (const error of openErrorsOn(ruled, record)) {
      const rules = ruled.rules.of(record.format);
      const detail = WHAT_THE_STATE_DID[error.verdict];
      for (const rule of this.unmatched(rules, record, error, ours))
        due.set(rule, { rule, kind: "returned", fields: fieldsCited(rules, rule), detail });
    }
    return [...due.values()];
  }

  private isAnswered({ format }: StoredRecord): boolean {
    let isAnswered = this.answered.get(format);
    if (isAnswered === undefined)
      this.answered.set(format, (isAnswered = hasErrors(this.survey, format)));
    return isAnswered;
  }

  private unmatched(
    rules: FormatRules,
    record: StoredRecord,
    error: StateError,
    ours: readonly Finding[],
  ): string[] {
    const { id, verdict, shared } = error;
    const cited = rulesCited(rules, error);
    if (cited.length === 0 && isAboutTransaction(verdict))
      return differenceOf(this.survey, record.id) ? [WRONG_TRANSACTION] : [];

    const raised = cited.filter((rule) => ours.some((each) => isSameError(each, rule, verdict)));
    if (this.rulesMayChange && raised.some((rule) => !shared.includes(rule)))
      setShared(this.survey, id, [...new Set([...shared, ...raised])]);
    // A validation is often mended on another record, so the state's must go when ours does.
    const covered = verdict === "invalid" ? [...raised, ...shared] : raised;
    return cited.filter((rule) => !covered.includes(rule));
  }
}
