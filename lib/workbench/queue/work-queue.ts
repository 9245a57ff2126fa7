import type { RuleCount } from "@/lib/domain/dashboard";
import type { FindingFilter, QueueItem } from "@/lib/domain/workbench";
import { explain, findRule } from "@/lib/engine/finding";
import { describeKey } from "@/lib/engine/records/record-identity";
import {
  queuedFindings,
  talliesByRule,
  type QueuedFinding,
  type QueuePosition,
} from "@/lib/store/findings/work-queue";
import { findRecord } from "@/lib/store/records/records";
import { fieldsCited, isRaisedByState } from "@/lib/store/state/cited-rules";
import { assigneesOf } from "@/lib/store/surveys/assignments";
import { stakeOf } from "../funding/fte-records";
import type { SurveyView } from "../survey-view";
import { Ages } from "./ages";

/** Findings by rule, the commonest first. */
export function countByRule(view: SurveyView, filter: FindingFilter): RuleCount[] {
  const assignees = assigneesOf(view.survey);

  return talliesByRule(view, filter).map((row) => ({
    ...row,
    formatName: view.formatName(row.format),
    title: findRule(view.rules.edition(row.format), row.rule)?.title ?? `Rule ${row.rule}`,
    hasFields:
      row.kind !== "returned" || fieldsCited(view.rules.of(row.format), row.rule).length > 0,
    assignee: assignees.get(`${row.format}:${row.rule}`) ?? null,
  }));
}

function toItem(view: SurveyView, ages: Ages, { finding: row, place }: QueuedFinding): QueueItem {
  const { format, school, rule, kind, fields } = row;
  const finding = { rule, kind, fields, detail: row.detail ?? undefined };
  const record = findRecord(view.survey, row.record);
  const edition = view.rules.edition(format);
  const maskedImage = record ? view.mask(record) : "";
  const { title, message, remedy } = record
    ? view.explain(record, finding, maskedImage)
    : explain(edition, finding, "");
  return {
    format,
    school,
    rule,
    kind,
    fields,
    title,
    message,
    remedy,
    cursor: [place, row.record, row.id].join("."),
    record: record?.id ?? null,
    formatName: view.formatName(format),
    schoolName: view.schoolName(school),
    name: record ? view.nameOf(record) : null,
    key: record ? describeKey(edition, maskedImage) : "",
    isAlsoReturned: record ? isRaisedByState(view, record, finding) : false,
    age: ages.of(row),
    cause: record ? view.causeOf(record, finding) : null,
    stake: record ? stakeOf(view, record.id) : null,
  };
}

export function queuePage(
  view: SurveyView,
  filter: FindingFilter,
  position: QueuePosition,
): QueueItem[] {
  const ages = new Ages(view.survey);
  return queuedFindings(view, filter, position).map((queued) => toItem(view, ages, queued));
}
