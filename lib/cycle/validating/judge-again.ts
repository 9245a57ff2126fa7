import { isDeepStrictEqual } from "node:util";
import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Rule } from "@/lib/engine/edition";
import { definitionsUsed, membersNamedBy } from "@/lib/engine/expression/definitions";
import { RULES_CHANGED_RULE, type Finding } from "@/lib/engine/finding";
import { MemoryRecords } from "@/lib/engine/records/memory-records";
import { transactionOf } from "@/lib/engine/records/record-identity";
import { findField, leafIds } from "@/lib/engine/records/record-image";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";
import { INITIAL_ADD, type FormatRules } from "@/lib/engine/rules/format-rules";
import { inEditingOrder } from "@/lib/engine/rules/initial-edit";
import type { RecordSource } from "@/lib/engine/rules/related-records";
import { CALENDAR_DATES } from "@/lib/engine/survey-context";
import type { RecordStatus } from "@/lib/engine/totals";
import {
  acceptedWithKey,
  findingsOf,
  recordsOfFormat,
  recordsWithKey,
  type StoredRecord,
} from "@/lib/store/records/records";
import { putAdoption } from "@/lib/store/surveys/adoptions";
import { judgeUpdate } from "../judging/judge-record";
import type { SurveyWriter } from "../writing/survey-writer";
import { isMisfit } from "./move-records";

/** How many records became accepted, and how many ceased to be. */
export interface Moved {
  accepted: number;
  refused: number;
}

const FOR_REVIEW: Finding = { rule: RULES_CHANGED_RULE.number, kind: "reject", fields: [] };

function isEditRule({ kind }: Pick<Rule, "kind">): boolean {
  return kind === "reject" || kind === "duplicate";
}

/** All that decides a reject or duplicate rule's answers, by rule number. Its wording does not. */
function groundsOf(rules: SurveyRules, format: string): Map<string, unknown> {
  const { edition, compiled } = rules.of(format, { trustsProvisional: true });
  const grounds = compiled
    .filter(({ rule }) => isEditRule(rule))
    .map(({ rule, fields, tables, relations }): [string, unknown] => {
      const read = rule.kind === "duplicate" ? leafIds(edition, edition.key) : fields;
      const related = relations.flatMap((name) => edition.relations[name] ?? []);
      const expressions = [rule.when, rule.require, rule.keepHighest];
      const members = membersNamedBy(edition, expressions);
      return [
        rule.number,
        {
          kind: rule.kind,
          expressions,
          definitions: definitionsUsed(edition, expressions),
          fields: read.map((id) => findField(edition, id)),
          tables: tables.map((id) => rules.context.table(id, edition.tables[id])),
          dates: CALENDAR_DATES.map((name) => members.has(name) && rules.context.calendar[name]),
          related: related.map((each) => [each, rules.context.editionOf(each.format)?.fields]),
        },
      ];
    });
  return new Map(grounds);
}

/** The reject and duplicate rules that are new, gone, or may now answer differently. */
function touchedRules(before: SurveyRules, after: SurveyRules, format: string): Set<string> {
  const [was, is] = [groundsOf(before, format), groundsOf(after, format)];
  return new Set(
    [...was.keys(), ...is.keys()].filter((rule) => !isDeepStrictEqual(was.get(rule), is.get(rule))),
  );
}

/**
 * Runs the touched rules on a format's stored records. The other reject rules had their say when
 * each record arrived, and are not asked again about an accepted one.
 */
class Rejudgement {
  readonly moved: Moved = { accepted: 0, refused: 0 };
  /** As in an initial file, a rule that reads its own format sees the records accepted before. */
  private readonly earlier = new MemoryRecords();
  private readonly consultsItself: boolean;
  private readonly source: RecordSource;

  constructor(
    private readonly writer: SurveyWriter,
    private readonly format: string,
    private readonly touched: ReadonlySet<string>,
  ) {
    this.consultsItself = writer.rules
      .of(format, { trustsProvisional: true })
      .relationsOf("reject")
      .some((relation) => relation.format === format);
    this.source = {
      linked: (other, link, value) =>
        (other === format ? this.earlier : writer.source).linked(other, link, value),
    };
  }

  run(): void {
    const { writer, format } = this;
    const step = `Judging ${writer.rules.edition(format).format.name} again`;
    const waiting: StoredRecord[] = [];
    let done = 0;
    for (const record of recordsOfFormat(writer.survey, format)) {
      writer.onProgress({ step, done: ++done, total: null });
      if (record.status === "accepted") this.judgeAccepted(record);
      else waiting.push(record);
    }
    for (const record of waiting) this.judgeWaiting(record);
  }

  private rulesFor(record: StoredRecord): FormatRules {
    return this.writer.rules.of(this.format, { trustsProvisional: this.writer.cameByName(record) });
  }

  private readonly isTouched = ({ rule }: Finding): boolean => this.touched.has(rule);

  private judgeAccepted(record: StoredRecord): void {
    const rules = this.rulesFor(record);
    const duplicate = rules.duplicateFinding("An accepted record has the same key.");
    if (duplicate && this.isTouched(duplicate) && this.keeperOf(record, rules) !== record.id) {
      this.settle(record, "duplicate", [duplicate]);
      return;
    }
    const findings = rules.edit(record.image, this.source, INITIAL_ADD).filter(this.isTouched);
    if (findings.length > 0) this.settle(record, "rejected", findings);
    else if (this.consultsItself) this.earlier.add(rules.edition, record.image);
  }

  /** Of the accepted records with one key: the highest ranking, else the first stored. */
  private keeperOf({ key }: StoredRecord, rules: FormatRules): number | undefined {
    return recordsWithKey(this.writer.survey, this.format, key)
      .filter(({ status }) => status === "accepted")
      .sort((a, b) => rules.rankOf(b.image) - rules.rankOf(a.image) || a.id - b.id)[0]?.id;
  }

  private judgeWaiting(record: StoredRecord): void {
    const { writer, format } = this;
    const rules = this.rulesFor(record);
    const old = findingsOf(writer.survey, record.id);
    if (isMisfit(old)) return;
    const duplicate = rules.duplicateFinding("Another record has the same key.");
    if (record.status === "duplicate") {
      if (!old.some(this.isTouched)) return;
      const twins = recordsWithKey(writer.survey, format, record.key);
      if (duplicate && twins.some(({ status }) => status !== "duplicate")) {
        this.settle(record, "duplicate", [duplicate]);
        return;
      }
    }

    const isUpdate = writer.submissionOf(record)?.type === "batch";
    const findings = isUpdate
      ? judgeUpdate(writer, rules, record.image).findings
      : rules.edit(record.image, this.source, INITIAL_ADD);
    if (![...old, ...findings].some(this.isTouched)) return;
    const isTaken = acceptedWithKey(writer.survey, format, record.key) !== undefined;
    const isAdd = (transactionOf(rules.edition, record.image) ?? "A") === "A";

    if (findings.length > 0) this.settle(record, "rejected", findings);
    // Applied late, a change or a delete could undo what was sent after it.
    else if (isUpdate && (isTaken || !isAdd)) this.settle(record, "rejected", [FOR_REVIEW]);
    else if (isTaken && duplicate) this.settle(record, "duplicate", [duplicate]);
    else this.settle(record, "accepted", []);
  }

  private settle(record: StoredRecord, status: RecordStatus, findings: Finding[]): void {
    // A new version would refuse the save of a clerk who has the record open.
    const isAsItWas =
      status === record.status &&
      isDeepStrictEqual(findings, findingsOf(this.writer.survey, record.id));
    if (isAsItWas) return;
    const { image } = this.writer.rewrite(record, { ...record, status, findings });
    if (record.status === "accepted") this.moved.refused++;
    if (status !== "accepted") return;
    this.moved.accepted++;
    if (this.consultsItself) this.earlier.add(this.writer.rules.edition(this.format), image);
  }
}

/** A format as it was last judged. */
export interface EarlierJudgement {
  rules: SurveyRules;
  /** The reject rules that had not run on its records. */
  notRun: NotChecked[];
}

/** Runs on each format's records the reject rules that differ from those that last judged them. */
export function judgeAgain(
  writer: SurveyWriter,
  earlier: ReadonlyMap<string, EarlierJudgement>,
): Moved {
  const { survey, rules: now } = writer;
  const moved: Moved = { accepted: 0, refused: 0 };
  const notChecked: Record<string, NotChecked[]> = {};
  for (const [format, { rules, notRun }] of inEditingOrder([...earlier], ([id]) => now.of(id))) {
    const touched = touchedRules(rules, now, format);
    if (touched.size === 0) continue;
    const rejudgement = new Rejudgement(writer, format, touched);
    rejudgement.run();
    moved.accepted += rejudgement.moved.accepted;
    moved.refused += rejudgement.moved.refused;
    notChecked[format] = [
      ...notRun.filter(({ rule }) => !touched.has(rule)),
      ...now.notChecked(format).filter(({ rule }) => touched.has(rule)),
    ];
  }
  if (Object.keys(notChecked).length > 0) {
    putAdoption(survey, { change: writer.change, version: survey.packVersion(), notChecked });
  }
  return moved;
}
