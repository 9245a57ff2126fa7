import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { ChangeResult } from "@/lib/domain/correction";
import { asStored } from "@/lib/engine/records/record-identity";
import { unplacedCells } from "@/lib/engine/records/unplaced-cells";
import { aRecordOf, counted } from "@/lib/engine/rules/wording";
import type { Survey } from "@/lib/store/handles/survey";
import { getChange } from "@/lib/store/records/changes";
import { findClash, setSettledBy, type StoredClash } from "@/lib/store/records/clashes";
import { recallImages, removalOf } from "@/lib/store/records/record-past";
import { findRecord } from "@/lib/store/records/records";
import { formatInstant } from "@/lib/support/eastern-time";
import { found, Refusal } from "@/lib/support/refusal";
import {
  deleteRecord,
  refuse,
  requireOpenCycle,
  saveRecord,
  unchangedSince,
} from "../correcting/edit-online";
import { judgeByHand } from "../judging/judge-record";
import { changeResult } from "../writing/change-result";
import type { SurveyWriter } from "../writing/survey-writer";
import { ourSide } from "./our-side";

export interface OursChosen {
  clash: number;
  candidate?: number;
  /** The version of the record that the person saw. Null if it had gone. */
  version: number | null;
}

function stillOpen(survey: Survey, id: number, scope: SchoolScope): StoredClash {
  const stored = findClash(survey, id);
  const clash = found(stored && inScope(scope, stored.school) ? stored : undefined, "such clash");
  if (clash.settledBy === null) return clash;
  const { method, actor, at } = getChange(survey, clash.settledBy);
  const by =
    method === "rollback"
      ? "A rollback"
      : ["extract", "initial"].includes(method)
        ? "A later file"
        : actor;
  throw new Refusal(
    "conflict",
    `${by} has already settled this clash, on ${formatInstant(at)}. Nothing was changed.`,
  );
}

/** The source's side is in force already, so no record changes. */
export function keepSource(
  writer: SurveyWriter,
  ids: readonly number[],
  scope: SchoolScope,
): ChangeResult {
  const { survey, rules } = writer;
  requireOpenCycle(survey);
  const chosen = [...new Set(ids)].map((id) => stillOpen(survey, id, scope));
  for (const { id } of chosen) setSettledBy(survey, id, writer.change);
  const [only] = chosen.length === 1 ? chosen : [];
  const which = only
    ? `a clash on ${aRecordOf(rules.edition(only.format).format.name)}`
    : counted(chosen.length, "clash", "clashes");
  writer.describe(`Kept the source's side of ${which}`);
  return changeResult(writer, scope, { changed: 0 });
}

/** It takes its old id, so that its timeline and any link to it hold. */
function addBack(
  writer: SurveyWriter,
  { record: id, format }: StoredClash,
  ours: string,
  scope: SchoolScope,
): ChangeResult {
  const edition = writer.rules.edition(format);
  const image = asStored(edition, ours);
  const { version = 0, submission = null, line = null } = removalOf(writer.survey, id) ?? {};
  const { findings } = judgeByHand(writer, format, image, undefined, { submission });
  if (findings.length > 0) refuse(writer, edition, findings, image);
  if (!inScope(scope, writer.schoolOf(format, image)))
    throw new Refusal("forbidden", "You can add records only for your own schools.");
  writer.add(format, { image, status: "accepted", findings, submission, line }, { id, version });
  writer.describe(`Added back ${aRecordOf(edition.format.name)}`);
  return changeResult(writer, scope, { record: id });
}

function targetOf({ kind, record, candidates }: StoredClash, candidate?: number): number {
  if (kind !== "unmatched" && candidate === undefined) return record;
  if (candidate !== undefined && candidates.includes(candidate)) return candidate;
  throw new Refusal(
    "invalid",
    kind === "unmatched"
      ? "Choose which of this clash's candidates takes the correction."
      : "This clash is about one record, so there is no candidate to choose.",
  );
}

function correctAgain(
  writer: SurveyWriter,
  clash: StoredClash,
  { candidate, version }: OursChosen,
  scope: SchoolScope,
): ChangeResult {
  const { survey } = writer;
  const seen = { record: targetOf(clash, candidate), version: version ?? 0 };
  if (clash.ours === null) return deleteRecord(writer, seen, scope);
  const ours = ourSide(writer, clash);
  if (!ours) {
    throw new Refusal(
      "conflict",
      "The layout has changed, and our record has a value that no longer fits it. Correct the record by hand.",
    );
  }
  if (version === null && candidate === undefined && !findRecord(survey, seen.record))
    return addBack(writer, clash, ours.image, scope);
  // Where nobody knows where a misfit's values are, ours replaces the whole of it.
  const { id, image } = unchangedSince(survey, seen, scope);
  const { isMisfit } = recallImages(survey, id)(image);
  const isAstray = isMisfit && unplacedCells(writer.rules.edition(clash.format), image).size === 0;
  return saveRecord(
    writer,
    seen,
    isAstray ? { values: {}, image: ours.image } : { values: ours.values },
    scope,
  );
}

/** An on-line change like any other: the rules may refuse it, and it can be undone. */
export function restoreOurs(
  writer: SurveyWriter,
  chosen: OursChosen,
  scope: SchoolScope,
): ChangeResult {
  const { survey } = writer;
  requireOpenCycle(survey);
  const clash = stillOpen(survey, chosen.clash, scope);
  const result = correctAgain(writer, clash, chosen, scope);
  setSettledBy(survey, clash.id, writer.change);
  writer.describe(`${getChange(survey, writer.change).summary}, to settle a clash`);
  return result;
}
