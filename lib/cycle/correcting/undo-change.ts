import type { SchoolScope } from "@/lib/domain/access/roles";
import type { ChangeResult } from "@/lib/domain/correction";
import { getChange, stepsOfChange, updateChange, type Step } from "@/lib/store/records/changes";
import { findRecord } from "@/lib/store/records/records";
import { Refusal } from "@/lib/support/refusal";
import { reopenClashes } from "../clashes/reopen";
import { OTHER_SCHOOLS, undoObstacle } from "../judging/undo-obstacle";
import { changeResult } from "../writing/change-result";
import type { SurveyWriter } from "../writing/survey-writer";
import { requireOpenCycle } from "./edit-online";

function refusalFor(obstacle: string): Refusal {
  if (obstacle === OTHER_SCHOOLS)
    return new Refusal("forbidden", "This change touched records of other schools.");
  const reason = obstacle.charAt(0).toLowerCase() + obstacle.slice(1);
  return new Refusal("conflict", `This change cannot be undone: ${reason}`);
}

function restore(writer: SurveyWriter, { record: id, format, before }: Step): void {
  const record = findRecord(writer.survey, id);
  if (record && before) writer.replace(record, before);
  else if (before) writer.add(format, before, { id, version: before.version });
  else if (record) writer.remove(record);
}

/** Puts back every record that a change by hand touched, or none of them. */
export function undoChange(writer: SurveyWriter, id: number, scope: SchoolScope): ChangeResult {
  const { survey } = writer;
  requireOpenCycle(survey);
  const change = getChange(survey, id);
  const obstacle = undoObstacle(writer, change, scope);
  if (obstacle) throw refusalFor(obstacle);

  reopenClashes(writer, change);
  const steps = stepsOfChange(survey, id);
  for (const step of steps) restore(writer, step);
  updateChange(survey, id, { undoneBy: writer.change });
  writer.describe(`Undid: ${change.summary}`);
  return changeResult(writer, scope, { changed: steps.length });
}
