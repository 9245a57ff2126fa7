import { undoObstacle } from "@/lib/cycle/judging/undo-obstacle";
import type { HistoryEntry } from "@/lib/domain/workbench";
import {
  changesInScope,
  countFirstExtracts,
  countLines,
  countSteps,
} from "@/lib/store/records/change-reach";
import { findStep, getChange, stepsOf, type Change, type Step } from "@/lib/store/records/changes";
import { pastOf } from "@/lib/store/records/record-past";
import { findRecord } from "@/lib/store/records/records";
import { isUndoable } from "@/lib/store/records/undoable";
import { isRolledBack } from "@/lib/store/submissions/submissions";
import type { SurveyView } from "../survey-view";
import { editionAt, fieldChanges } from "./past-images";

function fieldsChanged(
  view: SurveyView,
  { change, format, before, after }: Step,
): HistoryEntry["fields"] {
  if (!before || !after) return [];
  return fieldChanges(view, editionAt(view, change, format), pastOf(before), pastOf(after));
}

function toEntry(view: SurveyView, change: Change, own?: Step): HistoryEntry {
  const { survey, scope } = view;
  const { id, method, summary, actor, at, undoneBy } = change;
  const steps = countSteps(survey, id, scope);
  const step = own ?? findStep(survey, steps.first ?? 0);
  const stored = step && findRecord(survey, step.record);
  const record = stored && view.sees(stored) ? stored : undefined;
  const isOfKind = undoneBy === null && isUndoable(survey, change);
  const obstacle = isOfKind ? undoObstacle(view, change, scope) : undefined;
  return {
    method,
    summary,
    actor,
    at,
    change: id,
    canUndo: isOfKind && obstacle === undefined,
    undoObstacle: obstacle,
    isUndone: undoneBy !== null || isRolledBack(survey, change),
    records: steps.count + countLines(survey, id, scope),
    record: record?.id ?? null,
    name: record ? view.nameOf(record) : null,
    fields: step && (own ?? method !== "batch") ? fieldsChanged(view, step) : [],
  };
}

/** Newest first. */
export function recordHistory(view: SurveyView, record: number): HistoryEntry[] {
  return stepsOf(view.survey, record)
    .reverse()
    .map((step) => toEntry(view, getChange(view.survey, step.change), step));
}

/** Newest first. Someone limited to schools sees only the changes that touched their records. */
export function surveyHistory(
  view: SurveyView,
  before: number | undefined,
  limit: number,
): HistoryEntry[] {
  const { survey, scope } = view;
  const firstExtracts = countFirstExtracts(survey, scope);
  return changesInScope(view, [...firstExtracts.keys()], { before, limit }).map((change) => {
    const entry = toEntry(view, change);
    return { ...entry, records: entry.records + (firstExtracts.get(change.id) ?? 0) };
  });
}
