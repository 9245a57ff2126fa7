import type { Edition } from "../edition";
import { BEYOND_THE_RECORD, TRANSACTION, type Frame, type Input } from "../expression/term";
import type { Finding } from "../finding";
import { RecordBytes, wordsOf, type Word } from "../records/record-bytes";
import { AnswerTree, BROKEN, KEPT, MUST_RUN, UNKNOWN, type Answer } from "./answer-tree";
import type { CompiledRule } from "./compile-rule";

interface RememberedRule {
  rule: CompiledRule;
  answers: AnswerTree;
}

/**
 * Runs rules on one record after another. A rule's answer follows from the values that it reads,
 * and a survey has few distinct grades, terms and schools. So a rule runs only on values that it
 * has not met, or when it looks beyond the record.
 */
export class RuleRunner {
  private readonly record: RecordBytes;
  private readonly rules: RememberedRule[];

  constructor(edition: Edition, rules: readonly CompiledRule[]) {
    this.record = new RecordBytes(edition.length);
    this.rules = rules.map((rule) => ({ rule, answers: new AnswerTree() }));
  }

  findingsOn(frame: Frame): Finding[] {
    const { record } = this;
    const isLoaded = record.load(frame);
    const findings: Finding[] = [];
    for (const each of this.rules) {
      let answer = isLoaded ? each.answers.answerFor(record) : MUST_RUN;
      if (answer === UNKNOWN) answer = this.learn(each, frame);
      if (answer === KEPT) continue;
      if (answer === BROKEN || each.rule.holds(frame) === false)
        findings.push(each.rule.findingOn(frame));
    }
    return findings;
  }

  private learn({ rule, answers }: RememberedRule, frame: Frame): Answer {
    if (answers.isFull) return MUST_RUN;
    const trail = (frame.trail = new Set<Input>());
    const answer = rule.holds(frame) === false ? BROKEN : KEPT;
    frame.trail = undefined;

    const words: Word[] = [];
    for (const input of trail) {
      if (input === BEYOND_THE_RECORD) break;
      words.push(...wordsOf(input === TRANSACTION ? this.record.transaction : input));
    }
    answers.add(this.record, words, trail.has(BEYOND_THE_RECORD) ? MUST_RUN : answer);
    return answer;
  }
}
