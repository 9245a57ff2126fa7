import { and, desc, eq, inArray, lt, or } from "drizzle-orm";
import { changes, recordChanges, submissions } from "@/db/survey/schema";
import type { HistoryEntry } from "@/lib/domain/workbench";
import {
  countFirstExtracts,
  countLines,
  countSteps,
  touchesScope,
} from "@/lib/store/records/change-reach";
import { getChange, stepsOf, type Change, type Step } from "@/lib/store/records/changes";
import { pastOf } from "@/lib/store/records/record-past";
import { findRecord } from "@/lib/store/records/records";
import { isUndoable } from "@/lib/store/records/undoable";
import type { SurveyView } from "../survey-view";
import { editionAt, fieldChanges } from "./past-images";

function fieldsChanged(
  view: SurveyView,
  { change, format, before, after }: Step,
): HistoryEntry["fields"] {
  if (!before || !after) return [];
  return fieldChanges(view, editionAt(view, change, format), pastOf(before), pastOf(after));
}

function isRolledBack({ survey }: SurveyView, { id, method }: Change): boolean {
  if (method !== "extract") return false;
  const takenBack = and(eq(submissions.change, id), eq(submissions.status, "rolled-back"));
  return (
    survey.db.select({ id: submissions.id }).from(submissions).where(takenBack).get() !== undefined
  );
}

function toEntry(view: SurveyView, change: Change, own?: Step): HistoryEntry {
  const { survey, scope } = view;
  const { id, method, summary, actor, at, undoneBy } = change;
  const steps = countSteps(survey, id, scope);
  const step =
    own ??
    survey.db
      .select()
      .from(recordChanges)
      .where(eq(recordChanges.id, steps.first ?? 0))
      .get();
  const stored = step && findRecord(survey, step.record);
  const record = stored && view.sees(stored) ? stored : undefined;
  return {
    method,
    summary,
    actor,
    at,
    change: id,
    canUndo: undoneBy === null && isUndoable(survey, change),
    isUndone: undoneBy !== null || isRolledBack(view, change),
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
  const touchesView =
    scope === null
      ? undefined
      : or(inArray(changes.id, [...firstExtracts.keys()]), touchesScope(survey, scope));
  return survey.db
    .select()
    .from(changes)
    .where(and(before === undefined ? undefined : lt(changes.id, before), touchesView))
    .orderBy(desc(changes.id))
    .limit(limit)
    .all()
    .map((change) => {
      const entry = toEntry(view, change);
      return { ...entry, records: entry.records + (firstExtracts.get(change.id) ?? 0) };
    });
}
