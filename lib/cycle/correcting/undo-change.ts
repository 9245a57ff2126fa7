import { isDeepStrictEqual } from "node:util";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { ChangeResult } from "@/lib/domain/correction";
import {
  getChange,
  stepsOfChange,
  updateChange,
  type RecordState,
  type Step,
} from "@/lib/store/records/changes";
import { acceptedWithKey, findRecord } from "@/lib/store/records/records";
import { isUndoable } from "@/lib/store/records/undoable";
import { isLineChangedSince } from "@/lib/store/submissions/line-changes";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { isJudgedAgainSince } from "@/lib/store/surveys/adoptions";
import { Refusal } from "@/lib/support/refusal";
import { reopenClashes } from "../clashes/reopen";
import { changeResult } from "../writing/change-result";
import type { SurveyWriter } from "../writing/survey-writer";
import { requireOpenCycle } from "./edit-online";

function cannotUndo(reason: string): Refusal {
  return new Refusal("conflict", `This change cannot be undone: ${reason}`);
}

function restore(writer: SurveyWriter, { change, record: id, format, before, after }: Step): void {
  const { survey } = writer;
  const record = findRecord(survey, id);
  if (isLineChangedSince(survey, id, change))
    throw cannotUndo("an extract has changed a record that it touched.");
  if (record?.image !== after?.image || record?.status !== after?.status) {
    throw cannotUndo(
      "a record that it touched has been changed since. Undo the later change first.",
    );
  }
  if (before?.status === "accepted") {
    const holder = acceptedWithKey(survey, format, writer.rules.of(format).keyOf(before.image));
    if (holder && holder.id !== id)
      throw cannotUndo("another record now has the key that it would bring back.");
  }
  if (record && before) writer.replace(record, before);
  else if (before) writer.add(format, before, { id, version: before.version });
  else if (record) writer.remove(record);
}

/** Puts back every record that a change by hand touched, or none of them. */
export function undoChange(writer: SurveyWriter, id: number, scope: SchoolScope): ChangeResult {
  const { survey } = writer;

  requireOpenCycle(survey);
  const change = getChange(survey, id);
  const steps = stepsOfChange(survey, id);
  const isWithinReach = (state: RecordState | null): boolean =>
    state !== null && inScope(scope, state.school);
  if (!steps.every(({ before, after }) => isWithinReach(before) || isWithinReach(after))) {
    throw new Refusal("forbidden", "This change touched records of other schools.");
  }
  if (change.undoneBy !== null) throw cannotUndo("it has been undone already.");
  if (!isUndoable(survey, change)) throw cannotUndo("only on-line changes and bulk fixes can be.");
  reopenClashes(writer, change, scope);
  const reloaded = listSubmissions(survey).filter(
    (each) => each.type === "initial" && each.status === "loaded" && each.change > id,
  );
  if (reloaded.some(({ format }) => steps.some((step) => step.format === format))) {
    throw cannotUndo("a new file has replaced its records.");
  }
  const isJudgedAsThen = (format: string): boolean =>
    isDeepStrictEqual(
      survey.editionUnder(survey.packVersion(id), format),
      writer.rules.edition(format),
    );
  const formats = [...new Set(steps.map(({ format }) => format))];
  if (!formats.every(isJudgedAsThen))
    throw cannotUndo("the rules for its records have changed since.");
  if (formats.some((format) => isJudgedAgainSince(survey, format, id)))
    throw cannotUndo("a table or date that its records are checked against has changed since.");

  for (const step of steps) restore(writer, step);
  updateChange(survey, id, { undoneBy: writer.change });
  writer.describe(`Undid: ${change.summary}`);
  return changeResult(writer, scope, { changed: steps.length });
}
