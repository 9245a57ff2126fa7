import type { RecordAtState } from "@/lib/domain/state/record-at-state";
import { isSent } from "@/lib/domain/state/state-file";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredRecord } from "@/lib/store/records/records";
import {
  differenceOf,
  differencesWithKey,
  loadedAtState,
} from "@/lib/store/state/state-differences";
import { hasRecord, listStateFiles, type StateFile } from "@/lib/store/state/state-files";
import { fieldChanges } from "../history/past-images";
import type { SurveyView } from "../survey-view";

/** The files of a format that have gone since its last error file or copy. */
export function unansweredFiles(survey: Survey, format: string): StateFile[] {
  const files = listStateFiles(survey, format);
  const answer = files.findLastIndex(({ kind }) => kind === "errors" || kind === "held");
  return files.slice(answer + 1).filter((file) => isSent(file) && file.fate === null);
}

/** Null while nothing of the record's format has gone or come. */
export function recordAtState(view: SurveyView, record: StoredRecord): RecordAtState | null {
  const { survey } = view;
  const { id, format, key, status, image } = record;
  const isLoaded = loadedAtState(survey).get(format);
  if (isLoaded === undefined) return null;
  const isAccepted = status === "accepted";
  const difference = isAccepted
    ? differenceOf(survey, id)
    : differencesWithKey(survey, format, key).find(
        (each) => each.standing === "onlyAtState" && view.sees(each),
      );
  const standing = difference?.standing ?? (isAccepted && isLoaded ? "agree" : "notSent");
  const held = standing === "agree" ? image : (difference?.held ?? null);
  const isKnown = held !== null && !difference?.isUnsure;

  const edition = view.rules.edition(format);
  const funding = fundingFields(edition);
  const fteOf = (of: string | null): number => (funding && of ? claimOf(funding, of).fte : 0);
  // A rejected record may be out of place, and is then masked more widely than the state's.
  const compared = isKnown && isAccepted ? held : image;
  return {
    standing,
    isAwaited: unansweredFiles(survey, format).some((file) => hasRecord(survey, file.id, id)),
    holds: held === null ? "nothing" : isKnown ? "known" : "unknown",
    fields: fieldChanges(
      view,
      edition,
      { image: compared, isMisfit: false },
      { image, isMisfit: false },
    ),
    fte: { ours: isAccepted ? fteOf(image) : 0, state: fteOf(held) },
  };
}
