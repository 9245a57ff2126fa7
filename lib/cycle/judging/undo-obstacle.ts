import { isDeepStrictEqual } from "node:util";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import { stepsOf, type Change } from "@/lib/store/records/changes";
import { settledIn } from "@/lib/store/records/clashes";
import { lineChangesOf } from "@/lib/store/records/record-past";
import { acceptedWithKey } from "@/lib/store/records/records";
import {
  acceptedBefore,
  isChangedByFileSince,
  isChangedHereSince,
  isUndoable,
  placesTouched,
} from "@/lib/store/records/undoable";
import { isReloadedSince } from "@/lib/store/submissions/submissions";
import { isJudgedAgainSince } from "@/lib/store/surveys/adoptions";
import type { Judge } from "./judge-record";

export const OTHER_SCHOOLS = "It touched records of other schools.";

function isWithinReach({ survey }: Judge, change: Change, scope: SchoolScope): boolean {
  if (scope === null) return true;
  const isOwn = (school: string | null): boolean => school !== null && inScope(scope, school);
  return change.method === "review"
    ? settledIn(survey, change.id).every(({ school }) => isOwn(school))
    : placesTouched(survey, change.id).every(({ before, after }) => isOwn(before) || isOwn(after));
}

/** Settling a clash for the source writes to no record, so it has no steps to check. */
function isSettledOnOldRecord({ survey }: Judge, { id, method }: Change): boolean {
  if (method !== "review") return false;
  return settledIn(survey, id).some(({ record }) =>
    [...lineChangesOf(survey, record), ...stepsOf(survey, record)].some(
      ({ change }) => change > id,
    ),
  );
}

function isKeyTaken({ survey, rules }: Judge, change: number): boolean {
  const earlier = acceptedBefore(survey, change);
  return earlier.some(({ format, image, keyHeld }) => {
    const key = rules.of(format).keyOf(image);
    const holder = key === keyHeld ? undefined : acceptedWithKey(survey, format, key);
    // One that the same change put there is taken away first.
    return (
      holder !== undefined && !stepsOf(survey, holder.id).some((step) => step.change === change)
    );
  });
}

/** Why a change cannot be undone, in a sentence. The history asks before it offers to. */
export function undoObstacle(judge: Judge, change: Change, scope: SchoolScope): string | undefined {
  const { survey, rules } = judge;
  const { id } = change;
  if (!isWithinReach(judge, change, scope)) return OTHER_SCHOOLS;
  if (change.undoneBy !== null) return "It has been undone already.";
  if (!isUndoable(survey, change)) return "Only on-line changes and bulk fixes can be.";
  if (isSettledOnOldRecord(judge, change))
    return "A record whose clash it settled has changed since.";

  const formats = [...new Set(placesTouched(survey, id).map(({ format }) => format))];
  const isJudgedAsThen = (format: string): boolean =>
    isDeepStrictEqual(survey.editionUnder(survey.packVersion(id), format), rules.edition(format));
  if (formats.some((format) => isReloadedSince(survey, format, id)))
    return "A new file has replaced its records.";
  if (!formats.every(isJudgedAsThen)) return "The rules for its records have changed since.";
  if (formats.some((format) => isJudgedAgainSince(survey, format, id)))
    return "A table or date that its records are checked against has changed since.";
  if (isChangedByFileSince(survey, id)) return "An extract has changed a record that it touched.";
  if (isChangedHereSince(survey, id))
    return "A record that it touched has been changed since. Undo the later change first.";
  if (isKeyTaken(judge, id)) return "Another record now has the key that it would bring back.";
  return undefined;
}
